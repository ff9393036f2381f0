import { toMemberId } from "../../heos/device/upnp/description.ts";
import { decodeXml, escapeXml } from "../../heos/device/xml.ts";
import { keepKnownWords, kindOfField, SAFE_IN_ANY_FIELD, SECRET_FIELD } from "./device-vocabulary.ts";
import type { Pseudonyms } from "./pseudonyms.ts";
import { replaceModel, replaceText } from "./text.ts";

/** Stands for a value of which not even the length is kept. */
export const REDACTED = "redacted";
/** A track's metadata is a document, in a document, in a reply. */
const MAX_NESTING = 3;

const NAME = String.raw`[^\s<>/="'!?]{1,100}`;
const ATTRIBUTE = new RegExp(String.raw`\s+(${NAME})\s*=\s*("[^"]*"|'[^']*')`, "g");
const TOKEN = new RegExp(
  [
    String.raw`<(?<closes>/?)(?<name>${NAME})(?<attributes>(?:${ATTRIBUTE.source})*)\s*(?<isEmpty>/?)>`,
    String.raw`<!\[CDATA\[(?<cdata>.*?)(?:\]\]>|$)`,
    String.raw`(?<aside><!--.*?(?:-->|$)|<\?.*?(?:\?>|$))`,
    "(?<damage><[^<]*)",
    "[^<]+",
  ].join("|"),
  "gs",
);

/** An element or an attribute, as the place of a value. */
interface Field {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly parent: Field | null;
  readonly isSecret: boolean;
}

/**
 * Replaces whatever is not known to be safe in a device's XML. It works on the text and not on a parsed tree, so that
 * a document keeps its oddities, and a damaged one stays damaged.
 */
export class DocumentAnonymizer {
  constructor(private readonly pseudonyms: Pseudonyms) {}

  document(xml: string, nesting = 0): string {
    let open: Field | null = null;
    let result = "";
    for (const { 0: token, groups = {} } of xml.matchAll(TOKEN)) {
      const { closes, name, attributes = "", isEmpty, cdata, aside, damage } = groups;
      if (name !== undefined) {
        const isOpen: boolean = Boolean(closes) && open?.name === withoutPrefix(name);
        const element: Field = open && isOpen ? open : fieldIn(open, name);
        const rest = this.#attributes(attributes, element, nesting);
        result += `<${closes}${this.#name(name, element.parent)}${rest}${isEmpty}>`;
        if (isOpen) open = element.parent;
        else if (!closes && !isEmpty) open = element;
      } else if (aside !== undefined) result += aside.startsWith("<?xml") ? '<?xml version="1.0"?>' : "";
      else if (damage !== undefined) result += `<${REDACTED} `;
      else result += this.#escapedValue(cdata === undefined ? token : escapeXml(cdata), open, nesting);
    }
    return result;
  }

  /** A path, or a name that the firmware has chosen. Its known words are kept. */
  identifier(text: string): string {
    const isPlain = /^[\w ,.:/+()-]{0,1024}$/.test(text) && !text.includes("://");
    return isPlain ? keepKnownWords(text, (unknown) => replaceText(unknown, this.pseudonyms)) : REDACTED;
  }

  #name(name: string, parent: Field | null): string {
    return parent?.isSecret ? REDACTED : this.identifier(name);
  }

  #attributes(attributes: string, element: Field, nesting: number): string {
    return attributes.replace(ATTRIBUTE, (_, name: string, quoted: string) => {
      const field = fieldIn(element, name.startsWith("xmlns") ? "xmlns" : name);
      // Names are left out inside a secret, and two attributes of one name would damage the document.
      return element.parent?.isSecret
        ? ""
        : ` ${this.identifier(name)}="${this.#escapedValue(quoted.slice(1, -1), field, nesting)}"`;
    });
  }

  /** Keeps the spaces around a value, with which some devices pad it. */
  #escapedValue(escaped: string, field: Field | null, nesting: number): string {
    const inner = escaped.trim();
    if (inner === "") return escaped;
    if (field?.isSecret) return REDACTED;
    const value = decodeXml(inner);
    const isDocument = value.startsWith("<") && value.includes(">") && field?.name !== "rename";
    const replaced =
      isDocument && nesting < MAX_NESTING ? this.document(value, nesting + 1) : this.#value(value, field);
    return escaped.replace(inner, () => escapeXml(replaced));
  }

  #value(value: string, place: Field | null): string {
    if (SAFE_IN_ANY_FIELD.test(value)) return value;
    // `<Bass val="5"/>` and `<Power><value>ON</value></Power>` hold the value of the element around them.
    const field = place?.name === "val" || place?.name === "value" ? place.parent : place;
    const kind = field && kindOfField(field.parent?.name ?? "", field.name);
    if (kind instanceof RegExp) return kind.test(value) ? value : REDACTED;
    switch (kind) {
      case "identifier":
        return this.identifier(value);
      case "name":
        // A stream's title can be its address, with credentials.
        return value.includes("://") ? REDACTED : replaceText(value, this.pseudonyms);
      case "model":
        return replaceModel(value, this.pseudonyms);
      case "memberIds":
        return value.replace(/[^,]+/g, (id) => this.#memberId(id.trim()));
      case "url":
        return this.#url(value);
      default:
        return REDACTED;
    }
  }

  /** A device's id comes with dashes in its description, and without them in the list of a set's members. */
  #memberId(text: string): string {
    const id = toMemberId(text);
    if (id === null) return text;
    const replaced = this.pseudonyms.word(id);
    return /^uuid:/i.test(text) ? `uuid:${replaced.replace(/^(.{8})(.{4})(.{4})(.{4})/u, "$1-$2-$3-$4-")}` : replaced;
  }

  /** The server uses only the path. */
  #url(url: string): string {
    const [, origin, path = ""] = /^(\w+:\/\/[^/?#]*)?([^?#]*)/.exec(url) ?? [];
    return (origin ? "http://127.0.0.1" : "") + this.identifier(path);
  }
}

function fieldIn(parent: Field | null, name: string): Field {
  return { name: withoutPrefix(name), parent, isSecret: parent?.isSecret || SECRET_FIELD.test(name) };
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
