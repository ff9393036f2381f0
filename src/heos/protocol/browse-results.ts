import type { Verbatim } from "./escaping.ts";
import type { Frame } from "./frames.ts";
import { type OfferedOption, readOptions } from "./service-option-ids.ts";
import { readSource, type Source } from "./sources.ts";
import { type Fields, fields, flag, imageUrl, list, oneOf, ordinal, rawText, text } from "./values.ts";

export const CONTAINER_KINDS = ["ALBUM", "ARTIST", "GENRE", "PLAYLIST", "FOLDER"] as const;
export type ContainerKind = (typeof CONTAINER_KINDS)[number];

/** The most records that any reply carries. Many services stop at 50. */
export const PAGE_SIZE = 100;

/** One reply's worth of a list. */
export interface Page<T> {
  /** A null holds the place of an entry that made no sense, so that the others keep their positions. */
  readonly items: readonly (T | null)[];
  /** The length of the whole list. Null if the source does not know it. */
  readonly count: number | null;
  readonly options: readonly OfferedOption[];
}

/** An entry of a browse or search result. It does not say where it was found. */
export interface BrowseEntry {
  readonly type: "Container" | "Track" | "Station" | "AudioInput";
  /** The `cid` of a container, and the `mid` of anything else. */
  readonly key: Verbatim;
  readonly name: Verbatim | null;
  readonly kind: ContainerKind;
  readonly playable: boolean;
  readonly imageUrl: string | null;
  readonly artist: string | null;
  readonly album: string | null;
  readonly albumId: Verbatim | null;
}

export type BrowsePage = Page<BrowseEntry | Source>;

/** A range counts from 0 and includes its end. A `start` of null gives no range. */
export function rangeFrom(start: number | null): readonly number[] | null {
  return start === null ? null : [start, start + PAGE_SIZE - 1];
}

export function readPage<T>({ message, payload, options }: Frame, readItem: (entry: Fields) => T | null): Page<T> {
  const items = list(payload).map((entry) => readItem(fields(entry)));
  const count = ordinal(message.count);
  return { items, count: count !== null && count >= items.length ? count : null, options: readOptions(options) };
}

const KINDS: Readonly<Record<string, ContainerKind>> = {
  album: "ALBUM",
  artist: "ARTIST",
  genre: "GENRE",
  playlist: "PLAYLIST",
};

export function readBrowseEntry(entry: Fields): BrowseEntry | Source | null {
  const cid = rawText(entry.cid);
  const mid = rawText(entry.mid);
  const isContainer = cid !== null && (flag(entry.container) ?? mid === null);
  const key = isContainer ? cid : mid;
  if (key === null) return readSource(entry);
  return {
    type: isContainer ? "Container" : playableType(key, entry.type),
    key,
    name: rawText(entry.name),
    kind: oneOf(KINDS, entry.type) ?? "FOLDER",
    playable: flag(entry.playable) ?? !isContainer,
    imageUrl: imageUrl(entry.image_url),
    artist: text(entry.artist),
    album: text(entry.album),
    albumId: rawText(entry.album_id),
  };
}

function playableType(mid: string, type: unknown): BrowseEntry["type"] {
  if (mid.startsWith("inputs/")) return "AudioInput";
  return type === "station" ? "Station" : "Track";
}
