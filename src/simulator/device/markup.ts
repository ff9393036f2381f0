// The simulator's own small XML tools, so that one mistake cannot pass both it and the server.

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

export function escapeMarkup(text: string | number): string {
  return String(text).replace(/[&<>"']/g, (character) => ESCAPES[character] ?? "");
}

export function unescapeMarkup(text: string): string {
  return text.replace(/&\w+;/g, (entity) => Object.keys(ESCAPES).find((key) => ESCAPES[key] === entity) ?? entity);
}

/** `content` is markup. */
export function tag(name: string, ...content: readonly string[]): string {
  return `<${name}>${content.join("")}</${name.split(" ")[0]}>`;
}

/** One element of text for each value. */
export function textTags(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => tag(name, escapeMarkup(value)))
    .join("");
}

/** The markup inside the element at the end of a path of names. */
export function inside(markup: string | undefined, ...path: readonly string[]): string | undefined {
  return path.reduce(
    (outer, name) => new RegExp(`<${name}(?: [^>]*)?>(.*?)</${name}>`, "s").exec(outer ?? "")?.[1],
    markup,
  );
}
