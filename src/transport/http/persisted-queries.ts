import { createHash } from "node:crypto";
import { useAPQ as apqPlugin } from "@graphql-yoga/plugin-apq";
import type { Plugin } from "graphql-yoga";
import { LRUCache } from "lru-cache";

const MAX_DOCUMENTS = 1000;
const MAX_CHARACTERS = 1024 * 1024;

/** Automatic persisted queries: a client sends a document's hash, and its text only if the server asks for it. */
export function persistedQueries(): Plugin {
  const { onParams } = apqPlugin({
    store: new LRUCache<string, string>({
      max: MAX_DOCUMENTS,
      maxSize: MAX_CHARACTERS,
      sizeCalculation: (text) => String(text).length + 1,
    }),
    hash: (text) => createHash("sha256").update(String(text)).digest("hex"),
    // An unknown hash is a normal step of the protocol, and should not show as a failed request in a browser.
    responseConfig: { forceStatusCodeOk: true },
  });
  // The plugin's hook is asynchronous, which other requests need not pay for.
  return { onParams: (event) => (event.params.extensions?.persistedQuery ? onParams?.(event) : undefined) };
}
