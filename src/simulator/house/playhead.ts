import type { Cancel } from "../../clock.ts";
import type { Timers } from "../timers.ts";

const PROGRESS_INTERVAL_MS = 5_000;

export interface PlayheadListener {
  progress(positionMs: number): void;
  end(): void;
}

/** The position in what is playing. */
export class Playhead {
  readonly #timers: Timers;
  readonly #listener: PlayheadListener;
  #restingAtMs = 0;
  #running: { since: number; cancel: Cancel } | undefined;

  constructor(timers: Timers, listener: PlayheadListener) {
    this.#timers = timers;
    this.#listener = listener;
  }

  get positionMs(): number {
    return this.#restingAtMs + (this.#running ? this.#timers.now() - this.#running.since : 0);
  }

  run(durationMs: number): void {
    this.pause();
    this.#listener.progress(this.#restingAtMs);
    // At least a millisecond, or an empty clip on repeat would never yield.
    const leftMs = Math.max(1, durationMs - this.#restingAtMs);
    const cancel =
      leftMs <= PROGRESS_INTERVAL_MS
        ? this.#timers.after(leftMs, () => this.#listener.end())
        : this.#timers.after(PROGRESS_INTERVAL_MS, () => this.run(durationMs));
    this.#running = { since: this.#timers.now(), cancel };
  }

  pause(): void {
    this.#restingAtMs = this.positionMs;
    this.#running?.cancel();
    this.#running = undefined;
  }

  /** Stops at a position, by default the beginning. */
  rewind(positionMs = 0): void {
    this.pause();
    this.#restingAtMs = positionMs;
  }
}
