import { Store } from "../store.ts";
import { saveScrollPosition } from "./scroll-position.ts";

/** The parts of the address after `#/`. The server needs to know none of them, so every address survives a reload. */
export const route = new Store<readonly string[]>(readRoute());

/** Counts the moves to another page, which `replaceRoute` is not. */
export const visits = new Store<number>(0);

addEventListener("hashchange", ({ oldURL }) => {
  saveScrollPosition(oldURL);
  route.set(readRoute());
  visits.set(visits.get() + 1);
});

/** Changes the address of the page on show, with no new entry in the history, and leaves the focus where it is. */
export function replaceRoute(...parts: readonly string[]): void {
  history.replaceState(history.state, "", hrefOf(...parts));
  route.set(parts);
}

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
