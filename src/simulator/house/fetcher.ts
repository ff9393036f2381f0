import { get, type IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";
import { buffer } from "node:stream/consumers";
import { lengthMsOf } from "./audio-length.ts";

const MAX_REDIRECTS = 5;
const MAX_RECORDED = 1_000;
const MAX_MEASURED_BYTES = 32 * 1024 * 1024;

export interface Download {
  /** Null for a stream, and for a file that is too large or of an unknown kind. */
  readonly lengthMs: number | null;
}

/** Fetches played URLs for tests. It never leaves 127.0.0.0/8, and never resolves a name. */
export class Fetcher {
  readonly fetched: string[] = [];
  readonly #closing = new AbortController();

  mayFetch(address: string): boolean {
    if (!URL.canParse(address)) return false;
    const { protocol, hostname } = new URL(address);
    return protocol === "http:" && isIPv4(hostname) && hostname.startsWith("127.");
  }

  /** Null unless `address` leads to something that could be played. */
  async download(address: string, redirectsLeft = MAX_REDIRECTS): Promise<Download | null> {
    if (!this.mayFetch(address)) return null;
    if (this.fetched.push(address) > MAX_RECORDED) this.fetched.shift();
    const response = await this.#request(address);
    if (!response) return null;
    const { statusCode: status = 0, headers } = response;
    if (status === 200 && Number(headers["content-length"]) <= MAX_MEASURED_BYTES) {
      const file = await buffer(response).catch(() => null);
      return file && { lengthMs: lengthMsOf(file) };
    }
    response.destroy();
    const { location } = headers;
    if (status >= 300 && status < 400 && location && redirectsLeft > 0 && URL.canParse(location, address))
      return this.download(new URL(location, address).href, redirectsLeft - 1);
    return status >= 200 && status < 300 ? { lengthMs: null } : null;
  }

  close(): void {
    this.#closing.abort();
  }

  #request(address: string): Promise<IncomingMessage | null> {
    return new Promise((resolve) => {
      get(address, { agent: false, signal: this.#closing.signal }, resolve).on("error", () => resolve(null));
    });
  }
}
