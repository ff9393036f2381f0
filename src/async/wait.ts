import type { Clock } from "../clock.ts";
import { type Watchable, watchAll } from "../reactive/cell.ts";

/** Checks `holds` whenever one of `cells` changes. Resolves true once it holds, or false on a timeout or abort. */
export function waitUntil(
  clock: Clock,
  cells: readonly Watchable[],
  holds: () => boolean,
  withinMs: number,
  signal?: AbortSignal,
): Promise<boolean> {
  if (holds()) return Promise.resolve(true);
  if (signal?.aborted) return Promise.resolve(false);
  return new Promise((resolve) => {
    const giveUp = (): void => finish(false);
    const finish = (outcome: boolean): void => {
      cancelTimer();
      stopWatching();
      signal?.removeEventListener("abort", giveUp);
      resolve(outcome);
    };
    signal?.addEventListener("abort", giveUp);
    const cancelTimer = clock.after(withinMs, giveUp);
    const stopWatching = watchAll(cells, () => {
      if (holds()) finish(true);
    });
  });
}

/** Resolves true when `work` has ended, however it ends, and false after `ms`. The work itself goes on. */
export function waitAtMost(clock: Clock, ms: number, work: Promise<unknown> | null): Promise<boolean> {
  return new Promise((resolve) => {
    const cancelTimer = clock.after(ms, () => resolve(false));
    const finish = (): void => {
      cancelTimer();
      resolve(true);
    };
    Promise.resolve(work).then(finish, finish);
  });
}

/** Like `Promise.all`, but waits for every promise to settle before it throws, so that no work is left running. */
export async function allEnded(work: readonly Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}
