import { inputCode } from "../../heos/protocol/inputs.ts";
import { MAX_FRAME_DEPTH } from "../../simulator/replay/format.ts";
import { DocumentAnonymizer } from "./documents.ts";
import { Pseudonyms } from "./pseudonyms.ts";
import { replaceModel, replaceText } from "./text.ts";
import * as vocabulary from "./vocabulary.ts";

type Test = (text: string) => boolean;

/**
 * Accepts a number of up to `digits` digits, too short for a telephone number. The specification quotes some numbers.
 */
const numberOf = (digits: number): Test => {
  const pattern = new RegExp(`^'?-?\\d{1,${digits}}(\\.\\d0*)?'?$`);
  return (text) => pattern.test(text);
};
const matching =
  (pattern: RegExp): Test =>
  (text) =>
    pattern.test(text);

/** The values that are kept, by key. A large pid or sid belongs to one device, so only small ones are safe. */
const SAFE_VALUES: ReadonlyMap<string, Test> = new Map(
  Object.entries({
    "pid gid sid spid": matching(/^'?-?(\d{1,3}|10\d\d)'?$/),
    "level lineout control id scid": numberOf(3),
    "eid syserrno width": numberOf(4),
    "qid count returned": numberOf(6),
    "cur_pos duration": numberOf(7),
    range: matching(/^\d{1,5}, ?\d{1,5}$/),
    version: matching(vocabulary.FIRMWARE_VERSION),
    "song album artist station": matching(vocabulary.PLACEHOLDER_TITLE),
    un: matching(/^Unknown$/),
    "text error": vocabulary.isStockError,
    "command result type role network state mute repeat shuffle update enable": vocabulary.isProtocolText,
    "available container playable wildcard": vocabulary.isProtocolText,
  }).flatMap(([keys, test]) => keys.split(" ").map((key): [string, Test] => [key, test])),
);
/** Switches, and what firmware writes for "unknown". They say nothing about a person, in whichever field. */
const ALWAYS_SAFE = /^(-?\d|on|off|yes|no|true|false|\(?null\)?|undefined|none|2147483647|4294967295)$/;
const ID_KEYS: readonly string[] = ["cid", "mid", "album_id"];
/** Only these replies hold HEOS's own names. Any other name is the user's, even if it is "Favorites". */
const HAS_STOCK_NAMES = /\/get_(music_sources|search_criteria|quickselects)$/;

interface BrowseLocation {
  readonly key: string;
  readonly depth: number;
  readonly hasStockNames: boolean;
}

/** Replaces whatever is not known to be safe, keys included. The same text gets the same stand-in everywhere. */
export class Anonymizer {
  /** For the replies of the UPnP and receiver ports. */
  readonly xml: DocumentAnonymizer;

  constructor(private readonly pseudonyms: Pseudonyms = new Pseudonyms()) {
    this.xml = new DocumentAnonymizer(pseudonyms);
  }

  /** A line that was sent, such as `heos://player/get_volume?pid=7`. */
  command(line: string): string {
    const [, name = "", query] = /^heos:\/\/([^?]*)(?:\?(.*))?$/s.exec(line) ?? [];
    return `heos://${this.#key(name)}${query === undefined ? "" : `?${this.#message(query)}`}`;
  }

  /** `name` is the command or event that the frame belongs to. */
  frame(frame: object, name: string): Record<string, unknown> {
    return this.#object(frame, { key: "", depth: 0, hasStockNames: HAS_STOCK_NAMES.test(name) });
  }

  pid(pid: number): number {
    return this.#number(pid, "pid");
  }

  text(text: string): string {
    return replaceText(text, this.pseudonyms);
  }

  #object(object: object, { depth, hasStockNames }: BrowseLocation): Record<string, unknown> {
    const entries = Object.entries(object).map(([key, value]: [string, unknown]) => [
      this.#key(key),
      this.#value(value, { key, depth: depth + 1, hasStockNames: hasStockNames || (depth === 0 && key === "options") }),
    ]);
    return Object.fromEntries(entries);
  }

  #value(value: unknown, place: BrowseLocation): unknown {
    if (typeof value === "number") return this.#number(value, place.key);
    if (typeof value === "string") {
      if (place.key === "message" && place.depth === 2) return this.#message(value);
      const isStock = place.key === "name" && place.hasStockNames && vocabulary.isStockName(value);
      return isStock ? value : this.#field(place.key, value);
    }
    if (typeof value !== "object" || value === null) return value;
    if (place.depth >= MAX_FRAME_DEPTH) return null;
    if (!Array.isArray(value)) return this.#object(value, place);
    // No field of the protocol holds a list of plain values, so nothing in one is known to be safe.
    return value.map((entry) => this.#value(entry, { ...place, key: "", depth: place.depth + 1 }));
  }

  #number(value: number, key: string): number {
    if (isSafe(key, String(value))) return value;
    const [digits = "", exponent = "0"] = String(value).split("e");
    return Number(`${digits.replace(/\d+/g, (run) => this.pseudonyms.word(run))}e${exponent}`);
  }

  #message(message: string): string {
    // A URL takes the rest of the message, with any ampersands of its own.
    return message.replace(/(?<=^|&)url=.*|[^&]+/gs, (part) => {
      const [key = "", ...rest] = part.split("=");
      return rest.length === 0 ? this.#key(key) : `${this.#key(key)}=${this.#field(key, rest.join("="))}`;
    });
  }

  #key(key: string): string {
    if (vocabulary.isProtocolText(key)) return key;
    // An unknown event must still be an event, and an interim reply an interim reply.
    const prefix = /^ *((event|system|player|group|browse)\/|command under process)/.exec(key)?.[0] ?? "";
    return prefix + this.text(key.slice(prefix.length));
  }

  #field(key: string, text: string): string {
    if (isSafe(key, text)) return text;
    if (ID_KEYS.includes(key)) return this.#id(text);
    if (key === "command") return this.#key(text);
    return key === "model" ? replaceModel(text, this.pseudonyms) : this.text(text);
  }

  #id(id: string): string {
    const prefix = vocabulary.idPrefixOf(id);
    const rest = id.slice(prefix.length);
    // `inputCode` accepts any code that has the prefix, so look this one up without it.
    const isKnownInput = prefix === "inputs/" && !rest.includes("/") && inputCode(rest) !== null;
    return isKnownInput ? id : prefix + this.text(rest);
  }
}

function isSafe(key: string, text: string): boolean {
  return ALWAYS_SAFE.test(text) || (SAFE_VALUES.get(key)?.(text) ?? false);
}
