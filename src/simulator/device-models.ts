import type { Quirks } from "./quirks.ts";

/** Each model bundles the quirks that owners have reported for one kind of device. */
export const QUIRKS_BY_MODEL = {
  /** Does what the specification says, at once. */
  ideal: {},
  /** An AV receiver that sleeps. */
  receiver: {
    deviceKind: "receiver",
    maxVolume: 60,
    standbyAfterMs: 15 * 60_000,
    mutesInStandby: true,
    wakeVolume: 45,
    urlTagsAfterMs: 800,
    startDelayMs: 1500,
    hidesAirPlayPause: true,
    ignoresLivePause: true,
    reusesCoverAddress: true,
    idlesAsPlaceholder: true,
    playlistsAsContainers: true,
  },
  /** A current streaming amplifier. */
  amplifier: {
    deviceKind: "amplifier",
    hidesUrlsInQueue: true,
    retriesEndedUrls: true,
    stationMidIsTrack: true,
    startDelayMs: 2500,
    lateEffects: { "player/set_play_mode": 300 },
    wakeMs: 7000,
    refusesHitsInSearch: true,
    browsesHitsAsMenu: true,
    refusesEmptyRange: true,
    busyAfterQueueingMs: 300,
  },
  /** An old speaker on poor Wi-Fi. */
  oldSpeaker: {
    deviceKind: "oldSpeaker",
    latencyMs: 60,
    lateEffects: { "player/set_volume": 200 },
    stopsBetweenTracks: true,
    startDelayMs: 1200,
    repeatsVolumeEvents: true,
    volumeUnmutes: true,
    decimalLevels: true,
    namelessAfterReturnMs: 8000,
    omitsHitsPrefix: true,
    hasLongFavorite: true,
    losesSourcesRead: true,
    dissolvesSilently: true,
    queueUnreadableMs: 400,
  },
} as const satisfies Record<string, Partial<Quirks>>;

export type ModelName = keyof typeof QUIRKS_BY_MODEL;

export const MODEL_NAMES = Object.keys(QUIRKS_BY_MODEL) as ModelName[];

/** One model for every room, or a model by room. A room that is left out is ideal. */
export type Models = ModelName | Readonly<Record<string, ModelName>>;

/** The models of the demo house. */
export const MIXED_MODELS: Models = { "Living Room": "receiver", Bedroom: "oldSpeaker", Patio: "amplifier" };

export function modelOf(models: Models, room: string): Partial<Quirks> {
  return QUIRKS_BY_MODEL[typeof models === "string" ? models : (models[room] ?? "ideal")];
}
