import { type Clock, sleep } from "../../clock.ts";
import { Counter, type Watchable } from "../../common/cell.ts";
import { waitUntil } from "../../common/waiting.ts";

export const WAIT_AT_MOST_MS = 5000;
const FIRST_PAUSE_MS = 125;
const LONGEST_PAUSE_MS = 1000;

export interface Effect {
  holds(): boolean;
  /** Asks the speaker, since the event may be lost, or come before its data. */
  reread(): Promise<unknown>;
  /** The cells that events may bring the effect to. */
  readonly cells?: readonly Watchable[];
}

/** Success only means that a speaker accepted a command. This waits until its effect shows, and says if it did. */
export async function confirm(clock: Clock, { holds, reread, cells = [] }: Effect): Promise<boolean> {
  const readings = new Counter();
  const over = new AbortController();
  const keepReading = async (): Promise<void> => {
    while (!over.signal.aborted) {
      await reread().catch(() => {});
      const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** readings.value, LONGEST_PAUSE_MS);
      readings.increment();
      await sleep(clock, pauseMs, over.signal);
    }
  };
  if (holds()) return true;
  void keepReading();
  const held = await waitUntil(clock, [readings, ...cells], holds, WAIT_AT_MOST_MS);
  over.abort(null);
  return held;
}
