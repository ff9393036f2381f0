import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import type { ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { messageOf, systemCodeOf } from "../../errors/failure.ts";
import { send, sendText } from "../http/responses.ts";
import { download } from "./download.ts";
import { DownloadQueue } from "./download-queue.ts";

export const ARTWORK_PATH = "/artwork/";
const DOWNLOAD_WITHIN_MS = 10_000;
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

/** One download, shared by all who are waiting for it. */
interface Loading {
  readonly picture: Promise<Picture>;
  readonly control: AbortController;
  clients: number;
}

/** Serves cover art from this server. The signature in a path proves that a speaker reported the address. */
export class Artwork {
  readonly #key = randomBytes(32);
  readonly #cached = new LRUCache<string, Picture>({
    max: 2000,
    maxSize: MAX_CACHED_BYTES,
    sizeCalculation: ({ bytes }, url) => bytes.length + url.length,
  });
  readonly #loading = new Map<string, Loading>();
  readonly #queue = new DownloadQueue();

  constructor(
    private readonly clock: Clock,
    private readonly basePath: string,
  ) {}

  /** Null for an address that is not on the web. */
  pathOf(url: string): string | null {
    if (!/^https?:\/\//i.test(url)) return null;
    const encoded = Buffer.from(url).toString("base64url");
    return `${this.basePath}${ARTWORK_PATH}${this.#sign(encoded)}/${encoded}`;
  }

  async serve(path: string, response: ServerResponse): Promise<void> {
    const [signature = "", encoded = "", ...rest] = path.slice(ARTWORK_PATH.length).split("/");
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.#sign(encoded))];
    if (rest.length > 0 || given.length !== expected.length || !timingSafeEqual(given, expected)) {
      return sendText(response, 403, "This is not an image path that this server has given out since it started.");
    }
    try {
      const { type, bytes } = await this.#picture(Buffer.from(encoded, "base64url").toString(), response);
      send(response, 200, type, bytes, HEADERS);
    } catch (error) {
      sendText(response, 502, `The image cannot be served: ${systemCodeOf(error) ?? messageOf(error)}.`);
    }
  }

  close(): void {
    for (const { control } of this.#loading.values()) control.abort();
  }

  #sign(encoded: string): string {
    return createHmac("sha256", this.#key).update(encoded).digest("base64url").slice(0, 22);
  }

  /** A download ends when the last client that wants it has gone, so that it holds up no other. */
  async #picture(url: string, response: ServerResponse): Promise<Picture> {
    const cached = this.#cached.get(url);
    if (cached && cached.keepUntil > this.clock.monotonic()) return cached;
    const shared = this.#loading.get(url);
    const loading = shared && !shared.control.signal.aborted ? shared : this.#startLoading(url);
    loading.clients++;
    response.once("close", () => {
      if (--loading.clients === 0) loading.control.abort();
    });
    return loading.picture;
  }

  #startLoading(url: string): Loading {
    const control = new AbortController();
    const picture = this.#queue
      .run(new URL(url).host, control.signal, () => this.#load(url, control))
      .finally(() => {
        if (this.#loading.get(url)?.control === control) this.#loading.delete(url);
      });
    const loading = { picture, control, clients: 0 };
    this.#loading.set(url, loading);
    return loading;
  }

  async #load(url: string, control: AbortController): Promise<Picture> {
    const tooSlow = (): void => control.abort(new Error(`it took more than ${DOWNLOAD_WITHIN_MS / 1000} s`));
    const cancelDeadline = this.clock.after(DOWNLOAD_WITHIN_MS, tooSlow);
    const bytes = await download(new URL(url), control.signal)
      .catch((error: unknown) => {
        throw control.signal.aborted ? control.signal.reason : error;
      })
      .finally(cancelDeadline);
    const opening = bytes.toString("hex", 0, 12);
    const [type] = FORMATS.find(([, pattern]) => pattern.test(opening)) ?? [];
    if (!type) throw new Error("it is not a JPEG, PNG, GIF, WebP, AVIF or BMP image");
    const picture = { type, bytes, keepUntil: this.clock.monotonic() + KEEP_MS };
    this.#cached.set(url, picture);
    return picture;
  }
}
