import type { PlayState } from "../protocol/playback.ts";

/** Tracks a pause of AirPlay, during which the speaker goes on reporting `play`. */
export class UnreportedPause {
  #isActive = false;
  #positionMs: number | null = null;

  begin(): void {
    this.#isActive = true;
    this.#positionMs = null;
  }

  /** Returns whether there was a pause to end. */
  end(): boolean {
    const wasActive = this.#isActive;
    this.#isActive = false;
    return wasActive;
  }

  /** Turns the reported state into the real one. Any state but `play` ends the pause. */
  correct(state: PlayState): PlayState {
    if (state !== "PLAYING") this.end();
    return this.#isActive ? "PAUSED" : state;
  }

  /** Whether playback has moved on. It needs two progress reports, since the first may be from before the pause. */
  hasMoved(positionMs: number): boolean {
    this.#positionMs ??= positionMs;
    return positionMs !== this.#positionMs;
  }
}
