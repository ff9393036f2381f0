import type { Socket } from "node:net";
import type { Player } from "../house/player.ts";
import type { Quirks } from "../quirks.ts";
import { type Frame, formatFrame } from "../wire/frames.ts";
import { SocketWriter } from "./socket-writer.ts";

const MAX_LINE_BYTES = 512;
const LINE_END = "\r\n";
const CR = 0x0d;

export type Condition = "healthy" | "hung" | "proxyLost" | "off";

/** The speaker at this end of a socket. */
interface Speaker {
  readonly name: string;
  readonly player: Player;
  readonly condition: Condition;
  readonly isResponsive: boolean;
  reboot(): void;
}

/** One controller's socket, with the settings that belong to it. */
export class Connection {
  readonly id: number;
  readonly speaker: Speaker;
  registered = false;
  pretty = false;
  unanswered = 0;
  readonly #socket: Socket;
  readonly #quirks: Quirks;
  readonly #writer: SocketWriter;
  #unread: Buffer = Buffer.alloc(0);

  constructor(id: number, speaker: Speaker, socket: Socket, quirks: Quirks) {
    this.id = id;
    this.speaker = speaker;
    this.#socket = socket;
    this.#quirks = quirks;
    this.#writer = new SocketWriter(socket, quirks);
  }

  /** The lines that `chunk` completes, or null if one is longer than the CLI survives. */
  read(chunk: Buffer): string[] | null {
    const lines: string[] = [];
    this.#unread = Buffer.concat([this.#unread, chunk]);
    const ending = this.#quirks.strictSyntax ? LINE_END : "\n";
    for (let end = this.#unread.indexOf(ending); end >= 0; end = this.#unread.indexOf(ending)) {
      const length = this.#unread[end - 1] === CR ? end - 1 : end;
      if (length > MAX_LINE_BYTES) return null;
      if (length > 0) lines.push(this.#unread.toString("utf8", 0, length));
      this.#unread = this.#unread.subarray(end + ending.length);
    }
    return this.#unread.length < MAX_LINE_BYTES + LINE_END.length ? lines : null;
  }

  send(frame: Frame): void {
    const garbage = this.#quirks.sendsGarbage ? `{"heos": {"comm${LINE_END}` : "";
    this.sendRaw(garbage + formatFrame(frame, this.pretty, this.#quirks.paddingBytes));
  }

  sendRaw(bytes: string | Uint8Array): void {
    if (this.speaker.isResponsive) this.#writer.send(bytes);
  }

  close(): void {
    this.#socket.destroy();
  }
}
