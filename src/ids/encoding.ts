import { quote } from "../errors/failure.ts";
import { badInput, checkText } from "../errors/validation.ts";

const ID_TYPES = [
  "Player",
  "Group",
  "Source",
  "Container",
  "Track",
  "Station",
  "AudioInput",
  "Queue",
  "Scene",
  "Schedule",
  "Trigger",
  "ReceiverZone",
  "Cursor",
] as const;

export type IdType = (typeof ID_TYPES)[number];
export type IdPart = string | number | boolean | null;

export interface DecodedId {
  readonly type: IdType;
  /** Anybody can make up an id, so these may be anything. */
  readonly parts: readonly unknown[];
}

/** An id is its type and parts as JSON in base64url: opaque, safe in a URL, and independent of this process. */
export function encodeId(type: IdType, ...parts: IdPart[]): string {
  return Buffer.from(JSON.stringify([type, ...parts])).toString("base64url");
}

/** Null for text that is not an id, such as a name. */
export function decodeId(id: string): DecodedId | null {
  const [first, ...parts] = parseList(checkText("An id", id));
  const type = ID_TYPES.find((known) => known === first);
  if (!type) return null;
  for (const part of parts) if (typeof part === "string") checkText("An id", part);
  return { type, parts };
}

export function wrongType(id: string, found: IdType, wanted: string): Error {
  return badInput(`${quote(id)} is an id of type ${found}, where ${wanted} is needed.`);
}

function parseList(id: string): unknown[] {
  const json = Buffer.from(id, "base64url").toString();
  if (!json.startsWith('["')) return [];
  try {
    return JSON.parse(json);
  } catch {
    return [];
  }
}
