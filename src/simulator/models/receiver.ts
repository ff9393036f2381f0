import type { Quirks } from "../quirks.ts";

/** An AV receiver that sleeps. */
export const RECEIVER_QUIRKS = {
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
} as const satisfies Partial<Quirks>;
