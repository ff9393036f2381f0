import type { Quirks } from "../quirks.ts";

/** An old speaker on poor Wi-Fi. */
export const OLD_SPEAKER_QUIRKS = {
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
} as const satisfies Partial<Quirks>;
