import type { Caller } from "../caller.ts";
import { type Cache, CacheRegion } from "../lists/cache.ts";
import { type PagedList, type PageRequest, pageAt, readPageOrEmpty, readSlice, type Slice } from "../lists/paging.ts";
import type { BrowseEntry } from "../protocol/browse-results.ts";
import type { Command } from "../protocol/command.ts";
import { browse, getAlbumImages, type Image } from "../protocol/commands/browse.ts";
import { isNotOffered } from "../protocol/errors.ts";
import { type Source, SourceId, takesRange } from "../protocol/sources.ts";
import type { Account } from "../state/account.ts";
import { type BrowseLocation, type Item, type Media, toMedia } from "./media.ts";

export const WHOLE_LIST: PageRequest = { offset: 0, first: 10_000 };

/** Reads the lists of the library through the cache. */
export class LibraryBrowser {
  readonly #general: CacheRegion;
  /** Each built-in list has its own cache region, so that a change to one does not clear the others. */
  readonly #builtIn: ReadonlyMap<number, CacheRegion>;

  constructor(
    private readonly account: Account,
    cache: Cache,
  ) {
    const { PLAYLISTS, HISTORY, INPUTS, FAVORITES } = SourceId;
    this.#general = new CacheRegion(cache);
    this.#builtIn = new Map([PLAYLISTS, HISTORY, INPUTS, FAVORITES].map((sid) => [sid, new CacheRegion(cache)]));
  }

  regionOf(sid: number): CacheRegion {
    return this.#builtIn.get(sid) ?? this.#general;
  }

  clearAll(): void {
    for (const region of [this.#general, ...this.#builtIn.values()]) region.clear();
  }

  items(where: BrowseLocation, pageRequest: PageRequest, caller: Caller): Promise<Slice<Media>> {
    return readSlice(this.#list(where), pageRequest, caller);
  }

  /** The whole top level of a source. Use it only for the short built-in lists. */
  async top(sid: number, caller: Caller): Promise<Media[]> {
    const { entries } = await this.items({ sid, cid: null }, WHOLE_LIST, caller);
    return entries.map(({ item }) => item);
  }

  /** A folder on a Windows share is listed as not playable. Only browsing into it shows whether it is. */
  async provesPlayable({ sid, key }: Item, caller: Caller): Promise<boolean> {
    const { options } = await pageAt(this.#list({ sid, cid: key }), 0, caller);
    return options.includes("PLAYABLE_CONTAINER");
  }

  async images({ type, kind, sid, key, albumId }: Item, caller: Caller): Promise<readonly Image[]> {
    const album = albumId ?? (type === "Container" && kind === "ALBUM" ? key : null);
    return album ? this.readIfOffered(this.regionOf(sid), getAlbumImages(sid, album), [], caller) : [];
  }

  /** A cached read of something that not every source or device has. */
  readIfOffered<T>(region: CacheRegion, command: Command<T>, otherwise: T, caller: Caller): Promise<T> {
    return region.get(command.line, caller, (reader) =>
      this.account.send(command, reader).catch((error: unknown) => {
        if (isNotOffered(error)) return otherwise;
        throw error;
      }),
    );
  }

  #list(where: BrowseLocation): PagedList<BrowseEntry | Source, Media> {
    const { sid, cid } = where;
    return {
      region: this.regionOf(sid),
      name: `browse ${sid} ${cid ?? ""}`,
      takesRange: takesRange(sid, cid !== null),
      readPage: (start, caller) =>
        readPageOrEmpty((from) => this.account.send(browse(sid, cid, from), caller), start, this.#builtIn.has(sid)),
      present: (listed, page) => toMedia(listed, where, page.options),
    };
  }
}
