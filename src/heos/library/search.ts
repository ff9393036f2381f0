import { waitAtMost } from "../../async/wait.ts";
import { Failure, quote } from "../../errors/failure.ts";
import { badInput, checkName, checkText } from "../../errors/validation.ts";
import { foldName } from "../../ids/lookup.ts";
import type { Caller } from "../caller.ts";
import { type PageRequest, readPageOrEmpty, readSlice, type Slice } from "../lists/paging.ts";
import type { BrowseEntry, BrowsePage } from "../protocol/browse-results.ts";
import * as commands from "../protocol/commands/search.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";
import { appendText, speakerText } from "../protocol/escaping.ts";
import { type Source, SourceId } from "../protocol/sources.ts";
import type { House } from "../state/house.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { bareItem, type Item, type Media, toMedia } from "./media.ts";
import type { Sources } from "./sources.ts";

/** A combined search is as slow as its slowest source. After this long, each source is asked by itself. */
const WAIT_FOR_COMBINED_MS = 10_000;

export interface SearchResult {
  readonly source: Source;
  readonly criterion: commands.SearchCriterion;
  readonly text: string;
  /** Reads the first page of every result of this search with one `multi_search` command. */
  readonly combined?: (caller: Caller) => Promise<readonly commands.SearchOutcome[]>;
}

export interface SearchRequest {
  readonly text: string;
  readonly sources?: readonly string[] | null | undefined;
  readonly criteria?: readonly string[] | null | undefined;
}

export class Search {
  /** The session whose speaker turned out not to have a combined search. */
  #sessionWithoutCombined: unknown = null;

  constructor(
    private readonly house: House,
    private readonly browser: LibraryBrowser,
    private readonly sources: Sources,
  ) {}

  async criteria({ sid, available }: Source, caller: Caller): Promise<readonly commands.SearchCriterion[]> {
    try {
      return await this.browser.readIfOffered(this.browser.regionOf(sid), commands.getSearchCriteria(sid), [], caller);
    } catch (error) {
      // Some services without a linked account can be searched all the same. The others refuse.
      if (!available && isRefusal(error)) return [];
      throw error;
    }
  }

  async inSource(source: Source, rawText: string, by: string, caller: Caller): Promise<SearchResult> {
    const text = checkName("The search text", rawText);
    checkText("by", by);
    const criteria = await this.criteria(source, caller);
    if (criteria.length === 0) throw new Failure("UNSUPPORTED", `${quote(source.name)} cannot be searched.`);
    const criterion = criteria.find((each) => isCalled(each, by));
    if (criterion) return { source, criterion, text };
    const known = criteria.map(({ name }) => quote(name)).join(", ");
    throw badInput(`${quote(source.name)} cannot be searched by ${quote(by)}, only by ${known}.`);
  }

  /** Searches several sources. If one fails, its error goes to `report` and the others are still searched. */
  async across(request: SearchRequest, caller: Caller, report: (failure: Failure) => void): Promise<SearchResult[]> {
    const text = checkName("The search text", request.text);
    for (const name of request.criteria ?? []) checkText("A criterion", name);
    const sources = request.sources
      ? await Promise.all(request.sources.map((reference) => this.sources.get(reference, caller)))
      : await this.#searchable(caller);

    const resultsOf = async (source: Source): Promise<SearchResult[]> => {
      try {
        return (await this.criteria(source, caller))
          .filter((criterion) => request.criteria?.some((name) => isCalled(criterion, name)) ?? true)
          .map((criterion) => ({ source, criterion, text }));
      } catch (error) {
        if (!(error instanceof Failure) || !this.house.client.isConnected) throw error;
        report(new Failure(error.code, `${quote(source.name)} was not searched. ${error.message}`, error.details));
        return [];
      }
    };
    const distinct = new Map(sources.map((source) => [source.sid, source])).values();
    const results = (await Promise.all(Array.from(distinct, resultsOf))).flat();
    if (results.length < 2) return results;
    let outcomes: Promise<readonly commands.SearchOutcome[]> | undefined;
    const combined: SearchResult["combined"] = (reader) => {
      outcomes ??= this.#searchCombined(results, text, reader);
      return outcomes;
    };
    return results.map((result) => ({ ...result, combined }));
  }

  items(result: SearchResult, pageRequest: PageRequest, caller: Caller): Promise<Slice<Media>> {
    const { sid } = result.source;
    const all = this.all(result);
    return readSlice<BrowseEntry | Source, Media>(
      {
        region: this.browser.regionOf(sid),
        name: `search ${sid} ${result.criterion.scid} ${result.text}`,
        takesRange: true,
        readPage: (start, reader) => this.#readPage(result, start, reader),
        // A track is queued from the container of all hits. A station takes no container after a search.
        present: (listed, page) => ({
          ...toMedia(listed, { sid, cid: listed.type === "Track" ? (all?.key ?? null) : null }, page.options),
          foundBy: result.text,
        }),
      },
      pageRequest,
      caller,
    );
  }

  all({ source, criterion, text }: SearchResult): Item | null {
    if (!criterion.allPrefix) return null;
    const name = speakerText(text);
    return bareItem("Container", { sid: source.sid, cid: null }, appendText(criterion.allPrefix, text), name);
  }

  async #searchable(caller: Caller): Promise<Source[]> {
    const top = await this.sources.all(caller);
    // TuneIn works without an account.
    const services = top.filter(
      ({ kind, available, sid }) => kind === "MUSIC_SERVICE" && (available || sid === SourceId.TUNEIN),
    );
    const servers = await this.sources.nestedIn(SourceId.LOCAL_MUSIC, caller).catch((): Source[] => []);
    // Local music is searched server by server, where there are any.
    return [...services, ...(servers.length > 0 ? servers : top.filter(({ sid }) => sid === SourceId.LOCAL_MUSIC))];
  }

  async #readPage(
    { source, criterion, text, combined }: SearchResult,
    start: number,
    caller: Caller,
  ): Promise<BrowsePage> {
    const outcomes = start === 0 ? await combined?.(caller) : [];
    const page = outcomes?.find(({ sid, scid }) => sid === source.sid && scid === criterion.scid)?.page;
    if (page && (page.items.length > 0 || page.count === null)) return page;
    // The combined search had nothing for this source. Asking it separately gives retries and a specific error.
    const read = (from: number | null): Promise<BrowsePage> =>
      this.house.account.send(commands.search(source.sid, criterion.scid, text, from), caller);
    return readPageOrEmpty(read, start, true);
  }

  /** Returns an empty list if `multi_search` is unknown, fails or is too slow. Each source is then asked separately. */
  async #searchCombined(
    results: readonly SearchResult[],
    text: string,
    caller: Caller,
  ): Promise<commands.SearchOutcome[]> {
    const { client, clock } = this.house;
    const { session } = client;
    let outcomes: commands.SearchOutcome[] = [];
    if (session === this.#sessionWithoutCombined) return outcomes;
    const sids = [...new Set(results.map(({ source }) => source.sid))];
    const scids = [...new Set(results.map(({ criterion }) => criterion.scid))];
    const ask = async (): Promise<void> => {
      try {
        outcomes = await client.send(commands.multiSearch(sids, scids, text), caller);
      } catch (error) {
        if (isRefusal(error, HeosError.UNKNOWN_COMMAND)) this.#sessionWithoutCombined = session;
      }
    };
    await waitAtMost(clock, WAIT_FOR_COMBINED_MS, ask());
    return outcomes;
  }
}

function isCalled({ name, scid }: commands.SearchCriterion, wanted: string): boolean {
  return [foldName(name), String(scid)].includes(foldName(wanted));
}
