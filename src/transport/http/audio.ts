import { constants } from "node:fs";
import { open } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import type { Audio } from "../../routines/sounds/clip-links.ts";
import { AUDIO_TYPES } from "../../routines/sounds/clips.ts";
import { sendText } from "./responses.ts";

/** Both ends are included. */
interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Serves a clip as speakers want it: with its length, to HEAD, and in ranges. */
export async function serveAudio(
  audio: Audio | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!audio) return sendText(response, 404, "This link is not known, or is from before the server last started.");
  if ("bytes" in audio) {
    const range = writeHead(audio, audio.bytes.length, request, response);
    return void response.end(range && audio.bytes.subarray(range.start, range.end + 1));
  }
  // The file may have been replaced by a symbolic link since it was found.
  const file = await open(audio.path, constants.O_RDONLY | constants.O_NOFOLLOW).catch(() => null);
  if (!file) return sendText(response, 404, "This clip's file is gone.");
  try {
    const range = writeHead(audio, (await file.stat()).size, request, response);
    if (!range) response.end();
    // Speakers often hang up in the middle, to ask for another range.
    else await pipeline(file.createReadStream({ ...range, autoClose: false }), response).catch(() => {});
  } finally {
    await file.close();
  }
}

/** Returns the bytes to send, if there are any. */
function writeHead(
  { extension }: Audio,
  size: number,
  { method, headers }: IncomingMessage,
  response: ServerResponse,
): ByteRange | undefined {
  const asked = rangeOf(headers.range, size);
  if (asked && asked.start > asked.end) {
    response.writeHead(416, { "content-range": `bytes */${size}`, "content-length": 0 });
    return undefined;
  }
  const { start, end } = asked ?? { start: 0, end: size - 1 };
  response.writeHead(asked ? 206 : 200, {
    "content-type": AUDIO_TYPES[extension],
    "content-length": end - start + 1,
    "accept-ranges": "bytes",
    "cache-control": "private",
    "x-content-type-options": "nosniff",
    ...(asked && { "content-range": `bytes ${start}-${end}/${size}` }),
  });
  return method === "HEAD" || size === 0 ? undefined : { start, end };
}

/** Null for anything but one well-formed range, which HTTP lets a server ignore. One outside the file comes out empty. */
function rangeOf(header: string | undefined, size: number): ByteRange | null {
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (first === "") return last === "" ? null : { start: Math.max(0, size - Number(last)), end: size - 1 };
  if (last === "") return { start: Number(first), end: size - 1 };
  return Number(last) < Number(first) ? null : { start: Number(first), end: Math.min(Number(last), size - 1) };
}
