import { LRUCache } from "lru-cache";
import { notFound } from "../../ids/lookup.ts";
import type { Caller } from "../caller.ts";
import { SourceId } from "../protocol/sources.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { decodeItemId, encodeMediaId, type Item, isPlaylist, type Media } from "./media.ts";
import type { Sources } from "./sources.ts";

/** Hands out ids, and turns them back into media. */
export class MediaIds {
  /** An id is enough to open or play an item. This adds the rest, such as its image, for those seen lately. */
  readonly #seen = new LRUCache<string, Item>({
    maxSize: 3 * 1024 * 1024,
    sizeCalculation: (item, id) => 200 + 2 * id.length + (item.imageUrl?.length ?? 0) + (item.album?.length ?? 0),
  });
  /** Ids are long, so however often a result repeats one, it holds one copy. */
  readonly #ids = new WeakMap<Media, string>();

  constructor(
    private readonly browser: LibraryBrowser,
    private readonly sources: Sources,
  ) {}

  idOf(media: Media): string {
    const known = this.#ids.get(media);
    if (known) return known;
    const id = encodeMediaId(media);
    this.#ids.set(media, id);
    if (media.type === "Source") this.sources.remember(media);
    else this.#seen.set(id, media);
    return id;
  }

  /** `wanted` describes `types`, for the error about an id of another type. */
  item(id: string, wanted: string, types?: readonly Item["type"][]): Item {
    const item = decodeItemId(id, wanted, types);
    if (!item) throw notFound("media with the id", id);
    return this.#seen.get(id) ?? item;
  }

  async container(id: string, caller: Caller): Promise<Item | null> {
    const container = decodeItemId(id, "a Container", ["Container"]);
    if (!container) return null;
    if (!isPlaylist(container)) return this.#seen.get(id) ?? container;
    return (await this.builtIn(SourceId.PLAYLISTS, caller)).find(({ key }) => key === container.key) ?? null;
  }

  /** All playlists, or all favourites. */
  async builtIn(sid: number, caller: Caller): Promise<Item[]> {
    return (await this.browser.top(sid, caller)).filter((media) => media.type !== "Source");
  }
}
