import { quote } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { decodeId, encodeId, wrongType } from "../../ids/encoding.ts";
import { type BrowseEntry, CONTAINER_KINDS } from "../protocol/browse-results.ts";
import type { Location } from "../protocol/commands/play.ts";
import type { LibraryKind } from "../protocol/commands/service-options.ts";
import { displayText, type Verbatim, verbatim } from "../protocol/escaping.ts";
import type { OfferedOption } from "../protocol/service-option-ids.ts";
import { createsStations } from "../protocol/source-traits.ts";
import { isMusicService, type Source, SourceId } from "../protocol/sources.ts";

export type ServiceOption =
  | "ADD_TO_LIBRARY"
  | "REMOVE_FROM_LIBRARY"
  | "THUMBS_UP"
  | "THUMBS_DOWN"
  | "CREATE_STATION"
  | "ADD_TO_FAVORITES"
  | "REMOVE_FROM_FAVORITES";

/** Where a list was found: a source, and a container in it. */
export interface BrowseLocation {
  readonly sid: number;
  readonly cid: Verbatim | null;
}

/** A container, track, station or input, together with where it was found. */
export interface Item extends BrowseEntry {
  readonly sid: number;
  readonly parent: Verbatim | null;
  readonly options: readonly ServiceOption[];
  /** For a plain container: whether the options of its list show it to be a playlist or an album. */
  readonly offeredAs?: LibraryKind | undefined;
  /** The text of the search that found it. */
  readonly foundBy?: string;
}

export type Media = Source | Item;

const ITEM_TYPES: readonly Item["type"][] = ["Container", "Track", "Station", "AudioInput"];

/** An item with only the fields that are needed to open or play it. */
export function bareItem(type: Item["type"], { sid, cid }: BrowseLocation, key: Verbatim, name: Verbatim | null): Item {
  const details = { imageUrl: null, artist: null, album: null, albumId: null, options: [] };
  return { type, sid, parent: cid, key, name, kind: "FOLDER", playable: true, ...details };
}

export function toMedia(
  listed: BrowseEntry | Source,
  { sid, cid }: BrowseLocation,
  offered: readonly OfferedOption[],
): Media {
  if (listed.type === "Source") return listed;
  // Favourites and history do not say which device an input belongs to, so it is treated as a station.
  const isSaved = sid === SourceId.FAVORITES || sid === SourceId.HISTORY;
  const type = listed.type === "AudioInput" && isSaved ? "Station" : listed.type;
  const parent = type === "Container" ? null : cid;
  const isOffered = (kind: LibraryKind): boolean => offered.some((option) => option.endsWith(`_${kind}`));
  const isPlain = type === "Container" && listed.kind === "FOLDER" && listed.playable;
  const offeredAs = isPlain ? (["PLAYLIST", "ALBUM"] as const).find(isOffered) : undefined;
  const item = { ...listed, type, sid, parent, offeredAs };
  return { ...item, options: optionsFor(libraryKindOf(item), offered) };
}

export function nameOf(media: Media): string {
  return media.type === "Source" ? media.name : displayText(media.name ?? media.key);
}

export function insideOf(media: Media): BrowseLocation {
  return { sid: media.sid, cid: media.type === "Source" ? null : media.key };
}

export function optionsOf(media: Media): readonly ServiceOption[] {
  if (media.type !== "Source") return media.options;
  return createsStations(media.sid) ? ["CREATE_STATION"] : [];
}

export function locationOf({ type, sid, parent, key }: Item): Location {
  return type === "Container" ? { sid, cid: key, mid: null } : { sid, cid: parent, mid: key };
}

export function isPlaylist({ type, sid }: Item): boolean {
  return type === "Container" && sid === SourceId.PLAYLISTS;
}

export function libraryKindOf({ type, kind, sid, playable, offeredAs }: Omit<Item, "options">): LibraryKind | null {
  if (type !== "Container") return type === "AudioInput" ? null : type === "Track" ? "TRACK" : "STATION";
  if (kind === "ALBUM" || kind === "PLAYLIST") return kind;
  // The specification has no type for a service's playlist, and lists one as a plain container.
  return offeredAs ?? (kind === "FOLDER" && playable && isMusicService(sid) ? "PLAYLIST" : null);
}

/** A speaker gives one set of options for a whole list. This picks those that apply to one kind of entry. */
function optionsFor(kind: LibraryKind | null, offered: readonly OfferedOption[]): ServiceOption[] {
  return offered.flatMap((option): ServiceOption[] => {
    if (option === `ADD_${kind}`) return ["ADD_TO_LIBRARY"];
    if (option === `REMOVE_${kind}`) return ["REMOVE_FROM_LIBRARY"];
    const isForStations = option === "ADD_TO_FAVORITES" || option === "REMOVE_FROM_FAVORITES";
    return isForStations && kind === "STATION" ? [option] : [];
  });
}

export function nowPlayingOptions(offered: readonly OfferedOption[]): ServiceOption[] {
  return offered.filter(
    (option) =>
      option === "THUMBS_UP" ||
      option === "THUMBS_DOWN" ||
      option === "ADD_TO_FAVORITES" ||
      option === "REMOVE_FROM_FAVORITES",
  );
}

/** No id holds an image address: anybody can forge an id, and this server fetches images. */
export function encodeMediaId(media: Item | Pick<Source, "type" | "sid">): string {
  if (media.type === "Source") return encodeId("Source", media.sid);
  const { type, sid, key, name } = media;
  // A playlist can be renamed, and keeps its id.
  if (isPlaylist(media)) return encodeId(type, sid, key);
  if (type !== "Container") return encodeId(type, sid, key, name, media.parent);
  // Options come from the list that an item is in, and a client's cache holds one value for each id. The id of a
  // track holds its list. That of a container does not, so it holds the options.
  return encodeId(type, sid, key, name, media.kind, media.playable, media.artist, ...media.options);
}

/** Null for text that is no id at all. `wanted` describes `types` for the error about any other type. */
export function decodeItemId(id: string, wanted: string, types = ITEM_TYPES): Item | null {
  const decoded = decodeId(id);
  if (!decoded) return null;
  const type = types.find((allowed) => allowed === decoded.type);
  if (!type) throw wrongType(id, decoded.type, wanted);

  const [sid, key, name, ...rest] = decoded.parts;
  const text = (part: unknown): Verbatim | null => (typeof part === "string" && part !== "" ? verbatim(part) : null);
  const ownKey = text(key);
  if (typeof sid !== "number" || sid !== (sid | 0) || !ownKey) throw badInput(`The id ${quote(id)} is damaged.`);
  if (type !== "Container") return bareItem(type, { sid, cid: text(rest[0]) }, ownKey, text(name));

  const container = bareItem(type, { sid, cid: null }, ownKey, text(name));
  if (isPlaylist(container)) return { ...container, kind: "PLAYLIST" };
  const kind = CONTAINER_KINDS.find((known) => known === rest[0]) ?? "FOLDER";
  const options = rest.slice(3, 5).filter((part) => part === "ADD_TO_LIBRARY" || part === "REMOVE_FROM_LIBRARY");
  return { ...container, kind, playable: rest[1] === true, artist: text(rest[2]), options };
}
