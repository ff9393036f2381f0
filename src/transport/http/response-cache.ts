import { LRUCache } from "lru-cache";
import type { Dependencies } from "../../reactive/cell.ts";

const MAX_BYTES = 4 * 1024 * 1024;
const BYTES_PER_DEPENDENCY = 32;

export interface CachedResponse {
  readonly type: string;
  readonly body: Buffer;
  readonly dependencies: Dependencies;
}

/**
 * Responses to queries that were worked out from memory alone, each good until something that it read changes.
 * The key is the scope and the whole request, so nothing is shared between scopes, and only a repeat of a query hits.
 */
export class ResponseCache {
  readonly #responses = new LRUCache<string, CachedResponse>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ body, dependencies }, key) =>
      512 + key.length + body.length + dependencies.size * BYTES_PER_DEPENDENCY,
  });

  get(key: string): CachedResponse | undefined {
    const cached = this.#responses.get(key);
    return cached?.dependencies.changed ? undefined : cached;
  }

  keep(key: string, cached: CachedResponse): void {
    this.#responses.set(key, cached);
  }
}
