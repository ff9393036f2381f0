import { find, findAll, parseXml, textAt, toInteger, toNumber, unreadable, type XmlElement } from "../xml.ts";
import { parseInputs, toInputCode } from "./inputs.ts";

/** Receivers count their volume from 0, which is this many dB. */
export const MIN_VOLUME_DB = -80;
export const MAX_VOLUME_DB = 18;
export const ZONE_NUMBERS = [1, 2, 3] as const;
const MAX_SOUND_MODE_CHARACTERS = 64;

/** What `Deviceinfo.xml` says of one zone. */
export interface ZoneAbilities {
  readonly number: number;
  readonly maxVolumeDb: number | null;
  readonly stepDb: number | null;
  /** Factory names by code. */
  readonly inputs: ReadonlyMap<string, string>;
}

export interface ZoneStatus {
  readonly number: number;
  readonly poweredOn: boolean;
  readonly volumeDb: number | null;
  /** The owner's limit. Null where the receiver does not tell. */
  readonly limitDb: number | "OFF" | null;
  readonly muted: boolean | null;
  readonly inputCode: string | null;
  readonly soundMode: string | null;
}

export function parseDeviceInfo(xml: string): ZoneAbilities[] {
  const root = parseXml(xml);
  const count = toInteger(textAt(root, "DeviceZones"));
  if (count === null || count < 1) throw unreadable("names no zones");
  const sections = findAll(root, "DeviceZoneCapabilities");
  return ZONE_NUMBERS.slice(0, count).map((number) => {
    // Only here are zones counted from 0.
    const section = sections.find((each) => toInteger(textAt(each, "Zone", "No")) === number - 1);
    const max = toNumber(textAt(section, "Volume", "MaxValue"));
    const step = toNumber(textAt(section, "Volume", "StepValue"));
    return {
      number,
      maxVolumeDb: plausibleDb(max === null ? null : max + MIN_VOLUME_DB),
      stepDb: step === 0.5 || step === 1 ? step : null,
      inputs: parseInputs(findAll(section, "InputSource", "List", "Source"), "FuncName", "DefaultName"),
    };
  });
}

/** The answers in a reply of `AppCommand.xml` have no names, so they can be told apart only if all are there. */
export function parseAppCommand(xml: string, count: number): readonly XmlElement[] {
  const { name, children } = parseXml(xml);
  if (name !== "rx" || children.length !== count) throw unreadable("does not answer every question");
  return children;
}

/** Reads the answers about power, source, volume, mute and surround mode. */
export function parseZoneStatuses([power, source, volume, mute, surround]: readonly XmlElement[]): ZoneStatus[] {
  const statuses = ZONE_NUMBERS.flatMap((number): ZoneStatus | [] => {
    const zone = `zone${number}`;
    const poweredOn = toSwitch(textAt(power, zone));
    if (poweredOn === null) return [];
    const limit = textAt(volume, zone, "limit");
    const soundMode = number === 1 ? textAt(surround, "surround") : null;
    return {
      number,
      poweredOn,
      volumeDb: toVolumeDb(textAt(volume, zone, "volume")),
      limitDb: limit === "OFF" ? limit : plausibleDb(toNumber(limit)),
      muted: toSwitch(textAt(mute, zone)),
      inputCode: toInputCode(textAt(source, zone, "source")),
      soundMode: soundMode?.slice(0, MAX_SOUND_MODE_CHARACTERS).toWellFormed() ?? null,
    };
  });
  if (statuses.length === 0) throw unreadable("names no zones");
  return statuses;
}

/** Reads a zone's own status page, which lacks the limit and the sound mode. */
export function parseStatusPage(xml: string, number: number): ZoneStatus {
  const root = parseXml(xml);
  const value = (name: string): string | null => textAt(find(root, name), "value");
  const poweredOn = toSwitch(value("Power"));
  if (poweredOn === null) throw unreadable("names no known power state");
  return {
    number,
    poweredOn,
    volumeDb: toVolumeDb(value("MasterVolume")),
    limitDb: null,
    muted: toSwitch(value("Mute")),
    inputCode: toInputCode(value("InputFuncSelect")),
    soundMode: null,
  };
}

function toSwitch(text: string | null): boolean | null {
  return /^(on|off|standby)$/i.test(text ?? "") ? text?.toLowerCase() === "on" : null;
}

/** Receivers show their lowest volume as dashes. */
function toVolumeDb(text: string | null): number | null {
  return /^-{2,3}(\.-)?$/.test(text ?? "") ? MIN_VOLUME_DB : plausibleDb(toNumber(text));
}

function plausibleDb(db: number | null): number | null {
  return db !== null && db >= MIN_VOLUME_DB && db <= MAX_VOLUME_DB ? db : null;
}
