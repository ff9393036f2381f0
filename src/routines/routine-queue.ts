import { SerialQueue } from "../async/serial-queue.ts";
import type { Clock } from "../clock.ts";
import { LIMITS } from "../errors/limits.ts";

const MAX_WAIT_MS = 10 * 60 * 1000;

/**
 * Runs announcements, scenes and the ends of sleep timers one at a time. If they overlapped, one could record another's
 * temporary changes as the room's own state, and later restore those.
 */
export class RoutineQueue {
  readonly #serialQueue: SerialQueue;
  #last: Promise<unknown> = Promise.resolve();

  constructor(clock: Clock) {
    this.#serialQueue = new SerialQueue(clock, MAX_WAIT_MS, LIMITS.waitingAnnouncements);
  }

  async run<T>(routine: () => Promise<T>): Promise<T> {
    const turn = this.#serialQueue.run(routine);
    this.#last = turn.catch(() => {});
    return turn;
  }

  /** Like `run`, but if the queue is full or the wait is too long, it queues again and does not fail. */
  async runWhenPossible(routine: () => Promise<void>): Promise<void> {
    let hasRun = false;
    const mark = (): Promise<void> => {
      hasRun = true;
      return routine();
    };
    while (!hasRun) {
      await this.run(mark).catch((error: unknown) => {
        if (hasRun) throw error;
        return this.idle();
      });
    }
  }

  /** Resolves when the routines queued so far are over. */
  async idle(): Promise<void> {
    await this.#last;
  }
}
