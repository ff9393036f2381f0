import { type Limit, LimitFailure } from "../errors/limits.ts";

export interface AsyncQueueOptions<T> {
  /** Called once, when the reader leaves or the queue ends. */
  readonly onClose: () => void;
  /** Limits the total weight of the unread values that have no slot. Past the limit, the queue fails. */
  readonly bound?: { readonly limit: Limit; weigh(value: T): number };
  /** A fast path, called with each value while the reader is waiting. If it returns true, the value is not queued. */
  readonly express?: ((value: T) => boolean) | undefined;
}

/** Carries values from a writer that never waits to one reader of any speed, in bounded memory. */
export class AsyncQueue<T> implements AsyncIterableIterator<T> {
  readonly #options: AsyncQueueOptions<T>;
  readonly #unread = new Map<unknown, { value: T; weight: number }>();
  #weight = 0;
  #wake: (() => void) | null = null;
  #closed = false;
  #error: unknown = null;

  constructor(options: AsyncQueueOptions<T>) {
    this.#options = options;
  }

  /** A value with a `slot` replaces the unread value of that slot. The others all arrive, in order. */
  put(value: T, slot?: unknown): void {
    if (this.#closed || (this.#wake && this.#options.express?.(value))) return;
    const { bound } = this.#options;
    const weight = slot === undefined ? (bound?.weigh(value) ?? 0) : 0;
    if (bound && this.#weight > bound.limit.most) {
      this.fail(new LimitFailure(bound.limit));
      return;
    }
    this.#weight += weight;
    this.#unread.set(slot ?? Symbol(), { value, weight });
    this.#wakeReader();
  }

  /** Ends the queue at once: the reader gets `error` in place of what it has not read. */
  fail(error: unknown): void {
    if (this.#closed) return;
    this.#error = error;
    this.#close();
  }

  async next(): Promise<IteratorResult<T, undefined>> {
    while (!this.#closed) {
      for (const [slot, { value, weight }] of this.#unread) {
        this.#unread.delete(slot);
        this.#weight -= weight;
        return { done: false, value };
      }
      await new Promise<void>((wake) => {
        this.#wake = wake;
      });
    }
    const error = this.#error;
    this.#error = null;
    if (error) throw error;
    return { done: true, value: undefined };
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    if (!this.#closed) this.#close();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #close(): void {
    this.#closed = true;
    this.#unread.clear();
    this.#options.onClose();
    this.#wakeReader();
  }

  #wakeReader(): void {
    const wake = this.#wake;
    this.#wake = null;
    wake?.();
  }
}
