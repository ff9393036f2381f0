import { unescapeText, type Verbatim, verbatim } from "./escaping.ts";

// Every field from a speaker is optional and every enum is open, so these readers give null and never throw.

const MAX_TEXT_CHARACTERS = 4096;
/** One frame has room for a million empty entries, each of which would become an object. */
const MAX_ENTRIES = 10_000;

const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
/** How C prints a missing text, and how these devices write an empty one in UPnP. */
const NO_TEXT = /^(\(null\)|"")$/;
/** No list is this long. It rejects the largest integer, which stands for "unknown". */
const MAX_LIST_LENGTH = 10_000_000;
/** Speakers can send -1 as an unsigned number to mean "unknown". This limit rejects that. */
const MAX_MILLISECONDS = 2 ** 31 - 2;

export type Fields = Readonly<Record<string, unknown>>;

export function fields(value: unknown): Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : {};
}

export function list(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value.slice(0, MAX_ENTRIES) : [];
}

/** Reads each entry of a list, and leaves out those that make no sense. */
export function listOf<T>(value: unknown, read: (entry: Fields) => T | null): T[] {
  return list(value).flatMap((entry) => read(fields(entry)) ?? []);
}

export function rawText(value: unknown): Verbatim | null {
  const text = typeof value === "number" ? String(value) : value;
  if (typeof text !== "string" || text.length > MAX_TEXT_CHARACTERS) return null;
  return VISIBLE.test(text) && !NO_TEXT.test(text) ? verbatim(text) : null;
}

export function text(value: unknown): string | null {
  const raw = rawText(value);
  return raw && unescapeText(raw).toWellFormed();
}

/** A serial number or a version. One of zeros alone has not been filled in. */
export function code(value: unknown): string | null {
  const found = text(value);
  return found !== null && /^[0.]+$/.test(found) ? null : found;
}

/** Image addresses are the only text that speakers do not escape. */
export function imageUrl(value: unknown): string | null {
  const url = rawText(value);
  if (url === null || !URL.canParse(url)) return null;
  const { protocol, hostname } = new URL(url);
  return /^https?:$/.test(protocol) && hostname !== "0.0.0.0" ? url : null;
}

export function number(value: unknown): number | null {
  const parsed = typeof value === "string" && /^\s*[+-]?\d+(\.\d*)?\s*$/.test(value) ? Number(value) : value;
  return typeof parsed === "number" && Number.isFinite(parsed) ? parsed : null;
}

/** A whole number that GraphQL's Int can carry. */
export function integer(value: unknown): number | null {
  const parsed = number(value);
  return parsed !== null && parsed === (parsed | 0) ? parsed | 0 : null;
}

export function positive(value: unknown): number | null {
  const parsed = integer(value);
  return parsed !== null && parsed > 0 ? parsed : null;
}

/** The length of a list, or a position in one, from 1. */
export function ordinal(value: unknown): number | null {
  const parsed = positive(value);
  return parsed !== null && parsed <= MAX_LIST_LENGTH ? parsed : null;
}

export function milliseconds(value: unknown): number | null {
  const parsed = number(value);
  return parsed !== null && parsed >= 0 && parsed <= MAX_MILLISECONDS ? parsed : null;
}

/** Some firmware writes `36.0`. */
export function level(value: unknown): number | null {
  const parsed = number(value);
  return parsed !== null && parsed >= 0 && parsed <= 100 ? Math.round(parsed) : null;
}

export function oneOf<T>(meanings: Readonly<Record<string, T>>, value: unknown): T | null {
  const word = typeof value === "object" ? "" : String(value).trim().toLowerCase();
  return Object.hasOwn(meanings, word) ? (meanings[word] ?? null) : null;
}

const FLAGS = { on: true, yes: true, true: true, off: false, no: false, false: false };

export function flag(value: unknown): boolean | null {
  return oneOf(FLAGS, value);
}

export function onOff(enabled: boolean): string {
  return enabled ? "on" : "off";
}
