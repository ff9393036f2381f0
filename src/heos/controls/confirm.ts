import { waitUntil } from "../../async/wait.ts";
import { type Clock, sleep } from "../../clock.ts";
import { hasCode } from "../../errors/failure.ts";
import { Counter, type Watchable } from "../../reactive/cell.ts";
import { DEADLINES_MS, OVERDUE_MS } from "../client/retry-and-lane-policy.ts";

export const CONFIRM_WITHIN_MS = 5000;
/** A list can take half a minute to read. */
export const SLOW_LIST: Timeouts = { withinMs: CONFIRM_WITHIN_MS, maxMs: DEADLINES_MS.queue };
const FIRST_PAUSE_MS = 125;
const MAX_PAUSE_MS = 1000;

export interface Timeouts {
  /** The usual time to wait for the effect. */
  readonly withinMs: number;
  /** The longest time to wait, if the device is slow to answer or `isUnderWay` is true. */
  readonly maxMs: number;
}

export interface Effect {
  holds(): boolean;
  /** Reads the state from the speaker. The event may be lost, or may come before the state has changed. */
  reread(): Promise<unknown>;
  /** `holds` is checked again whenever one of these changes. */
  readonly cells?: readonly Watchable[];
  /** Whether there are signs that the effect is on its way. */
  readonly isUnderWay?: () => boolean;
}

/** "Success" only means that the speaker accepted a command. This waits for its effect, and returns whether it came. */
export async function confirm(
  clock: Clock,
  { holds, reread, cells = [], isUnderWay = () => false }: Effect,
  { withinMs, maxMs }: Timeouts = { withinMs: CONFIRM_WITHIN_MS, maxMs: CONFIRM_WITHIN_MS },
): Promise<boolean> {
  const readings = new Counter();
  const over = new AbortController();
  let unansweredSince: number | null = null;
  const keepReading = async (): Promise<void> => {
    while (!over.signal.aborted) {
      unansweredSince ??= clock.monotonic();
      const timedOut = await reread().then(
        () => false,
        (error: unknown) => hasCode(error, "TIMEOUT"),
      );
      if (!timedOut) unansweredSince = null;
      const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** readings.value, MAX_PAUSE_MS);
      readings.increment();
      await sleep(clock, pauseMs, over.signal);
    }
  };
  const isSlow = (): boolean => unansweredSince !== null && clock.monotonic() - unansweredSince >= OVERDUE_MS;
  const isDecided = (): boolean => holds() || !(isSlow() || isUnderWay());

  if (holds()) return true;
  void keepReading();
  const watched = [readings, ...cells];
  let held = await waitUntil(clock, watched, holds, withinMs);
  if (!held && maxMs > withinMs) held = (await waitUntil(clock, watched, isDecided, maxMs - withinMs)) && holds();
  over.abort(null);
  return held;
}
