import { quote } from "../errors/failure.ts";
import { badInput } from "../errors/validation.ts";
import { decodeId, encodeId } from "../ids/encoding.ts";

const MAX_INDEX = 100_000_000;

export interface Cursor {
  readonly index: number;
  /** Of the list, if it is one that has versions. */
  readonly version?: string | undefined;
}

export function encodeCursor({ index, version }: Cursor): string {
  return version === undefined ? encodeId("Cursor", index) : encodeId("Cursor", index, version);
}

export function decodeCursor(argument: string, cursor: string): Cursor {
  const decoded = decodeId(cursor);
  const [index, version] = decoded?.type === "Cursor" ? decoded.parts : [];
  if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index < MAX_INDEX)
    return { index, version: typeof version === "string" ? version : undefined };
  throw badInput(`${argument} must be a cursor from an earlier page, not ${quote(cursor)}.`);
}
