import { LRUCache } from "lru-cache";
import { hasCode } from "../../errors/failure.ts";
import { decodeId } from "../../ids/encoding.ts";
import { findByName, type Labels, notFound } from "../../ids/lookup.ts";
import type { Caller } from "../caller.ts";
import { SourceId } from "../protocol/sources.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { decodeItemId, encodeMediaId, type Item, isPlaylist, type Media, nameOf } from "./media.ts";
import type { Sources } from "./sources.ts";

/** Hands out ids, and turns them back into media. */
export class MediaIds {
  /** Recently listed items. An id is enough to open or play an item, but lacks details such as its image. */
  readonly #seen = new LRUCache<string, Item>({
    maxSize: 3 * 1024 * 1024,
    sizeCalculation: (item, id) => 200 + 2 * id.length + (item.imageUrl?.length ?? 0) + (item.album?.length ?? 0),
  });
  /** Ids are long, so each is encoded once and shared by every place in a result that repeats it. */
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

  /** `reference` is an id, or the name of a favourite or a playlist. */
  async playable(reference: string, caller: Caller): Promise<Item> {
    if (decodeId(reference)) return this.item(reference, "playable Media");
    const lists = [SourceId.FAVORITES, SourceId.PLAYLISTS].map((sid) => this.builtIn(sid, caller));
    const saved = await Promise.all(lists).catch((error: unknown) => {
      // Without an account there are none.
      if (hasCode(error, "SIGNED_OUT")) return [];
      throw error;
    });
    // HEOS lets one station be a favourite twice.
    const items = [...new Map(saved.flat().map((item) => [this.idOf(item), item])).values()];
    const labelsOf = (item: Item): Labels => ({ ids: [this.idOf(item)], name: nameOf(item) });
    const found = findByName("favourite or playlist", reference, items, labelsOf);
    if (found) return found;
    throw notFound("favourite, playlist or media id", reference, items.map(nameOf));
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
