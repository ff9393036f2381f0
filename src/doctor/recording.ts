import { fields } from "../heos/protocol/values.ts";
import {
  FORMAT_NAME,
  FORMAT_VERSION,
  MAX_DELAY_MS,
  type RecordedExchange,
  type RecordedLine,
  type Recording,
} from "../simulator/replay/format.ts";
import { Anonymizer } from "./anonymize/anonymizer.ts";
import type { Exchange, Line, Transcript } from "./transcript.ts";

/** The transcript in the form that may be published. Every text in it has passed through the anonymizer. */
export function recordingOf(
  { exchanges, events }: Transcript,
  packageVersion: string,
  anonymizer: Anonymizer = new Anonymizer(),
): Recording {
  return {
    format: FORMAT_NAME,
    version: FORMAT_VERSION,
    recordedWith: `heos-graphql ${packageVersion}`,
    cli: {
      exchanges: exchanges.map((exchange) => recordExchange(exchange, anonymizer)),
      events: events.map((line) => recordLine(line, anonymizer)),
    },
  };
}

function recordExchange({ command, lines, reply, wasDropped }: Exchange, anonymizer: Anonymizer): RecordedExchange {
  return {
    command: anonymizer.command(command.line),
    replies: lines.map((line) => recordLine(line, anonymizer)),
    ...(!reply && { unanswered: wasDropped ? "closed" : "silence" }),
  };
}

function recordLine({ ms: elapsedMs, text, frame }: Line, anonymizer: Anonymizer): RecordedLine {
  const ms = Math.min(elapsedMs, MAX_DELAY_MS);
  const json = objectIn(text);
  return json ? { ms, frame: anonymizer.frame(json, frame?.name ?? "") } : { ms, text: anonymizer.text(text) };
}

function objectIn(text: string): object | null {
  try {
    const json: unknown = JSON.parse(text);
    return fields(json) === json ? fields(json) : null;
  } catch {
    return null;
  }
}
