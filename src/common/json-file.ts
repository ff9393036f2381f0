import { messageOf } from "./failure.ts";

/** Reads a JSON file that an editor may have saved again. Throws an error whose message completes "The file …". */
export function parseJsonFile(bytes: Uint8Array): unknown {
  const text = decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`is not valid JSON (${messageOf(error).replace(/\s+/g, " ")})`);
  }
}

/** Goes by the byte-order mark that an editor may have put in front. Without one, only UTF-8 is safe to assume. */
function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`is not valid ${encoding.toUpperCase()} text; save it as UTF-8`);
  }
}
