import type { Clock } from "../../clock.ts";
import type { AsyncQueue } from "../../reactive/async-queue.ts";
import { Live } from "../../reactive/live.ts";
import type { Executor, Outcome } from "../operations/executor.ts";
import type { Operation } from "../operations/operation.ts";
import { LiveView } from "./live-view.ts";
import { Update } from "./update.ts";

/** One distinct subscription. It is executed once, however many clients have asked for it. */
export class Topic {
  readonly #subscribers = new Set<AsyncQueue<Update>>();
  readonly #views = new Set<LiveView>();
  #feed: AsyncIterator<unknown> | null = null;
  #isClosed = false;

  constructor(
    readonly operation: Operation,
    private readonly executor: Executor,
    private readonly clock: Clock,
    private readonly onRun: () => void,
  ) {
    this.#follow().catch((error: unknown) => {
      const clientError = executor.toClientError(error);
      for (const subscriber of this.#subscribers) subscriber.fail(clientError);
    });
  }

  get size(): number {
    return this.#subscribers.size;
  }

  add(subscriber: AsyncQueue<Update>): void {
    this.#subscribers.add(subscriber);
    for (const view of this.#views) view.greet(subscriber);
  }

  remove(subscriber: AsyncQueue<Update>): void {
    this.#subscribers.delete(subscriber);
    for (const view of this.#views) view.forget(subscriber);
  }

  close(): void {
    this.#isClosed = true;
    for (const view of this.#views) view.stop();
    void this.#feed?.return?.();
  }

  async #follow(): Promise<void> {
    const feed = await this.executor.openFeed(this.operation);
    this.#feed = feed;
    if (this.#isClosed) this.close();
    for (let next = await feed.next(); !next.done && !this.#isClosed; next = await feed.next()) {
      if (next.value instanceof Live) this.#keepLive(next.value);
      else await this.#publish(next.value);
    }
  }

  #keepLive(root: Live<unknown>): void {
    if (root.ended.value) return;
    const view = new LiveView(this.clock, () => this.#run(root), this.#subscribers);
    this.#views.add(view);
    root.ended.watch(() => {
      view.stop();
      this.#views.delete(view);
    });
    view.refresh();
  }

  #run(root: unknown): Outcome | Promise<Outcome> {
    this.onRun();
    return this.executor.run(this.operation, () => this.#isClosed, root);
  }

  async #publish(event: unknown): Promise<void> {
    const update = new Update((await this.#run(event)).result);
    for (const subscriber of this.#subscribers) subscriber.put(update);
  }
}
