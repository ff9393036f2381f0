import { type Fields, flag, imageUrl, integer, oneOf, text } from "./values.ts";

/** The sources that need treatment of their own. The list of sources itself is open. */
export const SourceId = {
  /** Tidal Connect and its like, in now-playing only. */
  CONNECT: 0,
  PANDORA: 1,
  RHAPSODY: 2,
  TUNEIN: 3,
  SPOTIFY: 4,
  DEEZER: 5,
  NAPSTER: 6,
  IHEARTRADIO: 7,
  TIDAL: 10,
  AMAZON: 13,
  JUKE: 16,
  LOCAL_MUSIC: 1024,
  PLAYLISTS: 1025,
  HISTORY: 1026,
  INPUTS: 1027,
  FAVORITES: 1028,
} as const;

export type SourceKind = "MUSIC_SERVICE" | "HEOS_SERVICE" | "HEOS_SERVER" | "DLNA_SERVER" | "UNKNOWN";

export interface Source {
  readonly type: "Source";
  readonly sid: number;
  readonly name: string;
  readonly imageUrl: string | null;
  readonly kind: SourceKind;
  readonly available: boolean;
  /** False where `available` is only assumed. */
  readonly statesAvailability: boolean;
  readonly username: string | null;
}

const KINDS: Readonly<Record<string, SourceKind>> = {
  music_service: "MUSIC_SERVICE",
  heos_service: "HEOS_SERVICE",
  heos_server: "HEOS_SERVER",
  dlna_server: "DLNA_SERVER",
};

const fallbackName = (sid: number): string => `Source ${sid}`;

export function readSource(entry: Fields): Source | null {
  const sid = integer(entry.sid);
  if (sid === null) return null;
  return {
    type: "Source",
    sid,
    name: text(entry.name) ?? fallbackName(sid),
    imageUrl: imageUrl(entry.image_url) ?? imageUrl(entry.image_uri),
    kind: oneOf(KINDS, entry.type) ?? "UNKNOWN",
    // Nested sources have no such field, and are listed only while they are available.
    available: flag(entry.available) ?? true,
    statesAvailability: flag(entry.available) !== null,
    username: text(entry.service_username),
  };
}

/** Fills in the fields that a source's entry lacks from its previous entry. */
export function withLastGood(source: Source, last: Source | undefined): Source {
  if (!last) return source;
  return {
    ...source,
    name: source.name === fallbackName(source.sid) ? last.name : source.name,
    imageUrl: source.imageUrl ?? last.imageUrl,
    available: source.statesAvailability ? source.available : last.available,
    kind: source.kind === "UNKNOWN" ? last.kind : source.kind,
  };
}

/** The ids below those of the built-in lists belong to online services. */
export function isMusicService(sid: number): boolean {
  return sid > 0 && sid < SourceId.LOCAL_MUSIC;
}

/** Without a container, only the favourites can be read in ranges. */
export function takesRange(sid: number, inContainer: boolean): boolean {
  return inContainer || sid === SourceId.FAVORITES;
}
