import { waitUntil } from "../../async/wait.ts";
import type { Clock } from "../../clock.ts";
import { Counter, type Watchable, watchAll } from "../../reactive/cell.ts";

const FIRST_PAUSE_MS = 500;
const MAX_PAUSE_MS = 10 * 60 * 1000;
/** A room that has needed no correction for this long starts with a clean record. */
const CALM_MS = 5000;
/** A hand on the knob gives ever new levels. A program, or a speaker that does not obey, returns to the same one. */
const STRIKES = { newLevel: 1, sameLevel: 5, tolerated: 40 };

export interface Correctable {
  /** What may make a correction necessary. */
  readonly triggers: readonly Watchable[];
  /** Ends a pause early when it changes. */
  readonly playState: Watchable;
  /** The speaker's wrong state as text, or null if no correction is needed or possible. */
  fault(): string | null;
  correct(): Promise<void>;
  onBackOff(pauseMs: number): void;
}

/** Corrects a room in the background, and ever more rarely if that does not last. */
export class Corrector {
  readonly #checks = new Counter();
  #isRunning = false;

  constructor(
    private readonly room: Correctable,
    private readonly clock: Clock,
    private readonly closing: AbortSignal,
  ) {
    watchAll(room.triggers, () => this.check());
  }

  check(): void {
    this.#checks.increment();
    if (this.#isRunning || this.closing.aborted || this.room.fault() === null) return;
    this.#isRunning = true;
    void this.#run();
  }

  async #run(): Promise<void> {
    const { room, clock, closing } = this;
    const isNeeded = (): boolean => room.fault() !== null;
    let strikes = 0;
    let lastFault: string | null = null;
    let pauseMs = FIRST_PAUSE_MS;
    while (!closing.aborted && (await waitUntil(clock, [this.#checks], isNeeded, CALM_MS, closing))) {
      const fault = room.fault();
      if (fault === null) continue;
      strikes += fault === lastFault ? STRIKES.sameLevel : STRIKES.newLevel;
      lastFault = fault;
      await room.correct();
      if (strikes > STRIKES.tolerated) {
        pauseMs = Math.min(pauseMs * 4, MAX_PAUSE_MS);
        room.onBackOff(pauseMs);
      }
      const { changedAt } = room.playState;
      await waitUntil(clock, [room.playState], () => room.playState.changedAt !== changedAt, pauseMs, closing);
    }
    this.#isRunning = false;
  }
}
