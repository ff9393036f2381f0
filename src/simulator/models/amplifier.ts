import type { Quirks } from "../quirks.ts";

/** A current streaming amplifier. */
export const AMPLIFIER_QUIRKS = {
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
} as const satisfies Partial<Quirks>;
