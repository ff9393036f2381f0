import type { House } from "../house/house.ts";
import { type CommandFilter, matches, type ReceivedCommand, Traffic } from "../traffic.ts";
import { Command } from "../wire/command.ts";
import { NO_PROXY_FRAME } from "../wire/frames.ts";
import type { Connection } from "./connection.ts";
import { Exchange } from "./exchange.ts";
import type { CommandReceiver } from "./speaker.ts";

export type Reaction = (exchange: Exchange) => void;

interface Override {
  readonly filter: CommandFilter;
  readonly reaction: Reaction;
  timesLeft: number;
}

/** Records each line that arrives, and hands it to the newest override that matches or to the normal behaviour. */
export class Dispatcher implements CommandReceiver {
  readonly traffic = new Traffic();
  readonly #house: House;
  #overrides: Override[] = [];
  #socketsOpened = 0;

  constructor(house: House) {
    this.#house = house;
  }

  nextSocketId(): number {
    return ++this.#socketsOpened;
  }

  override(filter: CommandFilter, reaction: Reaction, times: number): () => void {
    const override: Override = { filter, reaction, timesLeft: times };
    this.#overrides.unshift(override);
    return () => {
      this.#overrides = this.#overrides.filter((other) => other !== override);
    };
  }

  receive(connection: Connection, lines: readonly string[]): void {
    for (const [index, line] of lines.entries()) {
      const command = new Command(line);
      const received: ReceivedCommand = {
        command: command.name,
        args: command.args,
        line,
        socket: connection.id,
        speaker: connection.speaker.name,
        at: this.#house.timers.now(),
        applied: false,
      };
      this.traffic.record(received);
      // Lines that arrive together were sent without waiting, however quickly the first is answered.
      const overlaps = index > 0 || connection.unanswered > 0;
      if (!connection.speaker.isResponsive || (overlaps && this.#house.quirks.losesOverlappingCommands)) continue;
      if (connection.speaker.condition === "proxyLost") {
        connection.send(NO_PROXY_FRAME);
      } else {
        connection.unanswered++;
        this.#react(new Exchange(received, command, connection, this.#house));
      }
    }
  }

  #react(exchange: Exchange): void {
    const override = this.#overrides.find(
      ({ filter, timesLeft }) => timesLeft > 0 && matches(filter, exchange.received),
    );
    if (override) {
      override.timesLeft--;
      override.reaction(exchange);
    } else {
      exchange.proceed();
    }
  }
}
