import { isDeepStrictEqual } from "node:util";
import type { Caller } from "../caller.ts";
import { PAGE_SIZE, type Page } from "../protocol/browse-results.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";
import type { CacheRegion } from "./cache.ts";

/** The part of a list that somebody asked for. */
export interface PageRequest {
  readonly offset: number;
  readonly first: number;
}

export interface Slice<T> {
  readonly entries: readonly { readonly index: number; readonly item: T }[];
  readonly hasMore: boolean;
  readonly total: number | null;
}

/** A list that a speaker hands out in pages, of a size that it chooses and does not announce. */
export interface PagedList<Raw, Item> {
  readonly region: CacheRegion;
  readonly name: string;
  /** Whether the list accepts a range. If false, a range is tried only when the first reply says that there is more. */
  readonly takesRange: boolean;
  readPage(start: number, caller: Caller): Promise<Page<Raw>>;
  present(raw: Raw, page: Page<Raw>, index: number): Item;
}

interface PlacedPage<T> extends Page<T> {
  readonly start: number;
}

const EMPTY_PAGE: Page<never> = { items: [], count: null, options: [] };

/**
 * Reads the page at `start`. Some devices refuse the first range of an empty list, or perhaps of a short one, so the
 * list is then asked for without a range. `noDataIsEmpty` says whether "no such data" can mean an empty list here.
 */
export async function readPageOrEmpty<T>(
  read: (start: number | null) => Promise<Page<T>>,
  start: number,
  noDataIsEmpty: boolean,
): Promise<Page<T>> {
  const { OUT_OF_RANGE, NO_DATA } = HeosError;
  if (start > 0) return read(start);
  try {
    return await read(0);
  } catch (error) {
    if (noDataIsEmpty && isRefusal(error, NO_DATA)) return EMPTY_PAGE;
    if (!isRefusal(error, OUT_OF_RANGE)) throw error;
  }
  return read(null).catch((error: unknown) => {
    if (isRefusal(error, OUT_OF_RANGE, NO_DATA)) return EMPTY_PAGE;
    throw error;
  });
}

/** Reads pages until it has the requested items, and knows whether more follow. */
export async function readSlice<Raw, Item>(
  list: PagedList<Raw, Item>,
  { offset, first }: PageRequest,
  caller: Caller,
): Promise<Slice<Item>> {
  const entries: { index: number; item: Item }[] = [];
  let total: number | null = null;
  let index = offset;
  while (total === null || index < total) {
    const page = await pageAt(list, index, caller);
    // A count below what has been read already cannot be right.
    const count = entries.length > 0 && (page.count ?? 0) < index ? null : page.count;
    total = count ?? (page.start === 0 && page.items.length === 0 ? 0 : total);
    const end = page.start + page.items.length;
    if (index >= end) break;
    for (; index < end; index++) {
      const raw = page.items[index - page.start];
      if (raw === null || raw === undefined) continue;
      if (entries.length === first) return { entries, hasMore: true, total };
      entries.push({ index, item: list.present(raw, page, index) });
    }
    if (entries.length === first && total !== null) return { entries, hasMore: index < total, total };
  }
  return { entries, hasMore: false, total };
}

/** The page that holds `index`, or an empty one if there is none. */
export async function pageAt<Raw>(
  list: PagedList<Raw, unknown>,
  index: number,
  caller: Caller,
): Promise<PlacedPage<Raw>> {
  if (list.takesRange) return coveringPage(list, index, caller);
  const top = await pageFrom(list, 0, caller);
  if (index < top.items.length || top.count === top.items.length) return top;
  const page = await coveringPage(list, index, caller);
  // A speaker that ignores the range sends the first reply again.
  return page.start > 0 && isDeepStrictEqual(page.items[0], top.items[0]) ? { ...page, items: [] } : page;
}

/** A cached page that happens to cover `index`, or else the one that starts there. */
async function coveringPage<Raw>(
  list: PagedList<Raw, unknown>,
  index: number,
  caller: Caller,
): Promise<PlacedPage<Raw>> {
  for (let start = index; start >= 0 && start > index - PAGE_SIZE; start--) {
    if (!list.region.isFresh(nameOf(list, start))) continue;
    const page = await pageFrom(list, start, caller);
    if (index < page.start + page.items.length || (page.count !== null && index >= page.count)) return page;
    break;
  }
  return pageFrom(list, index, caller);
}

function nameOf(list: PagedList<unknown, unknown>, start: number): string {
  return `${start} ${list.name}`;
}

function pageFrom<Raw>(list: PagedList<Raw, unknown>, start: number, caller: Caller): Promise<PlacedPage<Raw>> {
  return list.region.get(nameOf(list, start), caller, (reader) => readPlaced(list, start, reader));
}

async function readPlaced<Raw>(list: PagedList<Raw, unknown>, start: number, caller: Caller): Promise<PlacedPage<Raw>> {
  try {
    const page = await list.readPage(start, caller);
    // A reply that holds the whole list has ignored the range.
    const isWhole = page.items.length === page.count || (!list.takesRange && start === 0 && page.count === null);
    if (isWhole) return { ...page, start: 0, count: page.items.length };
    const isCountTooLow = page.items.length > 0 && (page.count ?? 0) < start + page.items.length;
    return { ...page, start, count: isCountTooLow ? null : page.count };
  } catch (error) {
    // HEOS does not document the reply to a range past the end, or on a list without ranges. After the first page,
    // these refusals can only mean that there are no more items.
    if (start === 0 || !isRefusal(error, HeosError.OUT_OF_RANGE, HeosError.NO_DATA, HeosError.BAD_ARGUMENTS))
      throw error;
    return { ...EMPTY_PAGE, start };
  }
}
