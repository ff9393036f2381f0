import { type BrowsePage, rangeFrom, readBrowseEntry, readPage } from "../browse-results.ts";
import { type Command, read } from "../command.ts";
import { type Verbatim, verbatim } from "../escaping.ts";
import type { Frame } from "../frames.ts";
import { type Fields, flag, integer, listOf, positive, rawText, text } from "../values.ts";

export interface SearchCriterion {
  readonly scid: number;
  readonly name: string;
  readonly wildcard: boolean;
  /** This prefix plus the search text is the id of the container of all hits. */
  readonly allPrefix: Verbatim | null;
}

/** What `multi_search` found for one source and criterion. */
export interface SearchOutcome {
  readonly sid: number;
  readonly scid: number;
  readonly page: BrowsePage;
}

/** The prefix that the specification gives for the container of all hits. */
export const USUAL_HITS_PREFIX = verbatim("SEARCHED_TRACKS-");

function readCriterion(entry: Fields): SearchCriterion | null {
  const scid = integer(entry.scid);
  if (scid === null) return null;
  return {
    scid,
    name: text(entry.name) ?? `Criterion ${scid}`,
    wildcard: flag(entry.wildcard) ?? false,
    allPrefix: flag(entry.playable) ? rawText(entry.cid) : null,
  };
}

/** Reads `(1,2,3),(4,5,6)`. */
function readTuples(tuples = ""): number[][] {
  return Array.from(tuples.matchAll(/\(([-\d, ]+)\)/g), ([, inner = ""]) =>
    inner.split(",").map((part) => integer(part) ?? 0),
  );
}

/** The payload is one flat list, and `stats` says how many of its items belong to each search that worked. */
function readOutcomes(reply: Frame): SearchOutcome[] {
  const { items, options } = readPage(reply, readBrowseEntry);
  let taken = 0;
  const outcomes = readTuples(reply.message.stats).map(([sid = 0, scid = 0, returned = 0, count]) => {
    taken += returned;
    return { sid, scid, page: { items: items.slice(taken - returned, taken), count: positive(count), options } };
  });
  // Counts that do not add up would give one source's hits to another.
  return taken === items.length ? outcomes : [];
}

/** CLI specification 4.4.5. */
export const getSearchCriteria = (sid: number): Command<SearchCriterion[]> =>
  read("browse/get_search_criteria", { sid }, ({ payload }) => listOf(payload, readCriterion));

/** CLI specification 4.4.6. */
export const search = (sid: number, scid: number, text: string, start: number | null): Command<BrowsePage> =>
  read("browse/search", { sid, search: text, scid, range: rangeFrom(start) }, (reply) =>
    readPage(reply, readBrowseEntry),
  );

/** CLI specification 4.4.20. */
export const multiSearch = (sid: readonly number[], scid: readonly number[], text: string): Command<SearchOutcome[]> =>
  read("browse/multi_search", { search: text, sid, scid }, readOutcomes);
