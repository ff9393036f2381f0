import { isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import { hasCode } from "../../errors/failure.ts";
import { findByReference, notFound } from "../../ids/lookup.ts";
import { Cell } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import { getSources } from "../protocol/commands/browse.ts";
import { isNotOffered, isRefusal } from "../protocol/errors.ts";
import { type Source, SourceId, withLastGood } from "../protocol/sources.ts";
import type { House } from "../state/house.ts";
import { Refresher } from "../state/refresher.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { encodeMediaId, type Media } from "./media.ts";

const MAX_SOURCES = 256;
const READ_AGAIN_MS = 5000;

/** The sources: the top-level list, which is kept live, and those nested in it, which are found on demand. */
export class Sources {
  readonly refresher: Refresher;
  readonly #top = new Cell<readonly Source[] | null>(null, isDeepStrictEqual);
  /** The nested sources whose ids have been given to clients. */
  readonly #seen = new LRUCache<number, Source>({ max: MAX_SOURCES });
  readonly #reads = { begun: 0, shown: 0 };

  constructor(
    private readonly house: House,
    private readonly browser: LibraryBrowser,
  ) {
    this.refresher = new Refresher(house.clock, (caller) => this.#read(false, caller));
  }

  /** Answers from memory. If a read is under way, it waits for that, but only until the read is overdue. */
  all(caller: Caller): readonly Source[] | Promise<readonly Source[]> {
    const known = caller.read(this.#top);
    const reading = known ? this.refresher.pendingBriefly : this.refresher.refresh();
    return reading?.then(() => this.#top.value ?? []) ?? known ?? [];
  }

  /** A top-level source, from memory. */
  listed(sid: number | null, caller: Caller): Source | null {
    return caller.read(this.#top)?.find((source) => source.sid === sid) ?? null;
  }

  /** Makes the speaker fetch its sources from the HEOS cloud again. */
  async refresh(caller: Caller): Promise<readonly Source[]> {
    await this.house.account.renew();
    await this.#read(true, caller).catch((error: unknown) => {
      // Firmware before 2024 does not know the argument.
      if (!isNotOffered(error)) throw error;
      return this.refresher.refresh();
    });
    this.browser.clearAll();
    return this.#top.value ?? [];
  }

  remember(source: Source): void {
    this.#seen.set(source.sid, source);
  }

  async bySid(sid: number, caller: Caller): Promise<Source | null> {
    return this.listed(sid, caller) ?? this.#seen.get(sid) ?? this.find(encodeMediaId({ type: "Source", sid }), caller);
  }

  async find(reference: string, caller: Caller): Promise<Source | null> {
    const among = (sources: readonly Source[]): Source | null =>
      findByReference("Source", reference, sources, (source) => ({
        ids: [encodeMediaId(source)],
        name: source.name,
        number: source.sid,
      }));
    const top = among(caller.read(this.#top) ?? []) ?? among(await this.all(caller));
    if (top) return top;
    const [servers, devices] = await Promise.all([
      this.nestedIn(SourceId.LOCAL_MUSIC, caller),
      this.nestedIn(SourceId.INPUTS, caller),
    ]);
    const nested = among([...servers, ...devices]);
    if (nested) return nested;
    // A speaker's USB drives lie one level deeper.
    const hosts = servers.filter(({ kind }) => kind === "HEOS_SERVER");
    return among((await Promise.all(hosts.map(({ sid }) => this.nestedIn(sid, caller)))).flat());
  }

  async get(reference: string, caller: Caller): Promise<Source> {
    const source = await this.find(reference, caller);
    if (source) return source;
    throw notFound(
      "source",
      reference,
      this.#top.value?.map(({ name }) => name),
    );
  }

  async nestedIn(sid: number, caller: Caller): Promise<Source[]> {
    const items = await this.browser.top(sid, caller).catch((error: unknown): Media[] => {
      if (isRefusal(error) && !hasCode(error, "BUSY")) return [];
      throw error;
    });
    return items.filter((item) => item.type === "Source");
  }

  async #read(refresh: boolean, caller: Caller): Promise<void> {
    const number = ++this.#reads.begun;
    const listed = await this.house.client.send(getSources(refresh), caller);
    // A `refresh` can overlap a background read. If the later one has answered already, drop this older answer.
    if (number < this.#reads.shown) return;
    this.#reads.shown = number;
    const last = this.#top.value ?? [];
    // Every system has the built-in sources, so an empty list means that the speaker is not ready.
    if (listed.length === 0) this.refresher.refreshAfter(READ_AGAIN_MS);
    if (listed.length === 0 && last.length > 0) return;
    const distinct = [...new Map(listed.map((source) => [source.sid, source])).values()].slice(0, MAX_SOURCES);
    const sources = distinct.map((source) =>
      withLastGood(
        source,
        last.find(({ sid }) => sid === source.sid),
      ),
    );
    if (last.length > 0 && !isDeepStrictEqual(last, sources)) this.browser.clearAll();
    this.#top.set(sources);
  }
}
