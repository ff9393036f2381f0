import type { Player } from "../../../src/simulator/house/player.ts";
import { Choices } from "./choices.ts";

/** How long a device's own jump may be heard. */
const JUMP_MS = 1000;
/** What is under way when something unforeseen happens may still land this long after it. */
const RACE_MS = 3000;

/** The server's links are random but for their ending, so each of these clips has an ending of its own. */
export const CLIPS = ["doorbell", "a.mp3", "b.flac", "c.ogg", "d.m4a"].map((clip) => ({
  clip,
  sound: `clip.${clip.split(".")[1] ?? "wav"}`,
}));

/** Names an album, a station or a URL, whichever of its tracks is on. */
export function soundOf({ nowPlaying: media }: Player) {
  return media?.kind === "song"
    ? (media.url?.replace(/.*\/clip\/[\w-]+/, "clip") ?? media.albumId)
    : (media?.mid ?? null);
}

/** What people have asked of one room. It listens to the simulated player, and knows nothing of the server. */
export class RoomOracle {
  readonly level: Choices;
  /** 1 is muted. */
  readonly muted: Choices;
  readonly limit = new Choices(100);
  /** The highest level asked for each clip, by its URL. Null stands for the room's own. */
  readonly clips = new Map<string, number | null>();
  /** Run at every look at the player. */
  readonly watchers = new Set<() => void>();
  /** Until then, the server cannot reach or rely on this player. */
  hinderedUntil = 0;
  /** The level from before a turn of the knob that the server has not heard of, and has not read since. */
  levelLastHeard: number | null = null;
  #surprisedAt = -Infinity;
  #loudMs: number | null = null;
  #loudness = "";
  #lookedAt = 0;
  #before: { clip: boolean; standby: boolean; muted: boolean; volume: number };

  constructor(
    readonly player: Player,
    private readonly now: () => number,
    private readonly onWake: (room: RoomOracle) => void,
  ) {
    this.level = new Choices(player.volume);
    this.muted = new Choices(Number(player.muted));
    this.#before = this.#state;
  }

  get name() {
    return this.player.name;
  }

  get playsClip() {
    return this.player.state === "play" && this.clips.has(soundOf(this.player) ?? "");
  }

  /** Notes something that the server could not foresee: it gets a second to react. */
  surprise() {
    this.#surprisedAt = this.now();
    if (this.#loudMs !== null) this.#loudMs = 0;
  }

  /** Returns what is wrong, if the room is heard too loud. */
  listen(): string | null {
    const { player } = this;
    const [before, state] = [this.#before, this.#state];
    const now = this.now();
    this.#before = state;
    if (before.standby && !state.standby) this.onWake(this);
    const unmutedItself = before.muted && !state.muted && player.quirks.volumeUnmutes;
    if (before.standby !== state.standby || (before.clip && !state.clip) || unmutedItself) this.#surprisedAt = now;
    for (const watcher of this.watchers) watcher();

    if (this.#loudMs !== null) this.#loudMs += Math.max(0, now - Math.max(this.#lookedAt, this.hinderedUntil));
    this.#lookedAt = now;
    const heard = player.state === "play" && !player.muted ? player.volume : 0;
    const what = `${this.name} plays ${soundOf(player)} at ${heard}, where ${this.#allowed} is the most that was asked`;
    if ((this.#loudMs ?? 0) > JUMP_MS) return `For over a second: ${this.#loudness}`;
    if (heard <= this.#allowed) this.#loudMs = null;
    else if (this.#loudMs !== null) return null;
    else if (now - this.#surprisedAt > RACE_MS && now > this.hinderedUntil) return what;
    else [this.#loudMs, this.#loudness] = [0, what];
    return null;
  }

  /** Returns what is wrong with the level or the mute of a room at rest. */
  checkLoudness(): string | null {
    const { volume, muted, quirks, power } = this.player;
    if (power.isInStandby) return null;
    const fits = this.level.allows(
      ({ low, high }) =>
        volume >= Math.min(low, this.limit.low, quirks.maxVolume) && volume <= Math.min(high, this.limit.high),
    );
    if (!fits) return `${this.name} is left at ${volume}, not at ${this.level} with a limit of ${this.limit}`;
    const isMuteRight = this.muted.allows(({ low, high }) => Number(muted) >= low && Number(muted) <= high);
    return isMuteRight ? null : `${this.name} is left ${muted ? "muted" : "unmuted"}`;
  }

  get #allowed() {
    const music = this.muted.low === 1 ? 0 : this.level.high;
    const asked = this.playsClip ? (this.clips.get(soundOf(this.player) ?? "") ?? this.level.high) : music;
    return Math.min(asked, this.limit.high);
  }

  get #state() {
    const { power, muted, volume } = this.player;
    return { clip: this.playsClip, standby: power.isInStandby, muted, volume };
  }
}
