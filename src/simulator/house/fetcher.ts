import { get, type IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";

const MAX_REDIRECTS = 5;
const MAX_RECORDED = 1_000;

/** Fetches played URLs for tests. It never leaves 127.0.0.0/8, and never resolves a name. */
export class Fetcher {
  readonly fetched: string[] = [];
  readonly #closing = new AbortController();

  mayFetch(address: string): boolean {
    if (!URL.canParse(address)) return false;
    const { protocol, hostname } = new URL(address);
    return protocol === "http:" && isIPv4(hostname) && hostname.startsWith("127.");
  }

  /** Whether `address` leads to something that could be played. */
  async reaches(address: string, redirectsLeft = MAX_REDIRECTS): Promise<boolean> {
    if (!this.mayFetch(address)) return false;
    if (this.fetched.push(address) > MAX_RECORDED) this.fetched.shift();
    const response = await this.#request(address);
    const status = response?.statusCode ?? 0;
    const location = response?.headers.location;
    if (status >= 300 && status < 400 && location && redirectsLeft > 0 && URL.canParse(location, address)) {
      return this.reaches(new URL(location, address).href, redirectsLeft - 1);
    }
    return status >= 200 && status < 300;
  }

  close(): void {
    this.#closing.abort();
  }

  #request(address: string): Promise<IncomingMessage | null> {
    return new Promise((resolve) => {
      get(address, { agent: false, signal: this.#closing.signal }, (response) => {
        resolve(response);
        response.destroy();
      }).on("error", () => resolve(null));
    });
  }
}
