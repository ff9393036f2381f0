import { quote } from "../../errors/failure.ts";
import { getPlayers, isNameless } from "../../heos/protocol/commands/player.ts";
import { refusalOf } from "../../heos/protocol/errors.ts";
import { parseEvent } from "../../heos/protocol/events.ts";
import type { Frame } from "../../heos/protocol/frames.ts";
import { fields } from "../../heos/protocol/values.ts";
import { withPlausibleAddress } from "../../heos/state/player-info.ts";
import type { Overview } from "../connect.ts";
import { belongsTo } from "../speaker-client.ts";
import type { Exchange, Line, Transcript } from "../transcript.ts";
import { ReaderTrace } from "./reader-trace.ts";
import { describeValue, unknownField, unreadParts } from "./unread.ts";

const FRAME_KEYS: readonly string[] = ["heos", "payload", "options"];
const HEADER_KEYS: readonly string[] = ["command", "result", "message"];

/** Something that the server does not understand. */
export interface Finding {
  /** The command or event, or null for what belongs to none in particular. */
  readonly command: string | null;
  readonly text: string;
  /** The room, group or source that was asked. */
  readonly about?: string | undefined;
}

/** Puts every line through the server's own readers. A finding that repeats is listed each time. */
export function findingsIn({ exchanges, events }: Transcript): Finding[] {
  return [
    ...exchanges.flatMap((exchange) => exchange.lines.flatMap((line) => inLine(line, exchange))),
    ...events.flatMap((line) => inLine(line, null)),
  ];
}

/** Finds the values in the players' entries that parse, but that the server discards as implausible. */
export function findingsInPlayers({ players, localAddress }: Overview): Finding[] {
  return players.flatMap((player) => {
    const texts = [
      ...(isNameless(player) ? ["a player has no name"] : []),
      ...(withPlausibleAddress(player, localAddress).ip === player.ip ? [] : [`a player has the address ${player.ip}`]),
    ];
    return texts.map((text) => ({ command: getPlayers().name, text, about: player.name }));
  });
}

function inLine(line: Line, exchange: Exchange | null): Finding[] {
  const { frame } = line;
  const general = (text: string): Finding => ({ command: null, text });
  if (!frame) return line.text.trim() === "" ? [] : [general("a line that is not a HEOS frame")];
  const envelope = inEnvelope(line.text).map(general);
  if (frame.kind === "event") return [...envelope, ...inEvent(frame)];
  if (frame.kind === "interim" && exchange && belongsTo(frame, exchange)) return envelope;
  if (line !== exchange?.reply) return [...envelope, general(`a reply to ${quote(frame.name)} that nobody waited for`)];

  const { command, about } = exchange;
  const texts = frame.kind === "failure" ? inRefusal(frame) : unreadParts(frame, (reply) => command.parse(reply));
  return [...envelope, ...texts.map((text) => ({ command: command.name, text, about }))];
}

function inEnvelope(text: string): string[] {
  const json = fields(JSON.parse(text));
  const unknownKeys = (object: object, known: readonly string[], place: string): string[] =>
    Object.keys(object).flatMap((key) => (known.includes(key) ? [] : unknownField(key, place)));
  return [...unknownKeys(json, FRAME_KEYS, "a frame"), ...unknownKeys(fields(json.heos), HEADER_KEYS, "heos")];
}

function inEvent(frame: Frame): Finding[] {
  const event = parseEvent(frame);
  if (!event) return [{ command: null, text: `unknown event ${quote(frame.name)}` }];
  const texts = event.kind === "GARBLED" ? [describeGarbled(frame)] : unreadParts(frame, parseEvent);
  return texts.map((text) => ({ command: frame.name, text }));
}

/** The parser does not say which value garbled an event, so this lists every value that it read. */
function describeGarbled(frame: Frame): string {
  const keys = [...new ReaderTrace(frame, parseEvent).keysReadAt(["message"])];
  const values = keys.map((key) => {
    const value = frame.message[key];
    return `${key} ${value === undefined ? "missing" : describeValue(value)}`;
  });
  return `a value cannot be read (${values.join(", ")})`;
}

/** An error number is known if the server's explanation depends on it. */
function inRefusal(frame: Frame): string[] {
  const trace = new ReaderTrace(frame, (reply) => refusalOf(reply.name, reply).message);
  const { eid, syserrno } = frame.message;
  if (eid === undefined) return ["a refusal without an error number"];
  if (syserrno !== undefined && trace.differsWith(["message", "syserrno"], undefined)) return [];
  return [
    ...(trace.differsWith(["message", "eid"], undefined) ? [] : [`unknown error ${describeValue(eid)}`]),
    ...(syserrno === undefined ? [] : [`unknown system error ${describeValue(syserrno)}`]),
  ];
}
