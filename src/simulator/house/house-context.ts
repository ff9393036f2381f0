import type { Playable } from "../library/media.ts";
import type { Quirks } from "../quirks.ts";
import type { Timers } from "../timers.ts";
import type { Fetcher } from "./fetcher.ts";

/** The parts of the house that players and groups use. */
export interface HouseContext {
  readonly quirks: Quirks;
  readonly timers: Timers;
  readonly fetcher: Fetcher;
  /** A change of volume that the device of a room makes by itself. */
  forceVolume(room: string, volume: number, muted: boolean): void;
  emit(event: string, message?: string): void;
  addToHistory(media: Playable): void;
}
