import { badInput, checkText } from "../../errors/validation.ts";
import { escapeText, type Verbatim } from "./escaping.ts";
import type { Frame } from "./frames.ts";
import { integer } from "./values.ts";

/** A line of 512 bytes crashes the CLI. This leaves room for the line end. */
const MAX_LINE_BYTES = 509;

/** Firmware cuts longer URLs short. */
export const MAX_URL_BYTES = 255;

/** An argument in its wire form, with what a log may show of it. */
interface Encoded {
  readonly wire: string;
  readonly printed: string;
}

/** Strings are escaped, lists are joined with commas, and null leaves the argument out. */
type Argument = string | number | readonly number[] | Encoded | null;
export type Arguments = Readonly<Record<string, Argument>>;

export interface Command<Result = void> {
  readonly name: string;
  /** Only reads may be sent a second time. */
  readonly isRead: boolean;
  /** The player, group or source that has to answer. */
  readonly target: string;
  /** The line to send. It can hold secrets, so log `printed` instead. */
  readonly line: string;
  readonly printed: string;
  parse(reply: Frame): Result;
}

/**
 * Passes back text that came from a speaker, which is already escaped. A bare `&` could only come from a forged id, and
 * is escaped so that it cannot start another argument.
 */
export function asSent(text: Verbatim | null): Encoded | null {
  if (text === null) return null;
  const wire = text.replaceAll("&", "%26");
  return { wire, printed: wire };
}

export function secret(text: string): Encoded {
  return { wire: escapeText(text), printed: "***" };
}

/** Must be the last argument: the speaker takes the rest of the line as it is. Signed URLs are secrets too. */
export function trailingUrl(url: string): Encoded {
  if (!fitsSpeaker(url)) throw badInput(`url is longer than the ${MAX_URL_BYTES} characters that a speaker takes.`);
  return { wire: url, printed: "***" };
}

export function fitsSpeaker(url: string): boolean {
  return Buffer.byteLength(url) <= MAX_URL_BYTES;
}

export function read<Result>(name: string, args: Arguments, parse: (reply: Frame) => Result): Command<Result> {
  return { ...format(name, args), isRead: true, parse };
}

export function write(name: string, args: Arguments = {}): Command {
  return { ...format(name, args), isRead: false, parse: () => {} };
}

/** Whether `reply` belongs to `command`. The specification prints some group replies as `player/…`. */
export function answers(reply: Frame, command: Command<unknown>): boolean {
  if (isAboutAnother(reply, command)) return false;
  return (
    reply.name === command.name ||
    (/_groups?$/.test(reply.name) && reply.name === command.name.replace("group/", "player/"))
  );
}

/**
 * Whether a reply names another player than the command did. A speaker can send a reply twice, and the copy may arrive
 * while the socket carries the same command for another player. Only these replies are known to echo the id.
 */
function isAboutAnother({ message }: Frame, { name, target }: Command<unknown>): boolean {
  const echoed = integer(message.pid ?? message.gid);
  return /get_(volume|mute|play_state|play_mode)$/.test(name) && echoed !== null && target !== `player ${echoed}`;
}

function format(name: string, args: Arguments): Pick<Command, "name" | "target" | "line" | "printed"> {
  const given = Object.entries(args).flatMap(([key, value]) => (value === null ? [] : [{ key, ...encode(value) }]));
  const join = (form: keyof Encoded): string =>
    `heos://${name}${given.length > 0 ? "?" : ""}${given.map((part) => `${part.key}=${part[form]}`).join("&")}`;

  const line = checkText("Text for a speaker", join("wire"));
  const bytes = Buffer.byteLength(line);
  if (bytes > MAX_LINE_BYTES) {
    throw badInput(
      `The text is too long: the command would take ${bytes} bytes, and a speaker survives ${MAX_LINE_BYTES}.`,
    );
  }
  return { name, target: targetOf(name, args), line, printed: join("printed") };
}

function encode(value: Exclude<Argument, null>): Encoded {
  if (typeof value === "object" && "wire" in value) return value;
  const wire = typeof value === "string" ? escapeText(value) : String(value);
  return { wire, printed: wire };
}

function targetOf(name: string, { pid, gid, sid }: Arguments): string {
  // A group's leader answers for it, and the gid is the leader's pid.
  const player = pid ?? gid;
  if (typeof player === "number") return `player ${player}`;
  return typeof sid === "number" ? `source ${sid}` : name;
}
