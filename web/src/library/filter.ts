import { detailsOf, type Media } from "./media.ts";

/** Whether every word of the filter is in the item's name, artist or album. Case and accents do not matter. */
export function matches(media: Media, filter: string): boolean {
  const text = fold([media.name, ...detailsOf(media)].join(" "));
  return fold(filter)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

function fold(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
