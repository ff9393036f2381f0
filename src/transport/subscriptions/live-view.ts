import type { GraphQLError } from "graphql";
import type { Cancel, Clock } from "../../clock.ts";
import type { AsyncQueue } from "../../reactive/async-queue.ts";
import type { Outcome } from "../operations/executor.ts";
import { Update } from "./update.ts";

/** No change will come to say that a read which timed out or was refused would work now. */
const FIRST_RETRY_MS = 500;
const MAX_RETRY_MS = 10_000;

function mayPass({ extensions: { code, heosErrorId } }: GraphQLError): boolean {
  return code === "TIMEOUT" || code === "BUSY" || code === "UNAVAILABLE" || heosErrorId !== undefined;
}

/** Keeps one result up to date: runs again when something that it read has changed, and tells when it differs. */
export class LiveView {
  #latest: Update | null = null;
  #isCurrent = false;
  #isStopped = false;
  /** Those who came while the result was out of date and have had nothing yet, with the runs begun by then. */
  readonly #newcomers = new Map<AsyncQueue<Update>, number>();
  #runs = 0;
  /** How many runs in a row had an error that may pass. */
  #failures = 0;
  readonly #waits: Cancel[] = [];

  constructor(
    private readonly clock: Clock,
    private readonly run: () => Outcome | Promise<Outcome>,
    private readonly subscribers: ReadonlySet<AsyncQueue<Update>>,
  ) {}

  /** Gives a new subscriber the present value: never one from before a change that has already happened. */
  greet(subscriber: AsyncQueue<Update>): void {
    if (this.#isCurrent && this.#failures > 0) this.#refreshSoon();
    if (this.#latest && this.#isCurrent) subscriber.put(this.#latest, this);
    else this.#newcomers.set(subscriber, this.#runs);
  }

  forget(subscriber: AsyncQueue<Update>): void {
    this.#newcomers.delete(subscriber);
  }

  refresh(): void {
    this.#stopWaiting();
    this.#runs++;
    const outcome = this.run();
    if (outcome instanceof Promise) void outcome.then((settled) => this.#show(settled));
    else this.#show(outcome);
  }

  stop(): void {
    this.#isStopped = true;
    this.#stopWaiting();
  }

  #show({ result, dependencies }: Outcome): void {
    if (this.#isStopped) return;
    this.#isCurrent = true;
    if (dependencies.changed) this.#refreshSoon();
    else this.#waits.push(dependencies.watch(() => this.#refreshSoon()));
    this.#failures = result.errors?.some(mayPass) ? this.#failures + 1 : 0;
    if (this.#failures > 0) {
      const pauseMs = Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), MAX_RETRY_MS);
      this.#waits.push(this.clock.after(pauseMs, () => this.refresh()));
    }

    const update = new Update(result);
    const isNew = !this.#latest?.json.equals(update.json);
    this.#latest = update;
    for (const subscriber of isNew ? this.subscribers : this.#newcomers.keys()) {
      // For one who came during this run, a result that is out of date already may be older than their own mutation.
      if (!this.#isCurrent && this.#newcomers.get(subscriber) === this.#runs) continue;
      // With this view as its slot, the update replaces one that a slow subscriber has not read yet.
      subscriber.put(update, this);
    }
    for (const [subscriber, runs] of this.#newcomers) {
      if (this.#isCurrent || runs < this.#runs) this.#newcomers.delete(subscriber);
    }
  }

  /** After the rest of what has arrived, so that a burst of changes costs one run and shows no state in between. */
  #refreshSoon(): void {
    this.#stopWaiting();
    const soon = setImmediate(() => this.refresh());
    this.#waits.push(() => clearImmediate(soon));
  }

  #stopWaiting(): void {
    this.#isCurrent = false;
    for (const cancel of this.#waits.splice(0)) cancel();
  }
}
