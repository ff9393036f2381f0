import { createHash, randomBytes } from "node:crypto";
import { SerialQueue } from "../../async/serial-queue.ts";
import { type Cell, Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import { DEADLINES_MS } from "../client/retry-and-lane-policy.ts";
import { CacheRegion } from "../lists/cache.ts";
import { type PageRequest, readPageOrEmpty, readSlice, type Slice } from "../lists/paging.ts";
import type { Page } from "../protocol/browse-results.ts";
import { getQueue } from "../protocol/commands/queue.ts";
import type { NowPlaying, QueueEntry } from "../protocol/playback.ts";
import type { StateDependencies } from "./dependencies.ts";
import { Refresher } from "./refresher.ts";
import { requirePresent } from "./require-online.ts";

export interface QueueItem extends QueueEntry {
  readonly position: number;
}

/** What a queue needs to know of its player. */
interface QueueOwner {
  readonly name: string;
  readonly present: Cell<boolean>;
  readonly leader: { readonly pid: number; readonly nowPlaying: Cell<NowPlaying | null> };
}

/** Part of every queue version, so that a version from before a restart never matches. */
const RUN = randomBytes(6).toString("base64url");

/** One player's queue, which in a group is the leader's. It is read only when asked for. */
export class Queue {
  /** Counts the events that say it changed. */
  readonly events = new Counter();
  readonly edits: SerialQueue;
  /** Reads one known page again, to catch a change that had no event, or that showed only after its event. */
  readonly spotCheck: Refresher;
  readonly #client: HeosClient;
  readonly #region: CacheRegion;
  #sample: { readonly start: number; readonly digest: string; readonly count: number | null } | null = null;

  constructor(
    private readonly player: QueueOwner,
    { client, clock, cache }: StateDependencies,
  ) {
    this.#client = client;
    this.#region = new CacheRegion(cache);
    this.edits = new SerialQueue(clock, DEADLINES_MS.queue);
    this.spotCheck = new Refresher(clock, async (caller) => {
      if (this.#sample && player.present.value) await this.#readPage(this.#sample.start, caller);
    });
  }

  version(caller: Caller): string {
    return `${RUN}.${caller.read(this.#region.generation)}`;
  }

  items(pageRequest: PageRequest, caller: Caller): Promise<Slice<QueueItem>> {
    return readSlice<QueueEntry, QueueItem>(
      {
        region: this.#region,
        name: "queue",
        takesRange: true,
        readPage: (start, reader) => this.#readPage(start, reader),
        present: (entry, _page, index) => ({ ...entry, position: index + 1 }),
      },
      pageRequest,
      caller,
    );
  }

  async at(position: number, caller: Caller): Promise<QueueItem | undefined> {
    return (await this.items({ offset: position - 1, first: 1 }, caller)).entries[0]?.item;
  }

  async length(caller: Caller): Promise<number> {
    const { total } = await this.items({ offset: 0, first: 0 }, caller);
    return total ?? (await this.items({ offset: 0, first: Number.POSITIVE_INFINITY }, caller)).entries.length;
  }

  /** The length, if it is known without asking the speaker. */
  get knownLength(): number | null {
    return this.#sample?.start === 0 ? this.#sample.count : null;
  }

  /** Call whenever the queue has changed, or may have. */
  invalidate(): void {
    this.#sample = null;
    this.#region.clear();
  }

  async #readPage(start: number, caller: Caller): Promise<Page<QueueEntry>> {
    requirePresent(this.player);
    const generation = this.#region.generation.value;
    const { pid, nowPlaying } = this.player.leader;
    const mayBeEmpty = !nowPlaying.value?.queuePosition || nowPlaying.value.isUrl;
    const page = await readPageOrEmpty((from) => this.#client.send(getQueue(pid, from), caller), start, mayBeEmpty);
    // The queue changed during the read, so this page may be out of date and must not become the sample.
    if (generation !== this.#region.generation.value) return page;
    // Image addresses are left out, since some services sign them anew for every reply.
    const content = JSON.stringify([page.count, page.items.map((item) => [item?.mid, item?.title])]);
    const digest = createHash("sha256").update(content).digest("base64");
    this.#sample ??= { start, digest, count: page.count ?? (page.items.length === 0 ? 0 : null) };
    if (this.#sample.start === start && this.#sample.digest !== digest) this.invalidate();
    return page;
  }
}
