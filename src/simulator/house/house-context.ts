import type { Playable } from "../library/media.ts";
import type { Quirks } from "../quirks.ts";
import type { Timers } from "../timers.ts";
import type { Fetcher } from "./fetcher.ts";
import type { Mixer } from "./mixer.ts";

/** What every part of the house can rely on. */
export interface HouseContext {
  readonly quirks: Quirks;
  readonly timers: Timers;
  readonly fetcher: Fetcher;
  readonly mixer: Mixer;
  emit(event: string, message?: string): void;
  addToHistory(media: Playable): void;
}
