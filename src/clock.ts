import { uptime } from "node:os";

/** Stops a timer. Calling it late, or twice, does nothing. */
export type Cancel = () => void;

/** Every wait goes through a clock, so that tests can skip the long ones. */
export interface Clock {
  /** Wall time, in milliseconds since 1970. It can jump, so it is only for instants that people name or see. */
  now(): number;
  /** Milliseconds since any fixed moment, for durations. It never goes back, and it counts a suspend. */
  monotonic(): number;
  after(ms: number, action: () => void): Cancel;
}

/**
 * `performance.now()` stands still while the machine is suspended, so a suspend looks like a step of the wall clock.
 * Uptime tells the two apart. Reading it is slow, so that is done only after such a step.
 */
function monotonicTime(): () => number {
  const uptimeOffset = (): number => uptime() * 1000 - performance.now();
  const offsetAtStart = uptimeOffset();
  let wallOffset = Date.now() - performance.now();
  let suspendedMs = 0;
  return () => {
    const awakeMs = performance.now();
    const offset = Date.now() - awakeMs;
    if (Math.abs(offset - wallOffset) > 1000) {
      wallOffset = offset;
      suspendedMs = Math.max(suspendedMs, uptimeOffset() - offsetAtStart);
    }
    return awakeMs + suspendedMs;
  };
}

export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: monotonicTime(),
  after(ms, action) {
    const timer = setTimeout(action, ms);
    return () => clearTimeout(timer);
  },
};

/** Resolves after `ms`, or as soon as `signal` aborts. */
export function sleep(clock: Clock, ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const wake = (): void => {
      cancel();
      signal?.removeEventListener("abort", wake);
      resolve();
    };
    const cancel = clock.after(ms, wake);
    signal?.addEventListener("abort", wake);
  });
}

export interface StoppableClock extends Clock {
  /** Cancels every timer, and ignores later ones. */
  stop(): void;
}

/** Lets a server end all of its timers at once, so that none can outlive it. */
export function stoppable(clock: Clock): StoppableClock {
  const timers = new Set<Cancel>();
  let stopped = false;
  return {
    now: () => clock.now(),
    monotonic: () => clock.monotonic(),
    after(ms, action) {
      if (stopped) return () => {};
      const cancel = clock.after(ms, () => {
        timers.delete(cancel);
        action();
      });
      timers.add(cancel);
      return () => {
        if (timers.delete(cancel)) cancel();
      };
    },
    stop() {
      stopped = true;
      for (const cancel of timers) cancel();
      timers.clear();
    },
  };
}
