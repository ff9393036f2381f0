import { waitAtMost } from "../../async/wait.ts";
import type { Cancel, Clock } from "../../clock.ts";
import { BACKGROUND, type Caller, SERVER } from "../caller.ts";
import { OVERDUE_MS } from "../client/retry-and-lane-policy.ts";

const QUIET_MS = 1000;
/** If events never pause, a read is still made this often. */
const MAX_BURST_MS = 5000;
const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = 60_000;

interface Read {
  readonly done: Promise<void>;
  readonly isBackground: boolean;
  readonly overdueAt: number;
}

/** Keeps one part of the state up to date. It runs one read at a time, and retries a read that fails. */
export class Refresher {
  #running: Read | null = null;
  /** The next read, which starts when the running one ends. */
  #next: { readonly done: Promise<void>; isBackground: boolean; start(): void } | null = null;
  #burstStartedAt: number | null = null;
  #isStale = false;
  #cancelQuiet: Cancel = () => {};
  #cancelRetry: Cancel = () => {};
  #failures = 0;
  #reads = 0;

  /** `read` must pass its `caller` to the client, which drops the reply if a newer read has replaced this one. */
  constructor(
    private readonly clock: Clock,
    private readonly read: (caller: Caller) => Promise<void>,
  ) {}

  get hasFailed(): boolean {
    return this.#failures > 0;
  }

  /** Resolves when the reads under way have ended, however they end. Null if there are none. */
  get pending(): Promise<void> | null {
    return (this.#next ?? this.#running)?.done.catch(() => {}) ?? null;
  }

  /** Like `pending`, but stops waiting once the read is overdue. For callers that can use the last known value. */
  get pendingBriefly(): Promise<unknown> | null {
    const waitMs = (this.#running?.overdueAt ?? 0) - this.clock.monotonic();
    return this.#running && waitMs > 0 ? waitAtMost(this.clock, waitMs, this.pending) : null;
  }

  /**
   * Resolves once the state has been read afresh. A read that is already running may have been answered before the
   * change that the caller wants to see, so this queues another. Callers that arrive meanwhile share that one. If the
   * running read is an overdue background read, the new one replaces it.
   */
  refresh(): Promise<void> {
    const done = this.#request(false);
    const running = this.#running;
    if (running?.isBackground) {
      const waitMs = Math.max(0, running.overdueAt - this.clock.monotonic());
      void waitAtMost(this.clock, waitMs, running.done).then(() => running === this.#running && this.#next?.start());
    }
    return done;
  }

  /** Waits for the reads under way, and starts a new one if they become overdue. It never rejects. */
  async catchUp(): Promise<void> {
    await this.pendingBriefly;
    if (this.#running) await this.refresh().catch(() => {});
  }

  /** Reads in the background. A failure is left to the retries. */
  refreshInBackground(): Promise<void> {
    return this.#request(true).catch(() => {});
  }

  /**
   * Call for an event that only says "changed". Speakers can send one before a read shows the change. So this reads at
   * once, and again when the events have paused. Further events in the same burst only delay that second read.
   */
  markStale(): void {
    if (!this.#isStale) void this.refreshInBackground();
    this.#isStale = true;
    this.refreshWhenQuiet();
  }

  refreshWhenQuiet(): void {
    const now = this.clock.monotonic();
    this.#burstStartedAt ??= now;
    this.#cancelQuiet();
    const remainingMs = this.#burstStartedAt + MAX_BURST_MS - now;
    this.#cancelQuiet = this.clock.after(Math.max(0, Math.min(QUIET_MS, remainingMs)), () => {
      this.#burstStartedAt = null;
      void this.refreshInBackground();
      if (remainingMs < QUIET_MS) this.refreshWhenQuiet();
      else this.#isStale = false;
    });
  }

  /** Reads once more after a pause, unless another read comes first. */
  refreshAfter(pauseMs: number): void {
    this.#cancelRetry();
    this.#cancelRetry = this.clock.after(pauseMs, () => void this.refreshInBackground());
  }

  #request(isBackground: boolean): Promise<void> {
    if (!this.#running) return this.#run(isBackground);
    if (!this.#next) {
      let start = (): void => {};
      const done = new Promise<void>((resolve) => {
        start = () => resolve(this.#run(this.#next?.isBackground ?? true));
      });
      this.#next = { done, isBackground, start };
    }
    this.#next.isBackground &&= isBackground;
    return this.#next.done;
  }

  #run(isBackground: boolean): Promise<void> {
    this.#cancelRetry();
    this.#next = null;
    const number = ++this.#reads;
    const isReplaced = (): boolean => number !== this.#reads;
    const finish = (hasFailed: boolean): void => {
      if (isReplaced()) return;
      this.#running = null;
      if (hasFailed) this.refreshAfter(Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, MAX_RETRY_MS));
      else this.#failures = 0;
      this.#next?.start();
    };
    const done = this.read(isBackground ? { ...BACKGROUND, isCancelled: isReplaced } : SERVER).then(
      () => finish(false),
      (error: unknown) => {
        finish(true);
        throw error;
      },
    );
    this.#running = { done, isBackground, overdueAt: this.clock.monotonic() + OVERDUE_MS };
    return done;
  }
}
