import { waitUntil } from "../../async/wait.ts";
import type { Clock } from "../../clock.ts";
import type { Player } from "../../heos/state/player.ts";

/** Progress is reported as sound begins. Some sources report none, so it is waited for only this long. */
const PROGRESS_WITHIN_MS = 4000;
/** A stream can take ten seconds to start, or to fail. */
const FAILS_WITHIN_MS = 12_000;

/** Some devices say "playing" while they are still loading. This tells whether the sound has come, or has failed. */
export class StartFailureWatch {
  #errors: number;
  #progressAt: number;

  constructor(
    private readonly leader: Player,
    private readonly clock: Clock,
  ) {
    this.#errors = leader.playbackErrors.value;
    this.#progressAt = leader.progress.changedAt;
  }

  get hasFailed(): boolean {
    return this.leader.playbackErrors.value !== this.#errors;
  }

  /** Call just before each command that starts media. What came earlier is about other media. */
  reset(): void {
    this.#errors = this.leader.playbackErrors.value;
    this.#progressAt = this.leader.progress.changedAt;
  }

  async untilHeard(): Promise<void> {
    const { progress, playbackErrors } = this.leader;
    const isDecided = (): boolean =>
      this.hasFailed || (progress.value !== null && progress.changedAt !== this.#progressAt);
    await waitUntil(this.clock, [progress, playbackErrors], isDecided, PROGRESS_WITHIN_MS);
  }

  /** Resolves true if the start fails after all. */
  failsLater(signal: AbortSignal): Promise<boolean> {
    return waitUntil(this.clock, [this.leader.playbackErrors], () => this.hasFailed, FAILS_WITHIN_MS, signal);
  }
}
