import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { hasCode } from "../../errors/failure.ts";
import { Cell, Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";

/** Counted as JSON. The objects themselves take about as much. */
const MAX_BYTES = 12 * 1024 * 1024;
const MAX_ENTRIES = 5000;
/** Many lists have no event that says they changed. */
const FRESH_FOR_MS = 60_000;

interface Entry {
  readonly value: unknown;
  readonly freshUntil: number;
  /** Tells live results that hold the value to read it again. */
  readonly expired: Cell<boolean>;
  forget(): void;
}

interface SharedRead {
  readonly callers: Caller[];
  readonly value: Promise<unknown>;
}

/** Holds everything that is read on demand, within one limit on memory. */
export class Cache {
  readonly counts = { hits: 0, misses: 0 };
  readonly entries = new LRUCache<string, Entry>({
    max: MAX_ENTRIES,
    maxSize: MAX_BYTES,
    sizeCalculation: (entry, key) => key.length + JSON.stringify(entry.value).length,
    dispose: (entry) => entry.forget(),
    noDisposeOnSet: true,
  });
  #generations = 0;

  constructor(readonly clock: Clock) {}

  /** Returns a number that no region has used before. */
  nextGeneration(): number {
    return ++this.#generations;
  }
}

/** A part of the cache that is cleared as one. */
export class CacheRegion {
  /** Changes whenever the region is cleared. */
  readonly generation: Cell<number>;
  /** Counts successful reads. A subscription whose read failed watches this, and tries again when it changes. */
  readonly #successes = new Counter();
  readonly #stored = new Set<string>();
  readonly #reading = new Map<string, SharedRead>();

  constructor(private readonly cache: Cache) {
    this.generation = new Cell(cache.nextGeneration());
  }

  isFresh(name: string): boolean {
    return (this.cache.entries.peek(this.#key(name))?.freshUntil ?? 0) > this.cache.clock.monotonic();
  }

  /** Callers that ask for one name at the same time share one read. */
  async get<T>(name: string, caller: Caller, read: (caller: Caller) => Promise<T>): Promise<T> {
    caller.read(this.generation);
    const key = this.#key(name);
    const known = this.cache.entries.get(key);
    const shared = this.#reading.get(key);
    const isFresh = this.isFresh(name);
    this.cache.counts[isFresh || shared ? "hits" : "misses"]++;
    if (known && isFresh) {
      caller.read(known.expired);
      return known.value as T;
    }
    shared?.callers.push(caller);
    try {
      const value = await (shared ?? this.#startRead(key, caller, read)).value;
      const stored = this.cache.entries.peek(key);
      if (stored) caller.read(stored.expired);
      return value as T;
    } catch (error) {
      caller.read(this.#successes);
      // Through an outage, the last known state is better than none.
      if (known && hasCode(error, "UNAVAILABLE")) return known.value as T;
      throw error;
    }
  }

  clear(): void {
    for (const key of this.#stored) this.cache.entries.delete(key);
    this.#stored.clear();
    this.generation.set(this.cache.nextGeneration());
  }

  #key(name: string): string {
    return `${this.generation.value} ${name}`;
  }

  #startRead(key: string, first: Caller, read: (caller: Caller) => Promise<unknown>): SharedRead {
    // Only the first caller is charged for the command. If it is over its limit, this throws before others share the
    // read.
    first.countCommand();
    const generation = this.generation.value;
    const callers = [first];
    const everyCaller: Caller = {
      background: first.background,
      read: (cell) => first.read(cell),
      isCancelled: () => callers.every((caller) => caller.isCancelled()),
      countCommand: () => {},
    };
    const value = read(everyCaller)
      .then((value) => {
        // If the region was cleared while the read was under way, the reply may show the list from before the change.
        // The callers still get it, but it is not cached.
        if (generation === this.generation.value) this.#store(key, value);
        return value;
      })
      .finally(() => this.#reading.delete(key));
    const shared = { callers, value };
    this.#reading.set(key, shared);
    return shared;
  }

  #store(key: string, value: unknown): void {
    const freshUntil = this.cache.clock.monotonic() + FRESH_FOR_MS;
    const expired = new Cell(false);
    this.cache.clock.after(FRESH_FOR_MS, () => expired.set(true));
    this.#stored.add(key);
    this.cache.entries.set(key, { value, freshUntil, expired, forget: () => this.#stored.delete(key) });
    this.#successes.increment();
  }
}
