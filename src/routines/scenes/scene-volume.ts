import { Failure, Unconfirmed } from "../../errors/failure.ts";
import { type Change, type Levels, musicVolume } from "../volume/intent.ts";
import type { RoomVolume } from "../volume/room-volume.ts";

/** Begins a fade within the room's turn, and returns the signal that aborts when somebody ends it. */
export type FadeIn = (from: number, to: number) => AbortSignal;

/** A fade in begins here. Volume 0 would look like standby, and like a fault to whoever finds a room left there. */
const FADE_FROM = 1;
/** An amplifier can take 20 seconds to wake, and each level that it ignores takes two. */
const TRIES_WHILE_WAKING = 10;

/** Takes one room to a scene's volume and mute, in two halves: what is quieter, and later what is louder. */
export class SceneVolume {
  /** Aborts when a person chooses a level meanwhile, which then stays. */
  #untouched: AbortSignal | null = null;
  #isDown = false;
  #wasInStandby = false;
  /** The level from before it was turned up. Null unless it has been. */
  #lowLevel: number | null = null;
  /** The levels to set at once. */
  readonly #levels: Levels;
  readonly #beginFade: (() => AbortSignal) | null = null;

  constructor(
    private readonly room: RoomVolume,
    { volume, muted }: Levels,
    fadeIn: FadeIn | null,
  ) {
    const fades = fadeIn && volume !== null && volume > FADE_FROM && !muted;
    this.#levels = { volume: fades ? FADE_FROM : volume, muted };
    if (fades) this.#beginFade = () => fadeIn(FADE_FROM, volume);
  }

  /** Whether the scene's media would be heard above the scene's level here. */
  get isTooLoud(): boolean {
    return !this.#isDown || this.room.isTooLoud;
  }

  get goesUp(): boolean {
    const [room, scene] = [this.room, this.#levels];
    const { volume, muted } = room.intent.music;
    return (
      this.#beginFade !== null ||
      Math.min(scene.volume ?? 0, room.intent.limit ?? 100) > (volume ?? 0) ||
      (muted === true && scene.muted === false)
    );
  }

  get staysMuted(): boolean {
    return this.#levels.muted === true;
  }

  /** Undoes `turnUp`, unless somebody has chosen a level since. */
  turnBack(): Promise<void> {
    return this.room.serialQueue.run(async () => {
      const value = this.#lowLevel;
      this.#lowLevel = null;
      const isHigher = value !== null && value < (this.room.intent.music.volume ?? 0);
      if (value === null || this.#untouched?.aborted) return;
      // This ends the fade in, which may not have taken a step yet.
      if (this.#beginFade) this.room.takeControl();
      if (isHigher) await this.#choose({ field: "volume", value });
    });
  }

  guardWaking(isOn: boolean): void {
    if (!isOn || this.room.intent.beforeStandby) this.room.guardStart(isOn);
  }

  async turnDown(): Promise<void> {
    const [room, scene] = [this.room, this.#levels];
    await room.serialQueue.run(async () => {
      const { beforeStandby } = room.intent;
      const volume = musicVolume(room.intent);
      this.#wasInStandby = beforeStandby !== null;
      if (beforeStandby) {
        // A device in standby takes no level. It gets this one if the scene wakes it.
        const lower = Math.min(scene.volume ?? 100, beforeStandby.volume ?? 100);
        room.update({
          beforeStandby: {
            volume: scene.volume === null ? beforeStandby.volume : lower,
            muted: scene.muted || beforeStandby.muted,
          },
        });
      } else {
        if (scene.volume !== null && volume !== null && scene.volume < volume)
          await this.#choose({ field: "volume", value: scene.volume });
        // A volume that cannot be read may be any, so the room is muted until it has the scene's.
        const hides = scene.volume !== null && volume === null && scene.muted !== null;
        if ((scene.muted || hides) && room.actual.muted !== true) await this.#choose({ field: "muted", value: true });
      }
      // This ends a fade, even one that happens to be passing the scene's level.
      this.#untouched = room.takeControl();
    });
    this.#isDown = true;
  }

  /** `isRight` says whether the room still has the scene's sound. */
  async turnUp(isRight: () => boolean): Promise<void> {
    // A device can say "playing" long before it is awake, and then sets a level of its own. So stay with it.
    const mayBeWaking = (): boolean => this.#wasInStandby && this.room.player.leader.playState.value === "PLAYING";
    for (let tries = TRIES_WHILE_WAKING; tries > 0; tries--) {
      try {
        await this.#tryToTurnUp(isRight);
        if (!mayBeWaking() || this.room.actual.volume !== 0 || !this.#levels.volume) return;
      } catch (error) {
        if (!(error instanceof Unconfirmed) || !mayBeWaking() || tries === 1) throw error;
      }
    }
  }

  #tryToTurnUp(isRight: () => boolean): Promise<void> {
    const [room, scene] = [this.room, this.#levels];
    return room.serialQueue.run(async () => {
      if (this.#untouched?.aborted) return;
      if (!isRight()) throw new Failure("BUSY", "It was not turned up, since something else was played meanwhile.");
      const { beforeStandby, music, ceiling } = room.intent;
      const volume = scene.volume ?? beforeStandby?.volume ?? null;
      if (beforeStandby) room.update({ beforeStandby: { volume, muted: scene.muted ?? beforeStandby.muted } });
      this.#lowLevel ??= this.#beginFade ? FADE_FROM : beforeStandby ? null : music.volume;
      try {
        if (scene.volume !== null && (scene.volume !== music.volume || ceiling !== null))
          await this.#choose({ field: "volume", value: scene.volume });
        if (scene.muted !== null && scene.muted !== room.intent.music.muted)
          await this.#choose({ field: "muted", value: scene.muted });
      } catch (error) {
        // Volume 0 may be a person's, so the write is tried. If it has no effect, that was standby.
        if (!beforeStandby || !(error instanceof Failure)) throw error;
      }
      if (this.#beginFade && !room.intent.beforeStandby) this.#untouched = this.#beginFade();
      else if (room.intent.music.volume !== music.volume || room.intent.music.muted !== music.muted)
        this.#untouched = room.takeControl();
    });
  }

  /** Unlike a person's change of volume, a scene's keeps the mute as it was. */
  async #choose(change: Change): Promise<void> {
    const { room } = this;
    const isAtLimit =
      change.field === "volume" &&
      room.actual.volume === room.intent.limit &&
      change.value > (room.intent.limit ?? 100);
    if (!isAtLimit) await room.choose(change, change, { onUnmuted: undefined });
    await room.reconcile();
  }
}
