import { createHash } from "node:crypto";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { send } from "../http/responses.ts";

/** A static response, kept compressed. */
export class Page {
  #plain: Promise<Buffer> | null = null;

  private constructor(
    private readonly type: string,
    private readonly compressed: Buffer,
    private readonly headers: OutgoingHttpHeaders,
  ) {}

  static async of(type: string, content: Buffer | string, headers: OutgoingHttpHeaders): Promise<Page> {
    return Page.ofGzipped(type, await promisify(gzip)(content), headers);
  }

  static ofGzipped(type: string, compressed: Buffer, headers: OutgoingHttpHeaders): Page {
    const etag = `W/"${createHash("sha256").update(compressed).digest("base64url").slice(0, 22)}"`;
    return new Page(type, compressed, {
      "cache-control": "no-cache",
      vary: "accept-encoding, accept, origin",
      etag,
      ...headers,
    });
  }

  async send({ headers }: IncomingMessage, response: ServerResponse): Promise<void> {
    if (headers["if-none-match"] === this.headers.etag) {
      response.writeHead(304, this.headers).end();
    } else if (/\bgzip\b(?!;\s*q=0(\.0*)?(,|$))/.test(String(headers["accept-encoding"]))) {
      send(response, 200, this.type, this.compressed, { ...this.headers, "content-encoding": "gzip" });
    } else {
      this.#plain ??= promisify(gunzip)(this.compressed);
      send(response, 200, this.type, await this.#plain, this.headers);
    }
  }
}
