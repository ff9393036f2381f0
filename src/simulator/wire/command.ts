import { ErrorId, refuse } from "./refusal.ts";
import { unescapeText } from "./text.ts";

const MAX_TEXT_LENGTH = 128;

/** Outside the browse chapter, only these replies have been seen to repeat `SEQUENCE`. */
const ECHOES_SEQUENCE = new Set([
  "system/register_for_change_events",
  "player/get_now_playing_media",
  "player/set_play_state",
  "player/volume_up",
  "player/volume_down",
]);

/** Both ends count from 0, and are included. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** One line from a controller. Each reader refuses a missing or malformed argument as a speaker does. */
export class Command {
  /** Empty when the line is not a command at all. */
  readonly name: string;
  readonly args: Readonly<Record<string, string>>;
  readonly #parts: readonly string[];

  constructor(line: string) {
    const [, name = "", query = ""] = /^heos:\/\/([^?]*)\??(.*)$/s.exec(line) ?? [];
    this.name = name;
    // A URL takes the rest of the line, with any ampersands of its own.
    this.#parts = query.match(/url=.*|[^&]+/gs) ?? [];
    this.args = Object.fromEntries(this.#parts.map(keyAndValue));
  }

  /** The arguments as a successful or interim reply repeats them. */
  get echo(): string {
    return this.name.startsWith("browse/") || ECHOES_SEQUENCE.has(this.name) ? this.#parts.join("&") : this.plainEcho;
  }

  /** The arguments without `SEQUENCE`. */
  get plainEcho(): string {
    return this.#parts.filter((part) => !/^sequence=/i.test(part)).join("&");
  }

  has(key: string): boolean {
    return this.args[key] !== undefined;
  }

  /** The value as it was sent. Ids are compared in this form, so one that was escaped again or unescaped is unknown. */
  raw(key: string): string {
    return this.args[key] || refuse(ErrorId.badArguments);
  }

  text(key: string): string {
    const text = unescapeText(this.raw(key));
    return [...text].length <= MAX_TEXT_LENGTH ? text : refuse(ErrorId.outOfRange);
  }

  choice<const T extends string>(key: string, choices: readonly T[]): T {
    const value = this.raw(key);
    return choices.find((choice) => choice === value) ?? refuse(ErrorId.outOfRange);
  }

  isOn(key: string): boolean {
    return this.choice(key, ["on", "off"]) === "on";
  }

  integer(key: string, min: number, max: number): number {
    const value = integerOr(ErrorId.outOfRange, this.raw(key));
    return value >= min && value <= max ? value : refuse(ErrorId.outOfRange);
  }

  id(key: string): number {
    return integerOr(ErrorId.badId, this.raw(key));
  }

  ids(key: string): number[] {
    return this.raw(key)
      .split(",")
      .map((id) => integerOr(ErrorId.badId, id));
  }

  range(): Range {
    if (!this.has("range")) return { start: 0, end: Number.POSITIVE_INFINITY };
    const [, start, end] = /^(\d+),(\d+)$/.exec(this.raw("range")) ?? refuse(ErrorId.badArguments);
    return Number(start) <= Number(end) ? { start: Number(start), end: Number(end) } : refuse(ErrorId.outOfRange);
  }
}

function keyAndValue(part: string): [string, string] {
  const [key = "", ...value] = part.split("=");
  return [key, value.join("=")];
}

function integerOr(eid: number, text: string): number {
  return /^-?\d+$/.test(text) ? Number(text) : refuse(eid);
}
