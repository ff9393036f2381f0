import { Failure, hasCode } from "../../errors/failure.ts";
import { type DeviceReply, refusalOf } from "../../heos/device/http.ts";
import { parseNested } from "../../heos/device/upnp/soap.ts";
import { parseXml, UnreadableReply, type XmlElement } from "../../heos/device/xml.ts";
import type { DeviceReadings, SurveyedDevice } from "../device-survey.ts";
import type { DeviceExchange } from "../transcript.ts";
import type { Finding } from "./findings.ts";

/** The requests that were refused or never answered. */
export function failedDeviceReads(exchanges: readonly DeviceExchange[]): Finding[] {
  return exchanges.flatMap(({ player, request, outcome }) => {
    const text = outcome instanceof Failure ? describeFailure(outcome, request.port) : describeRefusal(outcome);
    return text ? { command: request.name, text, about: player.name } : [];
  });
}

/** The replies and values that the server can do nothing with. No value is quoted, since replies hold credentials. */
export function findingsInDevices(devices: readonly SurveyedDevice[], exchanges: readonly DeviceExchange[]): Finding[] {
  return devices.flatMap(({ player, readings, failures }) => {
    const damaged = exchanges.flatMap(({ player: { pid }, request, outcome }) => {
      const failure = pid === player.pid && !(outcome instanceof Failure) && !refusalOf(outcome) && damageIn(outcome);
      return failure ? [[request.name, failure] as const] : [];
    });
    const isNew = ({ message }: Failure): boolean => !damaged.some(([, known]) => known.message === message);
    const unreadable = [
      ...damaged,
      ...[...failures].filter(([, failure]) => failure instanceof UnreadableReply && isNew(failure)),
    ];
    return [
      ...unreadable.map(([command, failure]) => ({ command, text: asPhrase(failure) })),
      ...missingValues(readings ?? {}).map((command) => ({ command, text: "the value is missing or implausible" })),
    ].map((finding) => ({ ...finding, about: player.name }));
  });
}

function describeRefusal(reply: DeviceReply): string | null {
  const refusal = refusalOf(reply);
  return refusal && `refused (${refusal})`;
}

function describeFailure(failure: Failure, port: number): string {
  if (hasCode(failure, "UNAVAILABLE")) return `port ${port} accepts no connection`;
  return hasCode(failure, "TIMEOUT") ? `port ${port} did not answer` : asPhrase(failure);
}

function asPhrase({ message }: Failure): string {
  return message.replace(/^The/, "the").replace(/\.$/, "");
}

/** Parses a reply and every document inside it, since the readers pass over one that is damaged. */
function damageIn({ body }: DeviceReply): Failure | null {
  const check = ({ text, attributes, children }: XmlElement): void => {
    // An owner's name for an input may start with "<" too, but does not end like a document.
    const documents = [text, ...attributes.values()].filter((value) => value.includes("</") || value.includes("/>"));
    for (const inner of [...children, ...documents.flatMap((value) => parseNested(value) ?? [])]) check(inner);
  };
  try {
    check(parseXml(body));
    return null;
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** The fields that the device offers, and that would be null all the same. */
function missingValues({ settings, track, position, zones = [] }: DeviceReadings): string[] {
  const nullsIn = (place: string, values: object): string[] =>
    Object.entries(values).flatMap(([name, value]) => (value === null ? `${place}.${name}` : []));
  const levels = [...(settings?.ranges.keys() ?? [])].map((name) => [name, settings?.[name]]);
  return [
    ...nullsIn("settings", Object.fromEntries(levels)),
    ...(settings?.soundModes.length ? nullsIn("settings", { soundMode: settings.soundMode }) : []),
    ...(track?.seekable ? nullsIn("track", { position: position?.positionMs }) : []),
    ...zones.flatMap(({ volumeDb, maxVolumeDb, muted, input }) =>
      nullsIn("zones", { volumeDb, maxVolumeDb, muted, input }),
    ),
  ];
}
