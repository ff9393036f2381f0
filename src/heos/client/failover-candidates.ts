import type { PlayerInfo } from "../protocol/commands/player.ts";
import { type Address, formatAddress, HEOS_PORT } from "./address.ts";

/** The speakers to try, in order: those given, those learnt from the players, then those discovered. */
export class FailoverCandidates {
  #learnt: Address[] = [];
  #lastToFail: string | null = null;

  constructor(
    private readonly given: readonly Address[],
    private readonly discover: () => Promise<string[]>,
  ) {}

  learn(players: readonly PlayerInfo[], port: number): void {
    const wiredFirst = players.toSorted((a, b) => Number(b.network === "WIRED") - Number(a.network === "WIRED"));
    const learnt = wiredFirst.flatMap(({ ip }) => (ip ? [{ host: ip, port }] : []));
    // A speaker that has just woken up knows no players, which is no reason to forget them.
    if (learnt.length > 0) this.#learnt = learnt;
  }

  /** Moves a speaker that has just failed to the end of the order, since it may accept a connection and fail again. */
  demote(address: Address): void {
    this.#lastToFail = formatAddress(address);
  }

  /** Yields each address once. Discovery runs last, and only if no speaker was given. */
  async *round(): AsyncGenerator<Address> {
    const known = new Map([...this.given, ...this.#learnt].map((address) => [formatAddress(address), address]));
    const hasFailed = (address: Address): number => Number(formatAddress(address) === this.#lastToFail);
    yield* [...known.values()].sort((a, b) => hasFailed(a) - hasFailed(b));
    if (this.given.length > 0) return;
    for (const host of await this.discover()) {
      const address = { host, port: HEOS_PORT };
      if (!known.has(formatAddress(address))) yield address;
    }
  }
}
