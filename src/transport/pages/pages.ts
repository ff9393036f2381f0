import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { packageFile } from "../../package-files.ts";
import { Page } from "./page.ts";

const REMOTE_FOLDER = packageFile("dist/web/");
const GRAPHIQL_FILE = packageFile("dist/graphiql.html.gz");
const HTML = "text/html; charset=utf-8";

const TYPES: Readonly<Record<string, string>> = {
  ".html": HTML,
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

/** The remote and GraphiQL. Each is loaded when somebody first asks for it, and neither may load from elsewhere. */
export class Pages {
  readonly #framing: string;
  #remote: Promise<Map<string, Page>> | null = null;
  #graphiql: Promise<Page> | null = null;

  constructor(allowedOrigins: readonly string[]) {
    // In a stranger's frame, a page could be made to take clicks that were meant for something else.
    this.#framing = ["frame-ancestors 'self'", ...allowedOrigins].join(" ");
  }

  /** Only the files that the build made can be found, whatever the path holds. */
  async remote(path: string): Promise<Page | undefined> {
    this.#remote ??= this.#loadRemote();
    return (await this.#remote).get(path === "/" ? "/index.html" : path);
  }

  graphiql(): Promise<Page> {
    this.#graphiql ??= this.#loadGraphiql();
    return this.#graphiql;
  }

  async #loadRemote(): Promise<Map<string, Page>> {
    const names = await readdir(REMOTE_FOLDER, { recursive: true }).catch((): string[] => []);
    const policy = `default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'self'; ${this.#framing}`;
    const pages = new Map<string, Page>();
    for (const name of names.map((each) => each.replaceAll("\\", "/"))) {
      const type = TYPES[extname(name)];
      if (!type) continue;
      // The build puts a hash of its content into the name of each asset.
      const caching = name.startsWith("assets/") ? { "cache-control": "public, max-age=31536000, immutable" } : {};
      const content = await readFile(new URL(name, REMOTE_FOLDER));
      pages.set(`/${name}`, await Page.of(type, content, { "content-security-policy": policy, ...caching }));
    }
    return pages;
  }

  async #loadGraphiql(): Promise<Page> {
    const policy = `default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; ${this.#framing}`;
    return Page.ofGzipped(HTML, await readFile(GRAPHIQL_FILE), { "content-security-policy": policy });
  }
}
