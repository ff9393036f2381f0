import { LRUCache } from "lru-cache";
import type { Dependencies } from "../../reactive/cell.ts";

const MOST_BYTES = 4 * 1024 * 1024;
const BYTES_PER_DEPENDENCY = 32;

export interface Answer {
  readonly type: string;
  readonly body: Buffer;
  readonly dependencies: Dependencies;
}

/**
 * Responses to queries that were worked out from memory alone, each good until something that it read changes.
 * The key is the scope and the whole request, so nothing is shared between scopes, and only a repeat of a query hits.
 */
export class Answers {
  readonly #answers = new LRUCache<string, Answer>({
    maxSize: MOST_BYTES,
    sizeCalculation: ({ body, dependencies }, key) =>
      512 + key.length + body.length + dependencies.size * BYTES_PER_DEPENDENCY,
  });

  get(key: string): Answer | undefined {
    const answer = this.#answers.get(key);
    return answer?.dependencies.changed ? undefined : answer;
  }

  keep(key: string, answer: Answer): void {
    this.#answers.set(key, answer);
  }
}
