import { Command, type Range } from "../wire/command.ts";
import { type Frame, failureFrame, successFrame } from "../wire/frames.ts";
import { ErrorId, Refusal, refuse } from "../wire/refusal.ts";
import { joinParts } from "../wire/text.ts";
import type { RecordedExchange, RecordedLine } from "./format.ts";

export type Response = Pick<RecordedExchange, "replies" | "unanswered">;

/** These arguments do not change which list or value is meant. */
const IGNORED_ARGUMENTS = /^(range|refresh|sequence)$/i;
const READS = /\/(get_|check_|browse$|search$|multi_search$|retrieve_metadata$)/;
const ALWAYS_ANSWERED: ReadonlySet<string> = new Set(["system/heart_beat", "system/register_for_change_events"]);

interface History {
  readonly exchanges: RecordedExchange[];
  timesAsked: number;
}

/** Chooses the recorded response to each command. */
export class Responder {
  readonly #histories = new Map<string, History>();

  constructor(exchanges: readonly RecordedExchange[]) {
    for (const exchange of exchanges) {
      const command = new Command(exchange.command);
      const key = keyOf(command, command.has("range"));
      const history = this.#histories.get(key) ?? { exchanges: [], timesAsked: 0 };
      history.exchanges.push(exchange);
      this.#histories.set(key, history);
    }
  }

  respond(command: Command): Response {
    try {
      const recorded = this.#next(command);
      return recorded ? inRange(recorded, command) : unrecorded(command);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return atOnce(failureFrame(command, error));
    }
  }

  /** A command that was recorded several times gets those responses in turn, and then the last answer for ever. */
  #next(command: Command): RecordedExchange | undefined {
    const hasRange = command.has("range");
    const history = this.#histories.get(keyOf(command, hasRange)) ?? this.#histories.get(keyOf(command, !hasRange));
    if (!history) return undefined;
    const { exchanges } = history;
    return exchanges[history.timesAsked++] ?? exchanges.findLast(({ unanswered }) => !unanswered) ?? exchanges.at(-1);
  }
}

/** Some devices refuse a range of a list that they give without one, so the two are kept apart. */
function keyOf({ name, args }: Command, hasRange: boolean): string {
  const parts = Object.entries(args).flatMap(([key, value]) => (IGNORED_ARGUMENTS.test(key) ? [] : `${key}=${value}`));
  return `${hasRange ? "range of " : ""}${name}?${parts.sort().join("&")}`;
}

/** A recording cannot change, so a write is refused: a success would be false. */
function unrecorded(command: Command): Response {
  if (ALWAYS_ANSWERED.has(command.name)) return atOnce(successFrame(command, {}));
  if (command.name === "") refuse(ErrorId.unknownCommand);
  return refuse(READS.test(command.name) ? ErrorId.noData : ErrorId.unsupported);
}

function atOnce(frame: Frame): Response {
  return { replies: [{ ms: 0, frame: { ...frame } }] };
}

/** Only the first page of a list is recorded. Another range gets its part of that page. */
function inRange(recorded: RecordedExchange, command: Command): Response {
  if (!command.has("range") || command.args.range === new Command(recorded.command).args.range) return recorded;
  const range = command.range();
  return { ...recorded, replies: recorded.replies.map((line) => sliced(line, range, command)) };
}

function sliced(line: RecordedLine, { start, end }: Range, command: Command): RecordedLine {
  const { heos, payload } = line.frame ?? {};
  if (!Array.isArray(payload)) return line;
  if (start > 0 && start >= payload.length) refuse(ErrorId.outOfRange);
  const items: unknown[] = payload.slice(start, end + 1);
  const count = /\bcount=\d+/.exec(JSON.stringify(heos) ?? "")?.[0] ?? "";
  const message = joinParts(command.echo, `returned=${items.length}`, count);
  return { ...line, frame: { ...successFrame(command, { message, payload: items, options: line.frame?.options }) } };
}
