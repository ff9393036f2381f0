// When a schedule is due, from what the store holds and what the wall clock says. Nothing here has side effects.

import type { StoredSchedule } from "../store/format.ts";
import { nextOccurrence } from "./times.ts";

/** A schedule that would be later than this is not run: an alarm at the wrong time is worse than none. */
export const MAX_LATE_MS = 5 * 60 * 1000;
/** Every schedule is due at least once in this time. */
const LONGEST_GAP_MS = 8 * 24 * 60 * 60 * 1000;
const MINUTE_MS = 60_000;
const NEVER = Number.NEGATIVE_INFINITY;

/**
 * The time that it is to run for, or to be marked as missed. That is the latest which has passed without being dealt
 * with, or else the next to come. Throws if its time or zone is wrong.
 */
export function dueAt(schedule: StoredSchedule, now: number): number {
  let due = nextOccurrence(schedule, dealtWithUntil(schedule, now));
  if (due > now) return due;
  if (due < now - LONGEST_GAP_MS) due = nextOccurrence(schedule, now - LONGEST_GAP_MS);
  for (let next = due; next <= now; next = nextOccurrence(schedule, next)) due = next;
  return due;
}

/**
 * A run counts whatever the clock says, so that setting the clock back never repeats it. A save or a miss that lies in
 * the future was stamped by a wrong clock. It does not count, or the schedule would stay silent until then.
 */
function dealtWithUntil({ savedAt, lastRunFor, lastMissedAt }: StoredSchedule, now: number): number {
  const [saved, missed] = [instantOf(savedAt), instantOf(lastMissedAt)];
  const lately = Math.floor((now - MAX_LATE_MS) / MINUTE_MS - 1) * MINUTE_MS;
  return Math.max(instantOf(lastRunFor), saved <= now + MAX_LATE_MS ? saved : lately, missed <= now ? missed : NEVER);
}

function instantOf(text: string | undefined): number {
  return text === undefined ? NEVER : Date.parse(text);
}
