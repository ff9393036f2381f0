const MAX_COMMANDS = 10_000;

export interface ReceivedCommand {
  /** Such as `player/set_volume`. */
  readonly command: string;
  /** The values as they were sent, still escaped. */
  readonly args: Readonly<Record<string, string>>;
  readonly line: string;
  /** Counts up from 1, in the order in which sockets were opened. */
  readonly socket: number;
  /** The name of the speaker that received it. */
  readonly speaker: string;
  /** The time on the simulator's clock. */
  readonly at: number;
  /** Whether it has changed the house, whatever became of its reply. Always false for a read. */
  applied: boolean;
}

/** A command name, or a test. */
export type CommandFilter = string | ((received: ReceivedCommand) => boolean);

export function matches(filter: CommandFilter | undefined, received: ReceivedCommand): boolean {
  return typeof filter === "function" ? filter(received) : filter === undefined || filter === received.command;
}

/** The last 10,000 commands that arrived over sockets, oldest first. */
export class Traffic implements Iterable<ReceivedCommand> {
  #commands: ReceivedCommand[] = [];
  readonly #waiting = new Map<(received: ReceivedCommand) => void, CommandFilter | undefined>();

  [Symbol.iterator](): Iterator<ReceivedCommand> {
    return this.all().values();
  }

  all(filter?: CommandFilter): ReceivedCommand[] {
    return this.#commands.slice(-MAX_COMMANDS).filter((received) => matches(filter, received));
  }

  count(filter?: CommandFilter): number {
    return this.all(filter).length;
  }

  /** Resolves with the first matching command that arrives from now on. */
  next(filter?: CommandFilter): Promise<ReceivedCommand> {
    return new Promise((resolve) => this.#waiting.set(resolve, filter));
  }

  clear(): void {
    this.#commands = [];
  }

  record(received: ReceivedCommand): void {
    // Trimming in batches keeps the cost per command constant.
    if (this.#commands.push(received) >= 2 * MAX_COMMANDS) this.#commands = this.all();
    for (const [resolve, filter] of this.#waiting) {
      if (!matches(filter, received)) continue;
      this.#waiting.delete(resolve);
      resolve(received);
    }
  }
}
