import type { PlayState } from "../protocol/playback.ts";

/** A pause of AirPlay, through which the speaker goes on saying `play`. */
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

  /** What a state that the speaker gives means. Any state but `play` ends the pause. */
  correct(state: PlayState): PlayState {
    if (state !== "PLAYING") this.end();
    return this.#isActive ? "PAUSED" : state;
  }

  /** Takes a progress report. The first may date from before the pause, so it takes two to show movement. */
  hasMoved(positionMs: number): boolean {
    this.#positionMs ??= positionMs;
    return positionMs !== this.#positionMs;
  }
}
