import type { XMLParser } from "fast-xml-parser";
import { Failure } from "../../errors/failure.ts";

/** The largest document known, a receiver's list of its abilities, has 54 KB and a dozen levels. */
export const MAX_XML_BYTES = 256 * 1024;
const MAX_DEPTH = 32;

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const REFERENCE = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#x([\da-fA-F]{1,6}));/g;
const CDATA_OR_BARE_AMPERSAND =
  /<!\[CDATA\[(.*?)(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});)/gs;
const CONTROL_CHARACTERS = /[^\P{Cc}\t\n\r]/gu;

/** An element. Names have no namespace prefix, and text has no outer spaces. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  /** Its own text, without that of its children. */
  readonly text: string;
}

/** A node of fast-xml-parser's ordered output: `{ name: children, ":@": attributes }` or `{ "#text": text }`. */
type ParsedNode = Readonly<Record<string, unknown>>;

/** The device answered, and the answer makes no sense. */
export class UnreadableReply extends Failure {}

let parser: XMLParser | undefined;

/** Returns the root element. A failure never quotes the document, which can hold passwords. */
export function parseXml(xml: string): XmlElement {
  if (xml.length > MAX_XML_BYTES) throw unreadable("is too large");
  // Devices put control characters and bare ampersands into names.
  const repaired = xml
    .replace(CONTROL_CHARACTERS, "")
    .replace(CDATA_OR_BARE_AMPERSAND, (_, cdata: string | undefined) => escapeXml(cdata ?? "&"))
    .trim();
  if (/<!(?!--)/.test(repaired)) throw unreadable("has a document type declaration");
  if (!parser) throw new Error("loadXmlParser() must be awaited first");
  try {
    // With validation, since the parser would otherwise accept a document that was cut short.
    const [root] = elementsOf(parser.parse(repaired, true));
    if (root) return root;
  } catch {
    // The parser's own message quotes the document.
  }
  throw unreadable("is not well-formed XML, or is nested too deeply");
}

export function unreadable(problem: string): Failure {
  return new UnreadableReply("HEOS_ERROR", `The device's reply ${problem}.`);
}

export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"']/g,
    (character) => `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === character)};`,
  );
}

/** The elements at the end of a path of names. */
export function findAll(from: XmlElement | undefined, ...path: readonly string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    from ? [from] : [],
  );
}

export function find(from: XmlElement | undefined, ...path: readonly string[]): XmlElement | undefined {
  return findAll(from, ...path)[0];
}

/** Null if the element is missing or empty. */
export function textAt(from: XmlElement | undefined, ...path: readonly string[]): string | null {
  return find(from, ...path)?.text || null;
}

/** Null for anything but a plain decimal number that fits GraphQL's Int. */
export function toNumber(text: string | null | undefined): number | null {
  return text && /^[+-]?\d{1,9}(\.\d{1,3})?$/.test(text.trim()) ? Number(text) + 0 : null;
}

export function toInteger(text: string | null | undefined): number | null {
  const number = toNumber(text);
  return Number.isInteger(number) ? number : null;
}

/** The distinct entries of a comma-separated list. */
export function toList(text: string | null | undefined): string[] {
  return [...new Set(text?.split(",").map((entry) => entry.trim()))].filter((entry) => entry !== "");
}

/** The library is loaded with the first request to a device, so that it does not slow the server's start. */
export async function loadXmlParser(): Promise<void> {
  parser ??= new (await import("fast-xml-parser")).XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    removeNSPrefix: true,
    ignorePiTags: true,
    ignoreDeclaration: true,
    parseTagValue: false,
    processEntities: false,
    maxNestedTags: MAX_DEPTH,
  });
}

function elementsOf(nodes: readonly ParsedNode[]): XmlElement[] {
  return nodes.flatMap(({ ":@": attributes, ...node }) => {
    const [name, content] = Object.entries(node)[0] ?? [];
    if (name === undefined || !Array.isArray(content)) return [];
    const pairs = Object.entries(attributes ?? {}).map(([key, value]) => [key, decodeXml(String(value))] as const);
    const text = content.map((child: ParsedNode) => child["#text"] ?? "").join("");
    return { name, attributes: new Map(pairs), children: elementsOf(content), text: decodeXml(text) };
  });
}

/** One pass over XML's own five entities and character references, so that nothing can expand. */
export function decodeXml(text: string): string {
  const decoded = text.replace(REFERENCE, (_, name?: string, decimal?: string, hex?: string) => {
    if (name) return ENTITIES[name] ?? "";
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : "";
  });
  return decoded.replace(CONTROL_CHARACTERS, "").toWellFormed().trim();
}
