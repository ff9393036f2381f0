import { Failure } from "../errors/failure.ts";
import type { DeviceReply, DeviceRequest } from "../heos/device/http.ts";
import type { Command } from "../heos/protocol/command.ts";
import type { PlayerInfo } from "../heos/protocol/commands/player.ts";
import type { Frame } from "../heos/protocol/frames.ts";

// A house of 16 rooms with full queues takes a third of this. The limits keep a recording small enough to open.
const MAX_REPLY_CHARACTERS = 8_000_000;
const MAX_EVENT_CHARACTERS = 2_000_000;
/** A receiver's descriptions have about 130,000. */
const MAX_DEVICE_CHARACTERS = 8_000_000;
/** Added to the size of each line, so that a flood of empty lines also reaches the limit. */
const LINE_OVERHEAD = 100;
const MAX_LINES_PER_EXCHANGE = 20;

export interface Line {
  /** Since the command was sent, or for an event since listening began. */
  readonly ms: number;
  readonly text: string;
  /** Null if the server does not take the line for a frame. */
  readonly frame: Frame | null;
}

export interface Question<Result = unknown> {
  readonly command: Command<Result>;
  /** The room, group or source that it concerns, for the report. */
  readonly about?: string;
  /** Picks out the refusals that are normal for this question, which the report leaves out. */
  isNormal?: (failure: Failure) => boolean;
}

export interface Exchange extends Question {
  /** Whatever came on its socket until the next command, the final reply included. */
  readonly lines: Line[];
  reply: Line | null;
  failure: Failure | null;
  /** The socket was closed by the speaker, and not by the deadline. */
  wasDropped: boolean;
}

/** One request to a player's UPnP port or receiver interface. */
export interface DeviceExchange {
  readonly player: PlayerInfo;
  readonly request: DeviceRequest;
  readonly ms: number;
  readonly outcome: DeviceReply | Failure;
}

/** What one speaker was asked and what it sent, with nothing replaced. It never leaves the process in this form. */
export class Transcript {
  readonly exchanges: Exchange[] = [];
  readonly events: Line[] = [];
  readonly deviceExchanges: DeviceExchange[] = [];
  #deviceCharacters = 0;
  #omittedLines = 0;
  #replyCharacters = 0;
  #eventCharacters = 0;

  /** Lines for which there was no room. */
  get omittedLines(): number {
    return this.#omittedLines;
  }

  get isFull(): boolean {
    return this.#replyCharacters >= MAX_REPLY_CHARACTERS;
  }

  get hasRoomForDevices(): boolean {
    return this.#deviceCharacters < MAX_DEVICE_CHARACTERS;
  }

  addDeviceExchange(exchange: DeviceExchange): void {
    this.#deviceCharacters += exchange.outcome instanceof Failure ? 0 : exchange.outcome.body.length;
    this.deviceExchanges.push(exchange);
  }

  /** The final reply is always kept. */
  addLine(exchange: Exchange, line: Line): void {
    if (line !== exchange.reply && (this.isFull || exchange.lines.length >= MAX_LINES_PER_EXCHANGE)) {
      this.#omittedLines++;
      return;
    }
    this.#replyCharacters += line.text.length + LINE_OVERHEAD;
    exchange.lines.push(line);
  }

  addEvent(line: Line): void {
    if (this.#eventCharacters >= MAX_EVENT_CHARACTERS) {
      this.#omittedLines++;
      return;
    }
    this.#eventCharacters += line.text.length + LINE_OVERHEAD;
    this.events.push(line);
  }
}
