import { Store } from "../store.ts";
import { saveScrollPosition } from "./scroll-position.ts";

/** The parts of the address after `#/`. The server needs to know none of them, so every address survives a reload. */
export const route = new Store<readonly string[]>(readRoute());

addEventListener("hashchange", ({ oldURL }) => {
  saveScrollPosition(oldURL);
  route.set(readRoute());
});

export function hrefOf(...parts: readonly string[]): string {
  return `#/${parts.map(encodeURIComponent).join("/")}`;
}

function readRoute(): string[] {
  if (!location.hash.startsWith("#/")) return [];
  try {
    return location.hash.split("/").slice(1).filter(Boolean).map(decodeURIComponent);
  } catch {
    return [];
  }
}
