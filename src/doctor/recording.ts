import { Failure } from "../errors/failure.ts";
import { fields } from "../heos/protocol/values.ts";
import {
  FORMAT_NAME,
  FORMAT_VERSION,
  MAX_DELAY_MS,
  type RecordedDevice,
  type RecordedExchange,
  type RecordedLine,
  type RecordedRequest,
  type Recording,
} from "../simulator/replay/format.ts";
import { Anonymizer } from "./anonymize/anonymizer.ts";
import type { DeviceExchange, Exchange, Line, Transcript } from "./transcript.ts";

/** The transcript in the form that may be published. Every text in it has passed through the anonymizer. */
export function recordingOf(
  { exchanges, events, deviceExchanges }: Transcript,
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
    devices: recordDevices(deviceExchanges, anonymizer),
  };
}

function recordDevices(exchanges: readonly DeviceExchange[], anonymizer: Anonymizer): RecordedDevice[] {
  return [...new Set(exchanges.map(({ player }) => player.pid))].map((pid) => ({
    pid: anonymizer.pid(pid),
    requests: exchanges.filter(({ player }) => player.pid === pid).map((each) => recordRequest(each, anonymizer)),
  }));
}

function recordRequest({ request, ms, outcome }: DeviceExchange, { xml }: Anonymizer): RecordedRequest {
  const { path, soapAction, body } = request;
  return {
    path: xml.identifier(path),
    // The name of an action and the questions to a receiver are this server's own words. An action's arguments are not.
    ...(soapAction ? { action: soapAction.replace(/.*#/, "") } : body !== undefined && { body }),
    ms: Math.min(ms, MAX_DELAY_MS),
    ...(!(outcome instanceof Failure) && { reply: { status: outcome.status, body: xml.document(outcome.body) } }),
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
