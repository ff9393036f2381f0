import { type BrowsePage, rangeFrom, readBrowseEntry, readPage } from "../browse-results.ts";
import { asSent, type Command, read, write } from "../command.ts";
import type { Verbatim } from "../escaping.ts";
import { readSource, type Source, SourceId, takesRange } from "../sources.ts";
import { type Fields, imageUrl, listOf, positive } from "../values.ts";

export interface Image {
  readonly url: string;
  readonly width: number;
}

function readImage(entry: Fields): Image | null {
  const url = imageUrl(entry.image_url);
  const width = positive(entry.width);
  return url && width ? { url, width } : null;
}

/**
 * CLI specification 4.4.1. `refresh` causes many `sources_changed` events, so never use it in response to that event.
 */
export const getSources = (refresh: boolean): Command<Source[]> =>
  read("browse/get_music_sources", { refresh: refresh ? "on" : null }, ({ payload }) => listOf(payload, readSource));

/** CLI specification 4.4.3 and 4.4.4. */
export const browse = (sid: number, cid: Verbatim | null, start: number | null): Command<BrowsePage> =>
  read(
    "browse/browse",
    { sid, cid: asSent(cid), range: start !== 0 || takesRange(sid, cid !== null) ? rangeFrom(start) : null },
    (reply) => readPage(reply, readBrowseEntry),
  );

/** CLI specification 4.4.17. */
export const getAlbumImages = (sid: number, albumId: Verbatim): Command<Image[]> =>
  read("browse/retrieve_metadata", { sid, cid: asSent(albumId) }, ({ payload }) =>
    listOf(payload, (album) => album).flatMap((album) => listOf(album.images, readImage)),
  );

/** CLI specification 4.4.14. */
export const renamePlaylist = (cid: Verbatim, name: string): Command =>
  write("browse/rename_playlist", { sid: SourceId.PLAYLISTS, cid: asSent(cid), name });

/** CLI specification 4.4.15. */
export const deletePlaylist = (cid: Verbatim): Command =>
  write("browse/delete_playlist", { sid: SourceId.PLAYLISTS, cid: asSent(cid) });
