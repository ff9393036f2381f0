import { messageOf } from "../errors/failure.ts";

/** Reads a JSON file that an editor may have saved again. Throws an error whose message completes "The file …". */
export function parseJsonFile(bytes: Uint8Array): unknown {
  const text = decode(bytes);
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, which can hold a signed URL, and often gives no position.
    throw new Error(`is not valid JSON (the mistake is at or just before line ${firstBadLine(text)})`);
  }
}

/** The first line at which the text can no longer become JSON, or else its last. */
function firstBadLine(text: string): number {
  const lines = text.trimEnd().split("\n");
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isUnfinishedJson(`${lines.slice(0, middle).join("\n")}\n`)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isUnfinishedJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const message = messageOf(error);
    return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= text.length;
  }
}

/** Picks the encoding from the byte-order mark, if an editor has added one. Otherwise it assumes UTF-8. */
function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`is not valid ${encoding.toUpperCase()} text; save it as UTF-8`);
  }
}
