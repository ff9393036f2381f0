import { hasCode } from "../../errors/failure.ts";
import type { Caller } from "../caller.ts";
import type { PageRequest, Slice } from "../lists/paging.ts";
import { type SearchCriterion, USUAL_HITS_PREFIX } from "../protocol/commands/search.ts";
import { isRefusal } from "../protocol/errors.ts";
import { appendText, displayText, type Verbatim, verbatim } from "../protocol/escaping.ts";
import { albumContainerIds } from "../protocol/source-traits.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { type Item, insideOf, type Media, nameOf } from "./media.ts";
import type { Search, SearchResult } from "./search.ts";
import type { Sources } from "./sources.ts";

/** How many hits to look through to find a track again when only its id is known. */
const HITS_SEARCHED: PageRequest = { offset: 0, first: 200 };

/** Browses and queues search hits. Speakers treat the container of all hits differently from other containers. */
export class SearchHits {
  constructor(
    private readonly search: Search,
    private readonly browser: LibraryBrowser,
    private readonly sources: Sources,
  ) {}

  /**
   * Lists a source or container. For the container of all hits it runs the search again, since some speakers answer a
   * browse of that container with the source's top menu.
   */
  async contents(media: Media, pageRequest: PageRequest, caller: Caller): Promise<Slice<Media>> {
    const mayHoldHits = media.type === "Container" && media.playable && media.name && media.key.endsWith(media.name);
    const result = mayHoldHits ? await this.#searchForContainer(media.sid, media.key, caller) : null;
    return result
      ? this.search.items(result, pageRequest, caller)
      : this.browser.items(insideOf(media), pageRequest, caller);
  }

  /**
   * Yields the containers to try when queueing a track, likeliest first. Devices differ in which one they accept for a
   * search hit. Later ones cost extra reads, so they are worked out only when needed.
   */
  async *containersOf(track: Item, caller: Caller): AsyncGenerator<Verbatim> {
    const { sid, parent, foundBy = nameOf(track) } = track;
    yield parent ?? appendText(USUAL_HITS_PREFIX, foundBy);
    const result = parent
      ? await this.#searchForContainer(sid, parent, caller)
      : await this.#byTrack(sid, foundBy, caller);
    if (parent && !result) return;
    const albumId = track.albumId ?? (result && (await this.#albumOf(track, result, caller)));
    if (albumId) yield* albumContainerIds(sid, albumId);
  }

  /** An id does not hold the album, so after a restart the search has to be run again. */
  async #albumOf({ key }: Item, result: SearchResult, caller: Caller): Promise<Verbatim | null> {
    const hits = (await this.search.items(result, HITS_SEARCHED, caller)).entries.map(({ item }) => item);
    return hits.find((hit): hit is Item => hit.type === "Track" && hit.key === key)?.albumId ?? null;
  }

  /** If `cid` is a container of all hits, returns the search that it belongs to. */
  async #searchForContainer(sid: number, cid: Verbatim, caller: Caller): Promise<SearchResult | null> {
    const found = await this.#criterion(
      sid,
      ({ allPrefix }) => allPrefix !== null && cid.startsWith(allPrefix),
      caller,
    );
    return found && { ...found, text: displayText(verbatim(cid.slice(found.criterion.allPrefix?.length))) };
  }

  async #byTrack(sid: number, text: string, caller: Caller): Promise<SearchResult | null> {
    const found = await this.#criterion(sid, ({ name }) => /track|song/i.test(name), caller);
    return found && { ...found, text };
  }

  async #criterion(
    sid: number,
    fits: (criterion: SearchCriterion) => boolean,
    caller: Caller,
  ): Promise<Omit<SearchResult, "text"> | null> {
    const source = await this.sources.bySid(sid, caller);
    if (!source) return null;
    const criteria = await this.search.criteria(source, caller).catch((error: unknown) => {
      if (isRefusal(error) && !hasCode(error, "BUSY")) return [];
      throw error;
    });
    const criterion = criteria.find(fits);
    return criterion ? { source, criterion } : null;
  }
}
