import { type Failure, hasCode } from "../../errors/failure.ts";
import type { Command } from "../protocol/command.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";
import type { House } from "../state/house.ts";

/** A refused read causes more reads, which may be refused too. This pause keeps that loop slow. */
const READ_PAUSE_MS = 10_000;

/** A refusal may be the only sign of a change that had no event. This rereads whatever the refusal could concern. */
export class RefusalFollowUp {
  /** When a refused read was last followed up, by the command's prefix, such as `player` or `browse`. */
  readonly #followedAt = new Map<string, number>();

  constructor(
    private readonly house: House,
    private readonly rereadLibrary: () => void,
  ) {}

  follow(command: Command<unknown>, refusal: Failure): void {
    const { playerRegistry, groups } = this.house;
    const { name, target, isRead } = command;
    const isUnknownId = isRefusal(refusal, HeosError.BAD_ID);
    // While a speaker is being loaded, everything is read anyway.
    if (!this.house.client.isConnected || hasCode(refusal, "BUSY", "SIGNED_OUT")) return;
    // Devices routinely refuse reads that they do not support. Only an unknown id suggests a change.
    const suggestsChange = isUnknownId && (name === "browse/browse" || !name.startsWith("browse/"));
    if (isRead && !(suggestsChange && this.#isDue(name))) return;

    const player = playerRegistry.known.value.find(({ pid }) => target === `player ${pid}`);
    if (name.startsWith("group/") || (isUnknownId && player)) {
      for (const { refresher } of [playerRegistry, groups]) {
        if (isRead) refresher.refreshWhenQuiet();
        else refresher.markStale();
      }
    }
    if (name.startsWith("browse/")) this.rereadLibrary();
    if (isRead || !player) return;
    for (const { refreshers, queue } of player.groupMembers) {
      for (const refresher of [...Object.values(refreshers), queue.spotCheck]) refresher.refreshWhenQuiet();
    }
  }

  #isDue(name: string): boolean {
    const chapter = name.replace(/\/.*/, "");
    const now = this.house.clock.monotonic();
    const isDue = now - (this.#followedAt.get(chapter) ?? Number.NEGATIVE_INFINITY) >= READ_PAUSE_MS;
    if (isDue) this.#followedAt.set(chapter, now);
    return isDue;
  }
}
