import { SerialQueue } from "../async/serial-queue.ts";
import type { Clock } from "../clock.ts";
import { LIMITS } from "../errors/limits.ts";

const MAX_WAIT_MS = 10 * 60 * 1000;

/** Announcements, scenes and the ends of sleep timers run one at a time, so that none takes another's work for the room's own state. */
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

  /** As `run`, for work that must not be refused when too much is waiting, or has waited too long. */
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
