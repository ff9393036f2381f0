import pLimit from "p-limit";
import type { Clock } from "../clock.ts";
import { Failure } from "../errors/failure.ts";
import { enforce, LIMITS, type Limit } from "../errors/limits.ts";

/** Runs tasks one at a time and in order, with limits on how many can wait and for how long. */
export class SerialQueue {
  readonly #oneAtATime = pLimit(1);
  #replaceable: { task: () => Promise<void>; since: number; done: Promise<void> } | null = null;

  /** A task that has waited longer than `maxWaitMs` fails without running: nobody wants a late volume change. */
  constructor(
    private readonly clock: Clock,
    private readonly maxWaitMs: number,
    private readonly limit: Limit = LIMITS.waitingCommands,
  ) {}

  run<T>(task: () => Promise<T>): Promise<T> {
    const since = this.clock.monotonic();
    return this.#enqueue(() => this.#runIfFresh(task, since));
  }

  /**
   * Like `run`, but if the last waiting task also came from `runLatest`, this one replaces it. Both callers get the new
   * task's outcome.
   */
  runLatest(task: () => Promise<void>): Promise<void> {
    const since = this.clock.monotonic();
    if (this.#replaceable) return Object.assign(this.#replaceable, { task, since }).done;
    const entry = { task, since, done: Promise.resolve() };
    entry.done = this.#enqueue(() => {
      if (this.#replaceable === entry) this.#replaceable = null;
      return this.#runIfFresh(entry.task, entry.since);
    });
    this.#replaceable = entry;
    return entry.done;
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    enforce(this.limit, this.#oneAtATime.pendingCount + 1);
    this.#replaceable = null;
    return this.#oneAtATime(task);
  }

  #runIfFresh<T>(task: () => Promise<T>, since: number): Promise<T> {
    if (this.clock.monotonic() - since > this.maxWaitMs) {
      throw new Failure("BUSY", "Earlier commands took too long, so this one was not sent.");
    }
    return task();
  }
}
