import type { Clock } from "../../clock.ts";

/** What a device says that it offers changes only with its firmware or its setup. */
export const DESCRIPTION_MAX_AGE_MS = 60 * 60_000;

/** Shares one result of `read` for `maxAgeMs`. A failure is not kept. */
export function memoize<T>(clock: Clock, maxAgeMs: number, read: () => Promise<T>): () => Promise<T> {
  let kept: { result: Promise<T>; until: number } | null = null;
  return () => {
    if (kept && clock.monotonic() < kept.until) return kept.result;
    const result = read();
    kept = { result, until: clock.monotonic() + maxAgeMs };
    result.catch(() => {
      kept = null;
    });
    return result;
  };
}
