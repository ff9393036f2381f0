import { nullIfRefused } from "../http.ts";
import { find, findAll, textAt, toInteger, toList } from "../xml.ts";
import { parseNested, stateVariables } from "./soap.ts";
import type { UpnpClient } from "./upnp-client.ts";

const INSTANCE = { InstanceID: 0 };
/** A codec's name, and nothing that could be an address. */
export const CODEC = /^\w[\w .+-]{0,23}$/;

export interface AudioFormat {
  readonly codec: string | null;
  readonly sampleRateHz: number | null;
  readonly bitDepth: number | null;
  readonly bitsPerSecond: number | null;
}

/** What UPnP adds to the CLI's now-playing. */
export interface TrackDetails {
  readonly seekable: boolean | null;
  readonly format: AudioFormat | null;
}

export interface Position {
  readonly positionMs: number | null;
  /** Null for a stream. */
  readonly durationMs: number | null;
}

export async function readTrackDetails(upnp: UpnpClient): Promise<TrackDetails> {
  const canSeek = await upnp.offers("AVTransport", "Seek");
  // The whole state takes one request, and its metadata can be the fuller.
  const state = await upnp.call("AVTransport", "GetCurrentState", INSTANCE).then(stateVariables).catch(nullIfRefused);
  const ask = (action: "GetCurrentTransportActions" | "GetPositionInfo", result: string): Promise<string | null> =>
    upnp.call("AVTransport", action, INSTANCE).then((results) => find(results, result)?.text ?? null, nullIfRefused);
  const actions = state?.get("CurrentTransportActions") ?? (await ask("GetCurrentTransportActions", "Actions"));
  const metadata = state?.get("CurrentTrackMetaData") ?? (await ask("GetPositionInfo", "TrackMetaData"));
  return {
    seekable: actions === null ? null : canSeek && toList(actions).includes("Seek"),
    format: await Promise.resolve(metadata).then(parseFormat).catch(nullIfRefused),
  };
}

export async function readPosition(upnp: UpnpClient): Promise<Position> {
  const results = await upnp.call("AVTransport", "GetPositionInfo", INSTANCE);
  return {
    positionMs: parseTime(textAt(results, "RelTime")),
    durationMs: parseTime(textAt(results, "TrackDuration")) || null,
  };
}

/** Devices take whole seconds. */
export async function writePosition(upnp: UpnpClient, positionMs: number): Promise<void> {
  const seconds = Math.floor(positionMs / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const target = parts.map((part) => String(part).padStart(2, "0")).join(":");
  await upnp.call("AVTransport", "Seek", { ...INSTANCE, Unit: "REL_TIME", Target: target });
}

/** Reads a track's DIDL-Lite. The text of `res` is an address with credentials, and is left alone. */
export function parseFormat(didl: string | null): AudioFormat | null {
  const item = find(parseNested(didl), "item");
  const within = (attribute: string, min: number, max: number): number | null => {
    const number = toInteger(find(item, "res")?.attributes.get(attribute));
    return number !== null && number >= min && number <= max ? number : null;
  };
  const codec = findAll(item, "desc").find(({ attributes }) => attributes.get("id") === "audioFormat")?.text ?? "";
  const format = {
    codec: CODEC.test(codec) ? codec : null,
    // DSD has one bit, at many megahertz.
    sampleRateHz: within("sampleFrequency", 4000, 50_000_000),
    bitDepth: within("bitsPerSample", 1, 64),
    // UPnP specifies bytes a second, but these devices give bits.
    bitsPerSecond: within("bitrate", 1000, 100_000_000),
  };
  return Object.values(format).some((value) => value !== null) ? format : null;
}

function parseTime(text: string | null): number | null {
  const [, hours, minutes, seconds] = /^(\d{1,3}):([0-5]\d):([0-5]\d)(?:\.\d+)?$/.exec(text ?? "") ?? [];
  return hours ? ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 : null;
}
