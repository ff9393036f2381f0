const ESCAPES: Readonly<Record<string, string>> = { "&": "%26", "=": "%3D", "%": "%25" };

/** HEOS escapes exactly three characters. URL encoding would damage `+`, spaces and commas. */
export function escapeText(text: string): string {
  return text.replace(/[&=%]/g, (character) => ESCAPES[character] ?? character);
}

/** One pass, so that `%2526` becomes `%26` and not `&`. */
export function unescapeText(text: string): string {
  return text.replace(/%(26|3D|25)/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Text as a speaker sent it, to be sent back byte for byte. */
export type Verbatim = string & { readonly __verbatim: unique symbol };

export function verbatim(text: string): Verbatim {
  return text as Verbatim;
}

export function displayText(text: Verbatim): string {
  return unescapeText(text);
}

/** The reverse of `displayText`. */
export function speakerText(text: string): Verbatim {
  return verbatim(escapeText(text));
}

/** Extends a speaker's text with a user's. */
export function appendText(prefix: Verbatim, text: string): Verbatim {
  return verbatim(prefix + escapeText(text));
}
