import { Failure, quote } from "../../../errors/failure.ts";
import { badInput, checkRange } from "../../../errors/validation.ts";
import { foldName } from "../../../ids/lookup.ts";
import { checkChoice } from "../choice.ts";
import type { Zone, ZoneCommand } from "./receiver-client.ts";
import { MAX_VOLUME_DB, MIN_VOLUME_DB } from "./replies.ts";

/** An omitted or null field is left as it is. */
export interface ZoneChanges {
  readonly poweredOn?: boolean | null | undefined;
  readonly volumeDb?: number | null | undefined;
  readonly muted?: boolean | null | undefined;
  /** A code or a name. */
  readonly input?: string | null | undefined;
  readonly soundMode?: string | null | undefined;
}

/**
 * Checks every change, and returns the commands in the order that keeps the room quietest: a new input is never heard
 * at a volume that is about to be lowered. `hasVolumeLimit` is about the player's limit in this server.
 */
export function planZoneChanges(zone: Zone, changes: ZoneChanges, hasVolumeLimit: boolean): ZoneCommand[] {
  const { poweredOn = null, volumeDb = null, muted = null, input = null, soundMode = null } = changes;
  const first: ZoneCommand[] = [];
  const middle: ZoneCommand[] = [];
  const last: ZoneCommand[] = [];
  if (muted === true) first.push({ kind: "muted", value: true });
  if (volumeDb !== null) {
    const value = checkVolume(zone, volumeDb, hasVolumeLimit);
    (isLouder(zone, value) ? last : first).push({ kind: "volumeDb", value });
    // A change of volume can end a mute.
    if (muted === true) (isLouder(zone, value) ? last : first).push({ kind: "muted", value: true });
  }
  if (input !== null) middle.push({ kind: "input", value: checkInput(zone, input) });
  if (soundMode !== null) middle.push(...soundModeCommands(zone, soundMode));
  if (muted === false) last.push({ kind: "muted", value: false });

  const commands = [...first, ...middle, ...last];
  if (commands.length > 0 && !zone.poweredOn && !poweredOn) {
    throw badInput(`Zone ${zone.number} is off. Add poweredOn: true to change it.`);
  }
  if (poweredOn === true) commands.unshift({ kind: "poweredOn", value: true });
  if (poweredOn === false) commands.push({ kind: "poweredOn", value: false });
  return commands;
}

/** Returns the volume, rounded down to the receiver's step. */
export function checkVolume(zone: Zone, volumeDb: number, hasVolumeLimit: boolean): number {
  checkRange("volumeDb", volumeDb, MIN_VOLUME_DB, zone.maxVolumeDb ?? MAX_VOLUME_DB);
  const value = Math.floor(volumeDb / zone.stepDb) * zone.stepDb;
  if (!isLouder(zone, value)) return value;
  if (hasVolumeLimit) throw badInput("The player has a volume limit, so its zones cannot be turned up from here.");
  // A volume above the receiver's own limit can stall it for half a minute.
  if (zone.maxVolumeDb === null) {
    throw new Failure(
      "UNSUPPORTED",
      "The receiver does not tell its own limit, so it can only be turned down from here.",
    );
  }
  return value;
}

/** The modes whose names show in the report, whatever the signal. */
const REPORTED_AS = new Map([
  ["STEREO", /^stereo$/i],
  ["MCH STEREO", /ch stereo/i],
  ["PURE DIRECT", /pure/i],
]);

/** Whether a report that has not changed can mean that the mode is selected. MOVIE, for one, has many names. */
export function mayBeReportedAs(mode: string, report: string | null): boolean {
  return report === null || (REPORTED_AS.get(mode)?.test(report) ?? true);
}

/** Whether the zone shows a command's effect. */
export function showsEffect(zone: Zone, command: ZoneCommand): boolean {
  switch (command.kind) {
    case "volumeDb":
      // Zones other than the main one may take only whole steps, whatever the receiver declares.
      return zone.volumeDb === command.value || (zone.number > 1 && zone.volumeDb === Math.floor(command.value));
    case "input":
      return zone.input?.code === command.value;
    case "soundMode":
      return foldName(zone.soundMode ?? "") === foldName(command.value);
    default:
      return zone[command.kind] === command.value;
  }
}

function isLouder(zone: Zone, volumeDb: number): boolean {
  return volumeDb > (zone.volumeDb ?? MIN_VOLUME_DB);
}

/** The owner may have given one input the code of another as its name. A code wins. */
function checkInput({ inputs }: Zone, input: string): string {
  const wanted = foldName(input);
  const byCode = inputs.find(({ code }) => foldName(code) === wanted);
  const [found, other] = byCode ? [byCode] : inputs.filter(({ name }) => foldName(name) === wanted);
  if (found && other)
    throw badInput(`${quote(input)} is the name of both ${found.code} and ${other.code}. Use a code.`);
  if (found) return found.code;
  throw badInput(`input must be one of ${inputs.map(({ name }) => quote(name)).join(", ")}, not ${quote(input)}.`);
}

/** A client may send back the mode that it read, in the receiver's own words. */
function soundModeCommands(zone: Zone, mode: string): ZoneCommand[] {
  if (zone.soundModes.length === 0) throw badInput("soundMode can be set only for the main zone.");
  return mode === zone.soundMode ? [] : [{ kind: "soundMode", value: checkChoice("soundMode", mode, zone.soundModes) }];
}
