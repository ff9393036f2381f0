import { waitAtMost } from "../../async/wait.ts";
import type { Cancel, Clock } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import { Counter } from "../../reactive/cell.ts";
import type { Caller } from "../caller.ts";

const QUERY_WAIT_MS = 5000;
/** The other fields of a subscription wait this long at most for a first value. It follows when it comes. */
const SUBSCRIPTION_WAIT_MS = 300;
/** A subscription shows a stale value this long, while the next is read. */
const SHOW_STALE_MS = 10_000;
/** However many events come, as during a fade, subscriptions cause no more than one read in this time. */
const MIN_READ_INTERVAL_MS = 1000;
/** An event can come before its data, so what is read within this time of one is kept for only as long. */
const SETTLE_MS = 2000;
const KEEP_FAILURE_MS = 15_000;

type Outcome<T> = { readonly value: T } | { readonly error: unknown };

/**
 * A value that is read from a device on demand. It never reads by itself. When it expires, it tells the subscriptions
 * that have used it, and they ask again. So it is polled exactly while somebody is subscribed.
 */
export class PolledValue<T> {
  readonly #changes = new Counter();
  #outcome: Outcome<T> | null = null;
  /** Null while the outcome is fresh. */
  #staleSince: number | null = Number.NEGATIVE_INFINITY;
  #eventCount = 0;
  #lastEventAt = Number.NEGATIVE_INFINITY;
  #lastReadAt = Number.NEGATIVE_INFINITY;
  #pending: { eventCount: number | null; readonly since: number; readonly outcome: Promise<Outcome<T>> } | null = null;
  #cancelTimer: Cancel = () => {};

  constructor(
    private readonly clock: Clock,
    private readonly maxAgeMs: number,
    private readonly read: () => Promise<T>,
  ) {}

  /** Whether the last read failed. */
  get #hasFailed(): boolean {
    return this.#outcome !== null && "error" in this.#outcome;
  }

  /** Null if the device does not tell, or not in time. */
  get(caller: Caller): T | null | Promise<T | null> {
    caller.read(this.#changes);
    if (this.#staleSince === null) return unwrap(this.#outcome);
    if (!caller.isLive) return this.#readWithin(QUERY_WAIT_MS);
    const now = this.clock.monotonic();
    if (this.#outcome && (this.#hasFailed || now - this.#staleSince < SHOW_STALE_MS)) {
      this.#readInBackground();
      return unwrap(this.#outcome);
    }
    const waitMs = (this.#pending?.since ?? now) + SUBSCRIPTION_WAIT_MS - now;
    return waitMs > 0 ? this.#readWithin(waitMs) : null;
  }

  /** Asks the device now, whatever is known. Throws if it does not tell. */
  async refresh(): Promise<T> {
    this.#eventCount++;
    const outcome = await this.#sharedRead();
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  }

  /** Call when the value may have changed. */
  markStale(): void {
    this.#eventCount++;
    this.#lastEventAt = this.clock.monotonic();
    // A device that has just failed is not asked again for every event.
    if (!this.#hasFailed) this.#expire();
  }

  /** As `markStale`, where the old value must not be shown meanwhile. */
  clear(): void {
    if (!this.#hasFailed) this.#outcome = null;
    this.markStale();
  }

  #expire(): void {
    this.#staleSince ??= this.clock.monotonic();
    this.#changes.increment();
  }

  async #readWithin(ms: number): Promise<T | null> {
    const outcome = this.#sharedRead();
    return (await waitAtMost(this.clock, ms, outcome)) ? unwrap(await outcome) : null;
  }

  #readInBackground(): void {
    if (this.#pending) return;
    const waitMs = this.#lastReadAt + MIN_READ_INTERVAL_MS - this.clock.monotonic();
    if (waitMs > 0) this.#expireAfter(waitMs);
    else void this.#sharedRead();
  }

  /**
   * A read that began before the last event may hold the state from before it, so a caller who comes after the event
   * cannot share it. One more read is queued behind it instead, and all who come until that begins share that one.
   */
  #sharedRead(): Promise<Outcome<T>> {
    const earlier = this.#pending;
    if (earlier && (earlier.eventCount ?? this.#eventCount) === this.#eventCount) return earlier.outcome;
    const pending = {
      eventCount: null as number | null,
      since: earlier?.since ?? this.clock.monotonic(),
      outcome: Promise.resolve(earlier?.outcome).then(async (): Promise<Outcome<T>> => {
        pending.eventCount = this.#eventCount;
        this.#lastReadAt = this.clock.monotonic();
        const outcome = await this.read().then(
          (value) => ({ value }),
          (error: unknown) => ({ error }),
        );
        if (this.#pending === pending) this.#pending = null;
        this.#store(outcome, pending.eventCount !== this.#eventCount);
        return outcome;
      }),
    };
    this.#pending = pending;
    return pending.outcome;
  }

  #store(outcome: Outcome<T>, wasOverlapped: boolean): void {
    this.#outcome = outcome;
    this.#staleSince = wasOverlapped && !this.#hasFailed ? this.clock.monotonic() : null;
    const followsEvent = this.#lastReadAt - this.#lastEventAt < SETTLE_MS;
    this.#expireAfter(this.#hasFailed ? KEEP_FAILURE_MS : followsEvent ? SETTLE_MS : this.maxAgeMs);
    this.#changes.increment();
  }

  #expireAfter(ms: number): void {
    this.#cancelTimer();
    this.#cancelTimer = this.clock.after(ms, () => this.#expire());
  }
}

/** An expected failure is null. Anything else is a fault in this server, and is not hidden. */
function unwrap<T>(outcome: Outcome<T> | null): T | null {
  if (outcome === null) return null;
  if ("value" in outcome) return outcome.value;
  if (outcome.error instanceof Failure) return null;
  throw outcome.error;
}
