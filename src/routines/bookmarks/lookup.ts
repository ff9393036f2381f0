import { hasCode } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import { type Item, type Media, nameOf } from "../../heos/library/media.ts";
import { verbatim } from "../../heos/protocol/escaping.ts";
import { albumContainerIds } from "../../heos/protocol/source-traits.ts";
import { SourceId } from "../../heos/protocol/sources.ts";
import type { MediaReference } from "../store/format.ts";
import type { StationBookmark, TrackBookmark } from "./bookmark.ts";

/** How far into a queue or a container a track is looked for. */
export const MAX_ITEMS_SEARCHED = 1000;

type Library = Pick<Heos, "browser" | "sources">;

/** The first container that holds the track: one of `known`, or else its album. */
export async function findContainer(
  library: Library,
  track: TrackBookmark,
  known: readonly MediaReference[],
): Promise<MediaReference | null> {
  const holdsTrack = async ({ sourceId, id }: MediaReference): Promise<boolean> =>
    (await itemsIn(library, sourceId, id)).some((item) => item.type === "Track" && item.key === track.mediaId);
  for (const container of known) if (await holdsTrack(container)) return container;
  for (const album of await albumsOf(library, track)) if (await holdsTrack(album)) return album;
  return null;
}

/** A station by its name, among the favourites or else in the history. */
export async function findStation(library: Library, { title, mediaId }: StationBookmark): Promise<Item | null> {
  const among = (items: readonly Item[]): Item | undefined => {
    const stations = items.filter(({ type }) => type === "Station");
    return stations.find(({ key }) => key === mediaId) ?? stations.find((station) => nameOf(station) === title);
  };
  return (
    among(await itemsIn(library, SourceId.FAVORITES, null)) ??
    among(await itemsIn(library, SourceId.HISTORY, "STATIONS")) ??
    null
  );
}

/** Now-playing gives all local music one source, so each media server may be the one. */
async function albumsOf({ sources }: Library, { sourceId, albumId }: TrackBookmark): Promise<MediaReference[]> {
  if (sourceId === undefined || albumId === undefined) return [];
  const servers = sourceId === SourceId.LOCAL_MUSIC ? await sources.nestedIn(sourceId, SERVER) : [];
  return [...servers.map(({ sid }) => sid), sourceId].flatMap((sid) =>
    albumContainerIds(sid, verbatim(albumId)).map((id) => ({ sourceId: sid, id })),
  );
}

/** A list that the speaker refuses holds nothing. */
export async function itemsIn({ browser }: Library, sid: number, cid: string | null): Promise<Item[]> {
  try {
    const place = { sid, cid: cid === null ? null : verbatim(cid) };
    const { entries } = await browser.items(place, { offset: 0, first: MAX_ITEMS_SEARCHED }, SERVER);
    return entries.map(({ item }): Media => item).filter((media) => media.type !== "Source");
  } catch (error) {
    if (hasCode(error, "NOT_FOUND", "HEOS_ERROR", "UNSUPPORTED", "BAD_INPUT", "SIGNED_OUT")) return [];
    throw error;
  }
}
