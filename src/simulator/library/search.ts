import { type Album, albumFolders, foldersBy, tracksOf } from "./albums.ts";
import type { Criterion, Item } from "./media.ts";

export const TRACK_SCID = 3;
/** This prefix plus a search text is the cid of the container of all hits. */
export const SEARCHED_TRACKS = "SEARCHED_TRACKS-";

export function albumCriteria(albums: readonly Album[], wildcard: boolean): Criterion[] {
  return [
    { scid: 1, name: "Artist", wildcard, candidates: () => foldersBy(albums, "artist") },
    { scid: 2, name: "Album", wildcard, candidates: () => albumFolders(albums) },
    { scid: TRACK_SCID, name: "Track", wildcard, candidates: () => tracksOf(albums) },
  ];
}

/** Finds the text anywhere in an item's name, artist or album, whatever its case and accents. */
export function search(criterion: Criterion, text: string): Item[] {
  const fragments = criterion.wildcard ? fold(text).split("*") : [fold(text)];
  return criterion.candidates().filter((item) => textsOf(item).some((field) => holdsInOrder(fold(field), fragments)));
}

function textsOf(item: Item): string[] {
  if (item.kind === "song") return [item.name, item.artist, item.album];
  return item.kind === "container" && item.artist ? [item.name, item.artist] : [item.name];
}

function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

function holdsInOrder(text: string, fragments: readonly string[]): boolean {
  let from = 0;
  return fragments.every((fragment) => {
    const index = text.indexOf(fragment, from);
    from = index + fragment.length;
    return index >= 0;
  });
}
