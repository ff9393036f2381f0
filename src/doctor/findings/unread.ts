import { quote } from "../../errors/failure.ts";
import type { Frame } from "../../heos/protocol/frames.ts";
import { list } from "../../heos/protocol/values.ts";
import { type Path, type Reader, ReaderTrace } from "./reader-trace.ts";

/** Every value costs a run of the reader, so only this many entries of a list are tried. */
const MAX_ENTRIES = 200;

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(" "));

/** The specification has these keys, so they are not reported when a parser ignores them. */
const DOCUMENTED_MESSAGE_KEYS = setOf("pid gid sid cid range enable returned count signed_in signed_out un");
const DOCUMENTED_FIELDS = setOf(
  "name pid gid sid qid cid mid id scid album_id type role model version ip network lineout control serial song " +
    "station album artist image_url image_uri container playable wildcard available service_username width",
);
/** A reply is complete without these. */
const OPTIONAL_MESSAGE_KEYS = setOf("count returned signed_in signed_out un");
const ID_FIELDS = setOf("cid mid album_id");

/** These values equal the parsers' defaults. Removing one changes nothing, although it is understood. */
const DEFAULT_VALUES = setOf(
  "network=unknown lineout=0 state=unknown count=0 role=leader role=member type=song type=station type=container " +
    "available=true wildcard=no playable=yes playable=no container=yes container=no",
);

/** Describes each field of `frame` that `read` does not know, and each value that it can do nothing with. */
export function unreadParts(frame: Frame, read: Reader): string[] {
  const trace = new ReaderTrace(frame, read);
  const { message, payload, options } = frame;
  const missing = [...trace.keysReadAt(["message"])].filter(
    (key) => frame.kind === "success" && message[key] === undefined && !OPTIONAL_MESSAGE_KEYS.has(key),
  );
  const isList = Array.isArray(payload) && trace.keysReadAt(["payload"]).size > 0;
  return [
    ...missing.map((key) => `the message lacks ${quote(key)}`),
    ...inFields(trace, ["message"], message),
    ...(isList ? inEntries(frame, read) : inValue(trace, ["payload"], payload)),
    ...(trace.keysReadAt([]).has("options") ? inValue(trace, ["options"], options) : []),
  ];
}

/** Tries each entry alone, which keeps the work in proportion to the length of the list. */
function inEntries(frame: Frame, read: Reader): string[] {
  const path: Path = ["payload", "0"];
  return list(frame.payload)
    .slice(0, MAX_ENTRIES)
    .flatMap((entry) => {
      const trace = new ReaderTrace({ ...frame, payload: [entry] }, read);
      const parts = inValue(trace, path, entry);
      return trace.differsWith(path, {}) ? parts : ["an entry of the list is of no use", ...parts];
    });
}

function inFields(trace: ReaderTrace, path: Path, fields: object): string[] {
  const keysRead = trace.keysReadAt(path);
  const documented = path[0] === "message" ? DOCUMENTED_MESSAGE_KEYS : DOCUMENTED_FIELDS;
  return Object.entries(fields).flatMap(([key, value]: [string, unknown]) => {
    if (keysRead.has(key)) return inValue(trace, [...path, key], value);
    return key === "" || documented.has(key) ? [] : unknownField(key, placeOf(path));
  });
}

function inValue(trace: ReaderTrace, path: Path, value: unknown): string[] {
  if (isEmpty(value)) return [];
  if (typeof value === "object" && value !== null && trace.keysReadAt(path).size > 0) {
    if (!Array.isArray(value)) return inFields(trace, path, value);
    return value.slice(0, MAX_ENTRIES).flatMap((entry, index) => inValue(trace, [...path, String(index)], entry));
  }
  return isUnderstood(trace, path, value) ? [] : [`${placeOf(path)} is ${describeValue(value)}`];
}

function isUnderstood(trace: ReaderTrace, path: Path, value: unknown): boolean {
  const isLikeNonsense = typeof value === "string" && !trace.differsWith(path, "nonsense");
  if (trace.differsWith(path, undefined) && !isLikeNonsense) return true;
  if (typeof value === "object") return false;
  const key = path.at(-1) ?? "";
  if (DEFAULT_VALUES.has(`${key}=${String(value).toLowerCase()}`)) return true;
  // An id that this kind of entry has no use for, such as the `mid` of a folder, whatever its value.
  if (ID_FIELDS.has(key) && !trace.differsWith(path, "id")) return true;
  // The reader may have got the same from elsewhere: a name from its fallback, or a group's leader from its gid.
  const number = Number(value);
  if (!Number.isInteger(number)) return JSON.stringify([trace.result]).includes(JSON.stringify(value));
  // Try two nearby numbers. If the parser rejected the value, it also rejects one of these, with the same result.
  return [1, 1000].every((step) => trace.differsWith(path, number + (number < 0 ? -step : step)));
}

function isEmpty(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return value === undefined || value === null || (typeof value === "object" && Object.keys(value).length === 0);
}

function placeOf(path: Path): string {
  return path.map((key, index) => (/^\d+$/.test(key) ? "[]" : index === 0 ? key : `.${key.slice(0, 40)}`)).join("");
}

/** The value is left out, since nobody knows whether it is a secret. */
export function unknownField(key: string, place: string): string {
  return `unknown field ${describeValue(key)} in ${place}`;
}

/** Shows a short, plain value. Anything else may be a URL or an id that holds credentials. */
export function describeValue(value: unknown): string {
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "an object";
  if (typeof value !== "string") return String(value);
  return value.length <= 32 && !/[=@%?]|:\/\//.test(value) ? quote(value) : `a text of ${value.length} characters`;
}
