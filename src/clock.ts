/** Stops a timer. Calling it late, or twice, does nothing. */
export type Cancel = () => void;

/** Every wait goes through a clock, so that tests can skip the long ones. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  after(ms: number, action: () => void): Cancel;
}

export const systemClock: Clock = {
  now: () => Date.now(),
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
