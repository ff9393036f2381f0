import type { Cancel, Clock } from "../clock.ts";

const nothingToCancel: Cancel = () => {};

/** The simulator's waits, kept together so that closing it leaves none behind. */
export class Timers {
  readonly #clock: Clock;
  readonly #pending = new Set<Cancel>();
  #closed = false;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  now(): number {
    return this.#clock.monotonic();
  }

  /** A wait of 0 acts before this returns, so that it needs no moving clock. A wait of `Infinity` never acts. */
  after(ms: number, action: () => void): Cancel {
    if (this.#closed || ms === Number.POSITIVE_INFINITY) return nothingToCancel;
    if (ms <= 0) {
      action();
      return nothingToCancel;
    }
    const cancel = this.#clock.after(ms, () => {
      this.#pending.delete(cancel);
      action();
    });
    this.#pending.add(cancel);
    return () => {
      if (this.#pending.delete(cancel)) cancel();
    };
  }

  close(): void {
    this.#closed = true;
    for (const cancel of this.#pending) cancel();
    this.#pending.clear();
  }
}
