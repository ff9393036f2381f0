import type { Cancel, Clock } from "../../clock.ts";
import type { Player } from "../../heos/state/player.ts";

/** A device that is not stopped, and still reports volume 0 after this long, is not in standby. */
const WAKES_WITHIN_MS = 500;

/** Standby reports volume 0 together with "stopped". This finds the 0 that outlasts another state, and so is a person's. */
export class WakeCheck {
  #cancel: Cancel | null = null;

  constructor(
    private readonly player: Player,
    private readonly clock: Clock,
    private readonly onRealZero: () => void,
  ) {}

  /** Call whenever the state or the volume has changed. */
  update(looksLikeStandby: boolean): void {
    const { playState, volumeState } = this.player;
    if (!looksLikeStandby || (playState.value !== "PLAYING" && playState.value !== "PAUSED")) {
      this.#cancel?.();
      this.#cancel = null;
      return;
    }
    this.#cancel ??= this.clock.after(WAKES_WITHIN_MS, async () => {
      const cancel = this.#cancel;
      // The event that tells of the waking may be lost.
      await volumeState.refresher.refreshInBackground();
      if (cancel !== this.#cancel) return;
      this.#cancel = null;
      this.onRealZero();
    });
  }
}
