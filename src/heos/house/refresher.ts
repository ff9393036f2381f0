import type { Cancel, Clock } from "../../clock.ts";

const QUIET_MS = 1000;
/** A burst that never ends is still followed this often. */
const LONGEST_BURST_MS = 5000;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 60_000;

/** Keeps one part of the picture fresh. It runs one read at a time, and tries again when that fails. */
export class Refresher {
  #running: Promise<void> | null = null;
  #following: Promise<void> | null = null;
  #burstStartedAt: number | null = null;
  #isPoked = false;
  #cancelQuiet: Cancel = () => {};
  #cancelRetry: Cancel = () => {};
  #failures = 0;

  constructor(
    private readonly clock: Clock,
    private readonly read: () => Promise<void>,
  ) {}

  get hasFailed(): boolean {
    return this.#failures > 0;
  }

  /** Resolves when the reads under way have ended, however they end. Null if there are none. */
  get pending(): Promise<void> | null {
    return (this.#following ?? this.#running)?.catch(() => {}) ?? null;
  }

  /** Resolves after a read that began no earlier than this call. Calls that wait for the same read share it. */
  now(): Promise<void> {
    if (this.#following) return this.#following;
    if (!this.#running) return this.#run();
    const next = (): Promise<void> => {
      this.#following = null;
      return this.#run();
    };
    this.#following = this.#running.then(next, next);
    return this.#following;
  }

  /** As `now`, for those who can do without the answer: a failure is left to the retries. */
  try(): Promise<void> {
    return this.now().catch(() => {});
  }

  /** For "something changed": reads at once, and once more when it is quiet, since the first can come too early. */
  poke(): void {
    if (!this.#isPoked) void this.try();
    this.#isPoked = true;
    this.whenQuiet();
  }

  whenQuiet(): void {
    const now = this.clock.monotonic();
    this.#burstStartedAt ??= now;
    this.#cancelQuiet();
    const remainingMs = this.#burstStartedAt + LONGEST_BURST_MS - now;
    this.#cancelQuiet = this.clock.after(Math.max(0, Math.min(QUIET_MS, remainingMs)), () => {
      this.#burstStartedAt = null;
      void this.try();
      if (remainingMs < QUIET_MS) this.whenQuiet();
      else this.#isPoked = false;
    });
  }

  /** Reads once more after a pause, unless another read comes first. */
  again(pauseMs: number): void {
    this.#cancelRetry();
    this.#cancelRetry = this.clock.after(pauseMs, () => void this.try());
  }

  #run(): Promise<void> {
    this.#cancelRetry();
    this.#running = this.read().then(
      () => {
        this.#running = null;
        this.#failures = 0;
      },
      (error: unknown) => {
        this.#running = null;
        this.again(Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS));
        throw error;
      },
    );
    return this.#running;
  }
}
