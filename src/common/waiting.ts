import type { Clock } from "../clock.ts";
import { type Watchable, watchAll } from "./cell.ts";

/** Resolves true as soon as `holds`, which is tried whenever one of `cells` changes, and false after `withinMs`. */
export function waitUntil(
  clock: Clock,
  cells: readonly Watchable[],
  holds: () => boolean,
  withinMs: number,
): Promise<boolean> {
  if (holds()) return Promise.resolve(true);
  return new Promise((resolve) => {
    const finish = (outcome: boolean): void => {
      cancelTimer();
      stopWatching();
      resolve(outcome);
    };
    const cancelTimer = clock.after(withinMs, () => finish(false));
    const stopWatching = watchAll(cells, () => {
      if (holds()) finish(true);
    });
  });
}

/** Resolves true when `work` has ended, however it ends, and false after `ms`. The work itself goes on. */
export function atMost(clock: Clock, ms: number, work: Promise<unknown> | null): Promise<boolean> {
  return new Promise((resolve) => {
    const cancelTimer = clock.after(ms, () => resolve(false));
    const finish = (): void => {
      cancelTimer();
      resolve(true);
    };
    Promise.resolve(work).then(finish, finish);
  });
}
