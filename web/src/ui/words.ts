/** Such as "1 track" or "5,000 tracks". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as "Kitchen, Office and Patio". */
export function listOf(named: readonly { readonly name: string }[]): string {
  return new Intl.ListFormat("en-GB").format(named.map(({ name }) => name));
}

/** Such as "Thu 24 Dec, 07:30", in this browser's time zone. It stays on one line. */
export function momentOf(dateTime: string): string {
  const parts = { weekday: "short", day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" } as const;
  return new Date(dateTime).toLocaleString([], parts).replaceAll(" ", "\u00a0");
}
