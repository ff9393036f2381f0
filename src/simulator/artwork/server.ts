import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { isIPv6 } from "node:net";
import { LRUCache } from "lru-cache";
import { listen } from "../network/listen.ts";
import { coverFor } from "./covers.ts";
import { encodePng } from "./png.ts";

const DEFAULT_WIDTH = 480;
const MAX_CACHED_BYTES = 8 * 1024 * 1024;

export const COVER_WIDTHS: readonly number[] = [160, DEFAULT_WIDTH, 640];

export interface ArtworkServer {
  readonly origin: string;
  /** Paths that serve whatever another path does. */
  readonly aliases: Map<string, string>;
  close(): Promise<void>;
}

interface Cover {
  readonly title: string;
  readonly width: number;
}

export function coverPath(title: string): string {
  return `/covers/${encodeURIComponent(title)}.png`;
}

export function castCoverPath(room: string): string {
  return `/cast/${encodeURIComponent(room)}.png`;
}

function coverAt(path: string): Cover | null {
  const [, title, width = DEFAULT_WIDTH] = /^\/covers\/([^/?]+)\.png(?:\?width=(\d+))?$/.exec(path) ?? [];
  return title && COVER_WIDTHS.includes(Number(width)) ? { title, width: Number(width) } : null;
}

/** Serves covers on a free port of `host`, drawing each when it is first asked for. */
export async function serveArtwork(host: string): Promise<ArtworkServer> {
  const covers = new LRUCache<string, Buffer, Cover>({
    maxSize: MAX_CACHED_BYTES,
    sizeCalculation: (png) => png.length,
    ignoreFetchAbort: true,
    fetchMethod: (_path, _stale, { context }) => encodePng(coverFor(context.title), context.width),
  });

  const aliases = new Map<string, string>();

  async function respond({ url: path = "" }: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = aliases.get(path) ?? path;
    const cover = coverAt(url);
    const png = cover && (await covers.fetch(url, { context: cover }));
    if (!png) response.writeHead(404);
    else
      response.writeHead(200, {
        "content-type": "image/png",
        "content-length": png.length,
        "cache-control": "max-age=86400",
      });
    response.end(png);
  }

  const server = createServer((request, response) => void respond(request, response).catch(() => response.destroy()));
  const port = await listen(server, host, 0);
  return {
    origin: `http://${isIPv6(host) ? `[${host}]` : host}:${port}`,
    aliases,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
