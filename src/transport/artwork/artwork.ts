import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import type { ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { messageOf, systemCodeOf } from "../../errors/failure.ts";
import { send, sendText } from "../http/responses.ts";
import { download } from "./download.ts";

export const ARTWORK_PATH = "/artwork/";
const DOWNLOAD_WITHIN_MS = 10_000;
const DOWNLOADS_AT_ONCE = 8;
const MAX_CACHED_BYTES = 24 * 1024 * 1024;
const KEEP_MS = 60 * 60 * 1000;

/** Recognised by their first bytes, whatever their server says. SVG is left out because it can hold script. */
const FORMATS: readonly (readonly [type: string, opening: RegExp])[] = [
  ["image/jpeg", /^ffd8ff/],
  ["image/png", /^89504e470d0a1a0a/],
  ["image/gif", /^47494638/],
  ["image/webp", /^52494646.{8}57454250/],
  ["image/avif", /^.{8}6674797061766966/],
  ["image/bmp", /^424d/],
];

const HEADERS = {
  "cache-control": `private, max-age=${KEEP_MS / 1000}`,
  "content-security-policy": "default-src 'none'; sandbox",
  "cross-origin-resource-policy": "cross-origin",
};

interface Picture {
  readonly type: string;
  readonly bytes: Buffer;
  readonly keepUntil: number;
}

/** Serves cover art from this server. The signature in a path proves that a speaker reported the address. */
export class Artwork {
  readonly #key = randomBytes(32);
  readonly #cached = new LRUCache<string, Picture>({
    max: 2000,
    maxSize: MAX_CACHED_BYTES,
    sizeCalculation: ({ bytes }, url) => bytes.length + url.length,
  });
  readonly #loading = new Map<string, Promise<Picture>>();
  readonly #downloads = new Set<AbortController>();
  readonly #waiting: (() => void)[] = [];

  constructor(private readonly clock: Clock) {}

  /** Null for an address that is not on the web. */
  pathOf(url: string): string | null {
    if (!/^https?:\/\//i.test(url)) return null;
    const encoded = Buffer.from(url).toString("base64url");
    return `${ARTWORK_PATH}${this.#sign(encoded)}/${encoded}`;
  }

  async serve(path: string, response: ServerResponse): Promise<void> {
    const [signature = "", encoded = "", ...rest] = path.slice(ARTWORK_PATH.length).split("/");
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.#sign(encoded))];
    if (rest.length > 0 || given.length !== expected.length || !timingSafeEqual(given, expected)) {
      return sendText(response, 403, "This is not an image path that this server has given out since it started.");
    }
    try {
      const { type, bytes } = await this.#picture(Buffer.from(encoded, "base64url").toString());
      send(response, 200, type, bytes, HEADERS);
    } catch (error) {
      sendText(response, 502, `The image cannot be served: ${systemCodeOf(error) ?? messageOf(error)}.`);
    }
  }

  close(): void {
    this.#waiting.length = 0;
    for (const control of this.#downloads) control.abort();
  }

  #sign(encoded: string): string {
    return createHmac("sha256", this.#key).update(encoded).digest("base64url").slice(0, 22);
  }

  async #picture(url: string): Promise<Picture> {
    const cached = this.#cached.get(url);
    if (cached && cached.keepUntil > this.clock.monotonic()) return cached;
    const loading = this.#loading.get(url) ?? this.#load(url).finally(() => this.#loading.delete(url));
    this.#loading.set(url, loading);
    return loading;
  }

  async #load(url: string): Promise<Picture> {
    const bytes = await this.#serialized((signal) => download(new URL(url), signal));
    const opening = bytes.toString("hex", 0, 12);
    const [type] = FORMATS.find(([, pattern]) => pattern.test(opening)) ?? [];
    if (!type) throw new Error("it is not a JPEG, PNG, GIF, WebP, AVIF or BMP image");
    const picture = { type, bytes, keepUntil: this.clock.monotonic() + KEEP_MS };
    this.#cached.set(url, picture);
    return picture;
  }

  /** A few at a time, which bounds the memory that downloads take, and spares small media servers. */
  async #serialized(work: (signal: AbortSignal) => Promise<Buffer>): Promise<Buffer> {
    while (this.#downloads.size >= DOWNLOADS_AT_ONCE) await new Promise<void>((wake) => this.#waiting.push(wake));
    const control = new AbortController();
    const cancelDeadline = this.clock.after(DOWNLOAD_WITHIN_MS, () => control.abort());
    this.#downloads.add(control);
    try {
      return await work(control.signal);
    } catch (error) {
      throw control.signal.aborted ? new Error(`it took more than ${DOWNLOAD_WITHIN_MS / 1000} s`) : error;
    } finally {
      cancelDeadline();
      this.#downloads.delete(control);
      this.#waiting.shift()?.();
    }
  }
}
