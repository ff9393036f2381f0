import { Failure, quote } from "../../errors/failure.ts";
import { checkRange } from "../../errors/validation.ts";
import { checkChoice } from "./choice.ts";
import { type DeviceSettings, LEVEL_NAMES, type SettingValues } from "./upnp/settings.ts";

/** An omitted or null field is left as it is. */
export type SettingChanges = { readonly [Name in keyof SettingValues]?: SettingValues[Name] | null | undefined };

/** Checks all the changes against what the device offers, so that none is sent if one is wrong. */
export function checkSettings(
  playerName: string,
  current: DeviceSettings,
  changes: SettingChanges,
): Partial<SettingValues> {
  const lacks = (setting: string): Failure =>
    new Failure("UNSUPPORTED", `${quote(playerName)} has no ${setting} setting.`);
  const values: Partial<SettingValues> = {};
  for (const name of LEVEL_NAMES) {
    const value = changes[name] ?? null;
    if (value === null) continue;
    const range = current.ranges.get(name);
    if (!range) throw lacks(name);
    values[name] = checkRange(name, value, range.min, range.max);
  }
  const { nightMode = null, soundMode = null } = changes;
  if (nightMode !== null) {
    if (current.nightMode === null) throw lacks("nightMode");
    values.nightMode = nightMode;
  }
  if (soundMode !== null) {
    if (current.soundModes.length === 0) throw lacks("soundMode");
    values.soundMode = checkChoice("soundMode", soundMode, current.soundModes);
  }
  return values;
}

/** The names of the settings that do not have the wanted values. */
export function differingSettings(current: DeviceSettings, wanted: Partial<SettingValues>): string[] {
  return (Object.keys(wanted) as (keyof SettingValues)[]).filter((name) => {
    const setting = current[name];
    return (typeof setting === "object" ? setting?.value : setting) !== wanted[name];
  });
}
