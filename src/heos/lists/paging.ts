import type { Caller } from "../../common/caller.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";
import { PAGE_SIZE, type Page } from "../protocol/listings.ts";
import type { Shelf } from "./cache.ts";

/** The part of a list that somebody asked for. */
export interface Window {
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
  readonly shelf: Shelf;
  readonly name: string;
  /** Without ranges, the first reply is all there is. */
  readonly takesRange: boolean;
  readPage(start: number, caller: Caller): Promise<Page<Raw>>;
  present(raw: Raw, page: Page<Raw>, index: number): Item;
}

interface PlacedPage<T> extends Page<T> {
  readonly start: number;
}

/** Reads pages until the window is full, and no further than it takes to know whether more follows. */
export async function readSlice<Raw, Item>(
  list: PagedList<Raw, Item>,
  { offset, first }: Window,
  caller: Caller,
): Promise<Slice<Item>> {
  const entries: { index: number; item: Item }[] = [];
  let total: number | null = null;
  let index = offset;
  while (total === null || index < total) {
    const page = await pageAt(list, index, caller);
    total = page.count ?? (page.start === 0 && page.items.length === 0 ? 0 : total);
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

/** The page that holds `index`: a cached one that happens to cover it, or else the one that starts there. */
export async function pageAt<Raw>(
  list: PagedList<Raw, unknown>,
  index: number,
  caller: Caller,
): Promise<PlacedPage<Raw>> {
  const nameAt = (start: number): string => `${start} ${list.name}`;
  const get = (start: number): Promise<PlacedPage<Raw>> =>
    list.shelf.get(nameAt(start), caller, (reader) => readPlaced(list, start, reader));

  if (!list.takesRange) return get(0);
  for (let start = index; start >= 0 && start > index - PAGE_SIZE; start--) {
    if (!list.shelf.isFresh(nameAt(start))) continue;
    const page = await get(start);
    if (index < page.start + page.items.length || (page.count !== null && index >= page.count)) return page;
    break;
  }
  return get(index);
}

async function readPlaced<Raw>(list: PagedList<Raw, unknown>, start: number, caller: Caller): Promise<PlacedPage<Raw>> {
  try {
    const page = await list.readPage(start, caller);
    // A reply that holds the whole list has ignored the range.
    const isWhole = !list.takesRange || page.items.length === page.count;
    return isWhole ? { ...page, start: 0, count: page.items.length } : { ...page, start };
  } catch (error) {
    // What a range past the end gives is not documented; these two refusals can mean nothing else.
    if (start === 0 || !isRefusal(error, HeosError.OUT_OF_RANGE, HeosError.NO_DATA)) throw error;
    return { start, items: [], count: null, options: [] };
  }
}
