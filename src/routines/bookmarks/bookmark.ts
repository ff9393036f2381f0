import type { NowPlaying } from "../../heos/protocol/playback.ts";
import { resumptionOf } from "../../heos/protocol/source-traits.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Bookmark } from "../store/format.ts";

export type TrackBookmark = Extract<Bookmark, { kind: "TRACK" }>;
export type StationBookmark = Extract<Bookmark, { kind: "STATION" }>;
export type InputBookmark = Extract<Bookmark, { kind: "INPUT" }>;

/** What now-playing alone reveals of how to play it again. Null where that cannot be done. */
export function bookmarkOf(media: NowPlaying | null): Bookmark | null {
  if (!media) return null;
  const { sid, mid, albumId, title, station, queuePosition, isUrl } = media;
  const resumption = resumptionOf(media);
  if (resumption === "NEVER") return null;
  if (resumption === "INPUT") return mid && { kind: "INPUT", title: station ?? title, mediaId: mid };
  if (resumption === "QUEUE") {
    const album = sid !== null && albumId !== null ? { sourceId: sid, albumId } : {};
    return queuePosition ? { kind: "TRACK", title, mediaId: mid, queuePosition, ...(isUrl ? { isUrl } : album) } : null;
  }
  const mediaId = resumption === "STATION_BY_ALBUM_ID" ? (albumId ?? mid) : mid;
  return mediaId === null || sid === null ? null : { kind: "STATION", title: station, mediaId, sourceId: sid };
}

/** Scenes of the first release mark a URL only by its label. */
export function isUrl(bookmark: Bookmark | null): bookmark is TrackBookmark & { readonly isUrl?: true } {
  return bookmark?.kind === "TRACK" && (bookmark.isUrl === true || bookmark.title === "Url Stream");
}

/** URLs all look alike, so for one of them this says only that a URL is loaded at its position. */
export function isLoaded({ nowPlaying }: Player, bookmark: Bookmark): boolean {
  const loaded = bookmarkOf(nowPlaying.value);
  if (loaded?.kind !== bookmark.kind) return false;
  if (loaded.kind === "TRACK" && bookmark.kind === "TRACK") {
    const hasOwnId = bookmark.mediaId !== null && bookmark.mediaId !== "1";
    if (!hasOwnId && loaded.queuePosition !== bookmark.queuePosition) return false;
  }
  return bookmark.kind === "STATION" && bookmark.title
    ? loaded.title === bookmark.title
    : loaded.mediaId === bookmark.mediaId;
}
