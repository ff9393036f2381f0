import { type Fields, fields } from "./values.ts";

/** The parts of a frame's `message`, still escaped. A bare word such as `signed_in` has the value "". */
export type Message = Readonly<Record<string, string | undefined>>;

export interface Frame {
  readonly kind: "success" | "failure" | "interim" | "event";
  /** Such as `player/get_volume`. Empty when a broken speaker refuses everything. */
  readonly name: string;
  readonly message: Message;
  readonly payload: unknown;
  readonly options: unknown;
}

const INTERIM = "command under process";

/** Null for a line that is not a HEOS frame. */
export function parseFrame(line: string): Frame | null {
  const frame = parseJson(line);
  const { command, result, message } = fields(frame.heos);
  if (typeof command !== "string") return null;
  // The specification's examples have stray spaces in names.
  const name = command.replaceAll(" ", "");
  const text = typeof message === "string" ? message.trimStart() : "";
  const kind = kindOf(name, result, text);
  return kind && { kind, name, message: parseMessage(text), payload: frame.payload, options: frame.options };
}

function kindOf(name: string, result: unknown, message: string): Frame["kind"] | null {
  if (name.startsWith("event/")) return "event";
  if (result === "fail") return "failure";
  if (message.startsWith(INTERIM)) return "interim";
  return result === "success" ? "success" : null;
}

function parseJson(line: string): Fields {
  // Throwing is slow, and a flood of garbage must stay cheap.
  if (!line.includes('"heos"')) return {};
  try {
    return fields(JSON.parse(line));
  } catch {
    return {};
  }
}

function parseMessage(text: string): Message {
  const message: Record<string, string> = Object.create(null);
  for (const part of text.split("&", 64)) {
    const [key = "", ...rest] = part.split("=");
    // A URL comes back unescaped, so what follows it belongs to it.
    if (key === "url") break;
    message[key] ??= rest.join("=").replace(/^'(-?\d+)'$/, "$1");
  }
  return message;
}
