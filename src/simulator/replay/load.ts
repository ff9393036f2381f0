import { readFile, stat } from "node:fs/promises";
import { isIP } from "node:net";
import * as z from "zod/mini";
import { messageOf, quote, systemCodeOf } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { parseJsonFile } from "../../platform/json-file.ts";
import {
  FORMAT_NAME,
  FORMAT_VERSION,
  MAX_FRAME_DEPTH,
  MAX_RECORDING_BYTES,
  type RecordedLine,
  type Recording,
  recordingSchema,
} from "./format.ts";

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "may not be read by this user",
};

/** Fails as BAD_INPUT, with a message that names the file and what is wrong with it. */
export async function loadRecording(path: string): Promise<Recording> {
  try {
    return parseRecording(await readBounded(path));
  } catch (error) {
    const code = systemCodeOf(error);
    const problem = code ? (FILE_PROBLEMS[code] ?? `cannot be read (${code})`) : messageOf(error);
    throw badInput(`The file ${JSON.stringify(path)} ${problem}.`);
  }
}

async function readBounded(path: string): Promise<Uint8Array> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "is a folder" : "is not an ordinary file");
  if (stats.size === 0) throw new Error("is empty");
  if (stats.size > MAX_RECORDING_BYTES) {
    const megabytes = (bytes: number): number => Math.ceil(bytes / 1024 / 1024);
    throw new Error(`has ${megabytes(stats.size)} MB, and a recording has ${megabytes(MAX_RECORDING_BYTES)} at most`);
  }
  return readFile(path);
}

/** Throws an error whose message completes "The file …". */
function parseRecording(bytes: Uint8Array): Recording {
  const json = parseJsonFile(bytes);
  const header = z.object({ format: z.literal(FORMAT_NAME), version: z.optional(z.unknown()) }).safeParse(json);
  if (!header.success) throw new Error("is not a recording; make one with `heos-graphql doctor --record FILE`");
  const { version } = header.data;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new Error(`is a recording of version ${version}, newer than ${FORMAT_VERSION}; update heos-graphql`);
  }
  const { data, error } = recordingSchema.safeParse(json, { error: z.locales.en().localeError });
  if (!data) throw new Error(`is damaged (at ${error.issues[0]?.path.join(".")}: ${error.issues[0]?.message})`);

  const { exchanges, events } = data.cli;
  for (const [index, { replies }] of exchanges.entries()) checkLines(replies, `cli.exchanges.${index}.replies`);
  checkLines(events, "cli.events");
  return data;
}

function checkLines(lines: readonly RecordedLine[], place: string): void {
  for (const [index, { frame, text = "" }] of lines.entries()) {
    checkValue(frame ?? jsonIn(text), "", 0, `${place}.${index}`);
  }
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** Recordings come from strangers, and a server dials the players and fetches the images that it is told of. */
function checkValue(value: unknown, key: string, depth: number, place: string): void {
  if (typeof value === "string") {
    const host = hostIn(key, value);
    if (host === null || (isIP(host) === 4 && host.startsWith("127."))) return;
    throw new Error(`names ${quote(host)} (at ${place}), and a recording may only name addresses in 127.0.0.0/8`);
  }
  if (typeof value !== "object" || value === null) return;
  if (depth >= MAX_FRAME_DEPTH) throw new Error(`is damaged (at ${place}: more than ${MAX_FRAME_DEPTH} levels deep)`);
  for (const [innerKey, inner] of Object.entries(value)) checkValue(inner, innerKey, depth + 1, place);
}

function hostIn(key: string, text: string): string | null {
  if (key === "ip") return isIP(text) ? text : null;
  const url = key.startsWith("image_ur") && URL.canParse(text) ? new URL(text) : null;
  return url && /^https?:$/.test(url.protocol) ? url.hostname : null;
}
