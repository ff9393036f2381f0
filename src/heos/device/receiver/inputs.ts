import { findAll, textAt, type XmlElement } from "../xml.ts";

export interface ReceiverInput {
  /** Such as MPLAY. */
  readonly code: string;
  readonly name: string;
}

export interface InputNames {
  /** The owner's names, by code. Empty where an input has none. */
  readonly names: ReadonlyMap<string, string>;
  readonly hidden: ReadonlySet<string>;
}

/** Makes another zone play what the main zone plays. */
const FOLLOW_MAIN_ZONE = "SOURCE";
export const MAX_INPUTS = 32;
const MAX_NAME_CHARACTERS = 64;

/** The lists of inputs use these words, where the state and the commands use the codes. */
const CODES = new Map([
  ["CBL/SAT", "SAT/CBL"],
  ["BLU-RAY", "BD"],
  ["MEDIA PLAYER", "MPLAY"],
  ["TV AUDIO", "TV"],
  ["NETWORK", "NET"],
  ["BLUETOOTH", "BT"],
  ["IPOD/USB", "USB/IPOD"],
]);
/** A zone's commands share one prefix, so an input that a receiver called `98` or `UP` would set the volume. */
const OTHER_ZONE_COMMAND = /^([\d .]+$|UP|DOWN|ON$|OFF$|MU(ON|OFF)|SLP|CV|PS|QUICK|SMART|STBY)/;

/** Null for a word that is not safe to send back as an input. */
export function toInputCode(word: string | null): string | null {
  const upper = word?.toUpperCase() ?? "";
  const code = CODES.get(upper) ?? upper;
  return /^[A-Z\d][A-Z\d /.-]{0,23}$/.test(code) && !OTHER_ZONE_COMMAND.test(code) ? code : null;
}

/** The inputs in a list whose entries have the input's word in `wordKey`, and a name in `nameKey`. */
export function parseInputs(entries: readonly XmlElement[], wordKey: string, nameKey: string): Map<string, string> {
  return new Map(
    entries.slice(0, MAX_INPUTS).flatMap((entry) => {
      const code = toInputCode(textAt(entry, wordKey));
      return code ? [[code, (textAt(entry, nameKey) ?? "").slice(0, MAX_NAME_CHARACTERS).toWellFormed()]] : [];
    }),
  );
}

/** Reads the replies to `GetRenameSource` and `GetDeletedSource`. */
export function parseInputNames([renamed, deleted]: readonly XmlElement[]): InputNames {
  const hidden = findAll(deleted, "functiondelete", "list").filter((entry) => textAt(entry, "use") === "0");
  return {
    names: parseInputs(findAll(renamed, "functionrename", "list"), "name", "rename"),
    hidden: new Set(parseInputs(hidden, "FuncName", "name").keys()),
  };
}

/** `defaults` has the factory names of the zone's inputs. Without it, the zone is taken to have them all. */
export function inputsOfZone(
  zone: number,
  defaults: ReadonlyMap<string, string> | undefined,
  { names, hidden }: InputNames,
): { offered: ReceiverInput[]; named(code: string): ReceiverInput } {
  const named = (code: string): ReceiverInput => ({ code, name: names.get(code) || defaults?.get(code) || code });
  // A receiver can list SOURCE as hidden while its other zones are set to it.
  const isOffered = (code: string): boolean => (code === FOLLOW_MAIN_ZONE ? zone > 1 : !hidden.has(code));
  return { offered: [...(defaults?.size ? defaults : names).keys()].filter(isOffered).map(named), named };
}
