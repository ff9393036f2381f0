import type { Cancel } from "../../clock.ts";
import type { Quirks } from "../quirks.ts";
import type { HouseContext } from "./house-context.ts";
import type { PlayState } from "./playback.ts";

/** What standby needs to know of its player. */
interface Player {
  readonly name: string;
  readonly quirks: Quirks;
  readonly volume: number;
  readonly muted: boolean;
  readonly state: PlayState;
  readonly isGrouped: boolean;
  readonly ownPlayback: { stop(): void };
}

/** The standby of one device. */
export class Power {
  readonly #player: Player;
  readonly #context: HouseContext;
  #beforeStandby: { volume: number; muted: boolean } | null = null;
  #isWaking = false;
  #awakeAt = Number.NEGATIVE_INFINITY;
  #cancelTimer: Cancel | undefined;

  constructor(player: Player, context: HouseContext) {
    this.#player = player;
    this.#context = context;
  }

  get isInStandby(): boolean {
    return this.#beforeStandby !== null;
  }

  /** Null unless it is in standby. */
  get beforeStandby(): { readonly volume: number; readonly muted: boolean } | null {
    return this.#beforeStandby;
  }

  /** What the power button does. A member of a group leaves the music to the others. */
  switch(on: boolean): void {
    if (on) {
      this.wake();
      this.followPlayback();
    } else {
      this.#player.ownPlayback.stop();
      this.standBy();
    }
  }

  /** How long the device will stay silent. */
  get wakesInMs(): number {
    return Math.max(0, this.#awakeAt - this.#context.timers.now());
  }

  /** Call when the device is told to play. */
  beginWaking(): void {
    if (!this.isInStandby || this.#isWaking) return;
    this.#isWaking = true;
    this.#awakeAt = this.#context.timers.now() + this.#player.quirks.wakeMs;
  }

  standBy(): void {
    if (this.isInStandby) return;
    const { volume, muted, quirks } = this.#player;
    this.#beforeStandby = { volume, muted };
    this.#context.forceVolume(this.#player.name, 0, muted || quirks.mutesInStandby);
  }

  wake(): void {
    const before = this.#beforeStandby;
    if (!before) return;
    this.#beforeStandby = null;
    this.#isWaking = false;
    this.#context.forceVolume(this.#player.name, this.#player.quirks.wakeVolume ?? before.volume, before.muted);
  }

  /** Call when the player's state or group has changed. Sound wakes it, and a long silence ends in standby. */
  followPlayback(): void {
    const { state, isGrouped, quirks } = this.#player;
    this.#cancelTimer?.();
    if (state === "play" && quirks.wakesAfterPlayMs === 0) this.wake();
    else if (state === "play") this.#context.timers.after(quirks.wakesAfterPlayMs, () => this.#isWaking && this.wake());
    if (state === "stop" && !isGrouped)
      this.#cancelTimer = this.#context.timers.after(quirks.standbyAfterMs, () => this.standBy());
  }
}
