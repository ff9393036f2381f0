import { type BrowsePage, readBrowseEntry, readPage } from "../browse-results.ts";
import { type Arguments, asSent, type Command, write } from "../command.ts";
import type { Verbatim } from "../escaping.ts";
import { type OfferedOption, OPTION_IDS } from "../service-option-ids.ts";

export type Rating = "THUMBS_UP" | "THUMBS_DOWN";
export type StationSeed = "ARTIST" | "TRACK" | "SHOW";
export type LibraryKind = "TRACK" | "ALBUM" | "STATION" | "PLAYLIST";

export interface LibraryItem {
  readonly kind: LibraryKind;
  readonly sid: number;
  readonly key: Verbatim;
  readonly name: Verbatim;
}

const SEED_IDS: Readonly<Record<StationSeed, number>> = { ARTIST: 1, TRACK: 3, SHOW: 5 };

const setOption = (option: OfferedOption, args: Arguments): Command =>
  write("browse/set_service_option", { option: OPTION_IDS[option], ...args });

/** CLI specification 4.4.19, options 1 to 8. */
export function changeLibrary(change: "ADD" | "REMOVE", { kind, sid, key, name }: LibraryItem): Command {
  const option = `${change}_${kind}` as const;
  return setOption(option, {
    sid,
    [kind === "ALBUM" || kind === "PLAYLIST" ? "cid" : "mid"]: asSent(key),
    name: option === "ADD_PLAYLIST" ? asSent(name) : null,
  });
}

/** CLI specification 4.4.19, options 11 and 12. */
export const rate = (pid: number, sid: number, rating: Rating): Command => setOption(rating, { sid, pid });

/** CLI specification 4.4.19, option 13. */
export const createStation = (sid: number, name: string, seed: StationSeed): Command<BrowsePage> => ({
  ...setOption("CREATE_STATION", { sid, name, scid: SEED_IDS[seed] }),
  parse: (reply) => readPage(reply, readBrowseEntry),
});

/** CLI specification 4.4.19, option 19. */
export const favoriteNowPlaying = (pid: number): Command => setOption("ADD_TO_FAVORITES", { pid });

/** CLI specification 4.4.19, option 19. */
export const addFavorite = (sid: number, mid: Verbatim, name: Verbatim): Command =>
  setOption("ADD_TO_FAVORITES", { sid, mid: asSent(mid), name: asSent(name) });

/** CLI specification 4.4.19, option 20. */
export const removeFavorite = (mid: Verbatim): Command => setOption("REMOVE_FROM_FAVORITES", { mid: asSent(mid) });
