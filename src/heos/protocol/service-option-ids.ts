import { fields, integer, list } from "./values.ts";

export const OPTION_IDS = {
  ADD_TRACK: 1,
  ADD_ALBUM: 2,
  ADD_STATION: 3,
  ADD_PLAYLIST: 4,
  REMOVE_TRACK: 5,
  REMOVE_ALBUM: 6,
  REMOVE_STATION: 7,
  REMOVE_PLAYLIST: 8,
  THUMBS_UP: 11,
  THUMBS_DOWN: 12,
  CREATE_STATION: 13,
  ADD_TO_FAVORITES: 19,
  REMOVE_FROM_FAVORITES: 20,
  /** Not an action: it marks a folder that proves playable only once it is opened. */
  PLAYABLE_CONTAINER: 21,
} as const;

export type OfferedOption = keyof typeof OPTION_IDS;

/** Reads the `options` of a reply, from all of their contexts (`play` or `browse`). */
export function readOptions(options: unknown): OfferedOption[] {
  const entries = list(options).flatMap((context) => Object.values(fields(context)).flatMap(list));
  const ids = new Set(entries.map((entry) => integer(fields(entry).id)));
  return (Object.keys(OPTION_IDS) as OfferedOption[]).filter((option) => ids.has(OPTION_IDS[option]));
}
