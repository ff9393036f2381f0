import { Cron } from "croner";
import { LRUCache } from "lru-cache";
import { quote } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";

export const WEEKDAYS = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"] as const;

export type Weekday = (typeof WEEKDAYS)[number];

export interface Recurrence {
  readonly time: string;
  readonly timeZone: string;
  /** Empty stands for any day. */
  readonly days: readonly Weekday[];
}

/** Working in a time zone is slow, and the same question is asked every few seconds. */
const occurrences = new LRUCache<string, number>({ max: 500 });

/** Returns it as "07:30". */
export function checkTime(text: string): string {
  const [, hours, minutes] = /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(text.trim()) ?? [];
  if (!hours) throw badInput(`time must be on the 24-hour clock, such as "7:30" or "19:05", not ${quote(text)}.`);
  return `${hours.padStart(2, "0")}:${minutes}`;
}

/** Returns it in its usual letter case. */
export function checkTimeZone(text: string): string {
  // Node takes "BST" for Bangladesh, and "EST" for a zone without summer time.
  if (/^(?!UTC|GMT|[CEW]ET)[A-Z]{3}$/i.test(text.trim()))
    throw badInput(`timeZone must name a place, as "Europe/London" does. ${quote(text)} can mean more than one zone.`);
  return knownZone(text);
}

/** Such as "2030-01-02 07:30 (Europe/Berlin)". */
export function localTime(instant: number, timeZone: string): string {
  const format = new Intl.DateTimeFormat("sv", {
    timeZone: knownZone(timeZone),
    dateStyle: "short",
    timeStyle: "short",
  });
  return `${format.format(instant)} (${timeZone})`;
}

function knownZone(text: string): string {
  const name = text.trim();
  // Newer releases of Node also take an offset, which would not follow the clock changes.
  const known = /^[a-z]/i.test(name) ? canonicalZone(name) : null;
  if (!known) throw badInput(`timeZone must be an IANA name such as "Europe/Berlin", not ${quote(text)}.`);
  // Node may answer with another name for the zone, such as an old one, which would surprise whoever typed this one.
  return known.toLowerCase() === name.toLowerCase() ? known : name;
}

export function serverTimeZone(): string {
  return canonicalZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC") ?? "UTC";
}

/**
 * The first time after `instant` at which it is due. A time that the clocks skip is due as they change, and one that
 * they repeat is due the first time only. Throws if the time or the zone is wrong.
 */
export function nextOccurrence({ time, timeZone, days }: Recurrence, instant: number): number {
  const key = `${time} ${timeZone} ${days} ${instant}`;
  const known = occurrences.get(key);
  if (known !== undefined) return known;
  const [hours, minutes] = checkTime(time).split(":");
  const pattern = `${minutes} ${hours} * * ${days.map((day) => day.slice(0, 3)).join() || "*"}`;
  const next = new Cron(pattern, { timezone: knownZone(timeZone) }).nextRun(new Date(instant));
  if (!next) throw badInput("It is never due.");
  occurrences.set(key, next.getTime());
  return next.getTime();
}

function canonicalZone(timeZone: string): string | null {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
}
