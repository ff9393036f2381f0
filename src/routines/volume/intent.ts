// What everybody wants of one room's volume, and the one level that follows from it. Nothing here has side effects.

/** Null is "not known", or in a wanted value, "leave it as it is". */
export interface Levels {
  readonly volume: number | null;
  readonly muted: boolean | null;
}

export type Change =
  { readonly field: "volume"; readonly value: number } | { readonly field: "muted"; readonly value: boolean };

/** An announcement's levels. */
interface ClipIntent {
  /** Null is the music's. */
  readonly volume: number | null;
  readonly muted: boolean;
  /** Whether nothing but the clip can be heard. */
  readonly isOn: boolean;
  /** The levels from before a 0 that has been taken for a person's. It may yet turn out to be a slow device's standby. */
  readonly ifStillWaking?: Levels | null;
}

export interface Intent {
  /** What a person chose for the music. The room always ends there. */
  readonly music: Levels;
  readonly clip: ClipIntent | null;
  /** Holds the music below its level for a while, as a sleep timer does. */
  readonly ceiling: number | null;
  /** Holds the room muted for a while, so that media can be loaded unheard. */
  readonly isSilenced: boolean;
  readonly limit: number | null;
  /** The music's levels from before the speaker reported volume 0 by itself, which is how standby looks. */
  readonly beforeStandby: Levels | null;
}

export const UNKNOWN: Levels = { volume: null, muted: null };

export const NO_INTENT: Intent = {
  music: UNKNOWN,
  clip: null,
  ceiling: null,
  isSilenced: false,
  limit: null,
  beforeStandby: null,
};

/** What the speaker should be set to. While it is open which sound is on, that is the quieter of the two. */
export function wantedLevels(intent: Intent): Levels {
  const { music, clip, isSilenced, limit, beforeStandby } = intent;
  if (beforeStandby) return UNKNOWN;
  const forMusic = musicVolume(intent);
  // A value that was never read is left alone, since there would be no way back.
  const volume =
    forMusic === null ? null : lowest(clip?.isOn ? (clip.volume ?? forMusic) : forMusic, clip?.volume, limit);
  const muted = music.muted === null ? null : isSilenced || clip?.muted === true || (music.muted && !clip?.isOn);
  return { volume, muted };
}

/** The level at which the music is heard at the moment, or would be but for a clip. */
export function musicVolume({ music, ceiling, limit }: Intent): number | null {
  return music.volume === null ? null : lowest(music.volume, ceiling, limit);
}

/** Whether a routine has the room at levels that it must undo later. */
export function isTemporary({ clip, ceiling, isSilenced }: Intent): boolean {
  return clip !== null || ceiling !== null || isSilenced;
}

/** A person has chosen a value through this server. It is for the music, and for a clip that is on. */
export function afterChoice(intent: Intent, change: Change, forClip: Change = change): Intent {
  const { clip, beforeStandby } = intent;
  if (change.field === "muted") {
    const awake = beforeStandby && withChange(beforeStandby, change);
    return {
      ...intent,
      music: withChange(intent.music, change),
      clip: clip && withChange(clip, forClip),
      beforeStandby: awake,
    };
  }
  const music = { ...intent.music, volume: lowest(change.value, intent.limit) };
  return { ...intent, music, clip: clip && withChange(clip, forClip), ceiling: null, beforeStandby: null };
}

/** The speaker reports a value that this server did not send: from a knob, another app or the device itself. */
export function afterOutsideChange(intent: Intent, change: Change): Intent {
  const { music, clip } = intent;
  if (clip && music[change.field] !== null) {
    // Whoever did it was hearing the clip, so it says nothing about how loud the music may be.
    return {
      ...intent,
      clip: withChange(clip, change),
      beforeStandby: change.value === 0 ? music : null,
      music: isLouder(change, music) ? music : withChange(music, change),
    };
  }
  if (change.field === "muted") return { ...intent, music: withChange(music, change), isSilenced: false };
  const beforeStandby = change.value === 0 ? music : null;
  return { ...afterChoice({ ...intent, clip: null }, change), clip, beforeStandby };
}

/** A routine has woken the device, which reports the level that it starts at. The music keeps its earlier one. */
export function afterWaking(intent: Intent, volume: number): Intent {
  const before = intent.beforeStandby ?? UNKNOWN;
  return { ...intent, music: { volume: before.volume ?? volume, muted: before.muted ?? false }, beforeStandby: null };
}

/** The 0 has ended during a clip. Unless this server has set the level (null), the device has only now woken. */
export function afterFirstLevel(intent: Intent, wokenAt: number | null): Intent {
  const { clip, music } = intent;
  const before = clip?.ifStillWaking;
  // It could also be a hand on the knob, so the music comes back no louder than this.
  const awake = before && wokenAt !== null && { volume: lowest(wokenAt, before.volume), muted: before.muted };
  return { ...intent, music: awake || music, clip: clip && { ...clip, ifStillWaking: null } };
}

/** Whether `change` would make a room at `levels` louder. */
export function isLouder(change: Change, { volume, muted }: Levels): boolean {
  return change.field === "volume" ? volume !== null && change.value > volume : muted === true && !change.value;
}

/** The changes that take a speaker from `actual` to `wanted`. The volume goes first, since setting it can unmute. */
export function changesBetween(actual: Levels, { volume, muted }: Levels): Change[] {
  const changes: Change[] = [];
  if (volume !== null && actual.volume !== null && volume !== actual.volume)
    changes.push({ field: "volume", value: volume });
  if (muted !== null && actual.muted !== null && muted !== actual.muted) changes.push({ field: "muted", value: muted });
  return changes;
}

export function withChange<T extends Levels>(levels: T, { field, value }: Change): T {
  return { ...levels, [field]: value };
}

function lowest(level: number, ...bounds: readonly (number | null | undefined)[]): number {
  return Math.min(level, ...bounds.map((bound) => bound ?? level));
}
