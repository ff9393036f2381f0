import { waitUntil } from "../async/wait.ts";
import { sleep } from "../clock.ts";
import { hasCode, Unconfirmed } from "../errors/failure.ts";
import { SERVER } from "../heos/caller.ts";
import { isRefusal } from "../heos/protocol/errors.ts";
import type { House } from "../heos/state/house.ts";
import type { Player } from "../heos/state/player.ts";

const RETRY_PAUSE_MS = 1000;
/** The total number of attempts at a step that the speaker refuses or ignores. */
const MAX_REFUSED_ATTEMPTS = 2;

export function ignoreRefusal(error: unknown): void {
  if (!isRefusal(error) && !(error instanceof Unconfirmed)) throw error;
}

/** Whether the same work may well succeed a little later. */
export function isTransient(error: unknown): boolean {
  return hasCode(error, "UNAVAILABLE", "TIMEOUT", "BUSY") && !(error instanceof Unconfirmed);
}

/** Resolves false if the player is still away after `withinMs`, or `signal` aborts. */
export function untilOnline(house: House, player: Player, withinMs: number, signal: AbortSignal): Promise<boolean> {
  const isOnline = (): boolean => house.isOnline(player, SERVER);
  return waitUntil(house.clock, [house.client.state, player.present], isOnline, withinMs, signal);
}

/** Does `work`, which must be safe to repeat. It tries again after a refusal, and after outages for up to `withinMs`. */
export async function retry(
  house: House,
  player: Player,
  withinMs: number,
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const { clock } = house;
  const giveUpAt = clock.monotonic() + withinMs;
  for (let refusals = 0; ; ) {
    try {
      return await work();
    } catch (error) {
      const wasRefused = isRefusal(error) || error instanceof Unconfirmed;
      if (!isTransient(error) && !(wasRefused && ++refusals < MAX_REFUSED_ATTEMPTS)) throw error;
      await sleep(clock, RETRY_PAUSE_MS, signal);
      const isBack = await untilOnline(house, player, giveUpAt - clock.monotonic(), signal);
      if (!isBack || signal.aborted || clock.monotonic() >= giveUpAt) throw error;
    }
  }
}
