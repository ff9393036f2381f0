import { nullIfRefused } from "../http.ts";
import { escapeXml, find, findAll, textAt, toInteger, toList, type XmlElement } from "../xml.ts";
import type { Range } from "./description.ts";
import { element, parseNested, stateVariables } from "./soap.ts";
import type { UpnpClient } from "./upnp-client.ts";

export const LEVEL_NAMES = ["bass", "treble", "balance", "subwoofer", "dialogue", "statusLight"] as const;

export type LevelName = (typeof LEVEL_NAMES)[number];

export interface Level extends Range {
  readonly value: number;
}

/** A setting is null where the model lacks it, or reports a value that cannot be meant. */
export interface DeviceSettings extends Readonly<Record<LevelName, Level | null>> {
  readonly nightMode: boolean | null;
  readonly soundMode: string | null;
  readonly soundModes: readonly string[];
  /** Of the levels that the device has, whatever their values. */
  readonly ranges: ReadonlyMap<LevelName, Range>;
}

export interface SettingValues extends Record<LevelName, number> {
  nightMode: boolean;
  soundMode: string;
}

/** RenderingControl's levels. `max` holds where the device declares no range. */
const TONES = {
  bass: { variable: "Bass", argument: "Bass", max: 10 },
  treble: { variable: "Treble", argument: "Treble", max: 10 },
  balance: { variable: "Balance", argument: "Balance", max: 100 },
  subwoofer: { variable: "Subwoofer", argument: "Level", max: 30 },
} as const;
const MASTER = { InstanceID: 0, Channel: "Master" };
// ACT's settings are documents, for which no service description gives a range.
const DIALOGUE_RANGE = { min: 0, max: 3 };
const BRIGHTNESS_RANGE = { min: 0, max: 100 };
/** The one light that every model with lights is known to have. */
const STATUS_LIGHT = "NETWORK";
const MAX_SOUND_MODES = 32;
export const SOUND_MODE = /^\w[\w .:+-]{0,39}$/;

type ToneName = keyof typeof TONES;
type ConfigName = "LEDConfig" | "AudioConfig" | "TvConfig";

/** A reply that is refused or damaged costs only the settings in it. */
export async function readSettings(upnp: UpnpClient): Promise<DeviceSettings> {
  await upnp.description();
  const ranges = new Map<LevelName, Range>();
  const level = (name: LevelName, text: string | null, range: Range): Level | null => {
    if (text !== null) ranges.set(name, range);
    const value = toInteger(text);
    return value !== null && value >= range.min && value <= range.max ? { value, ...range } : null;
  };

  const actions = await upnp.actionsOf("RenderingControl").catch(nullIfRefused);
  const state =
    actions && (await upnp.call("RenderingControl", "GetCurrentState").then(stateVariables).catch(nullIfRefused));
  const tone = async (name: ToneName): Promise<Level | null> => {
    const { variable, argument, max } = TONES[name];
    const declared = actions?.get(`X_Set${variable}`);
    if (!declared) return null;
    const text =
      state?.get(variable) ??
      (await upnp
        .call("RenderingControl", `X_Get${variable}`, MASTER)
        .then((results) => textAt(results, `Current${argument}`), nullIfRefused));
    return level(name, text, declared.get(`Desired${argument}`) ?? { min: 0, max });
  };
  const tones = {
    bass: await tone("bass"),
    treble: await tone("treble"),
    balance: await tone("balance"),
    subwoofer: await tone("subwoofer"),
  };

  const hasAct = await upnp.actionsOf("ACT").catch(nullIfRefused);
  const config = async (name: ConfigName): Promise<XmlElement | undefined> =>
    (hasAct && (await readConfig(upnp, name).catch(nullIfRefused))) ?? undefined;
  const light = findAll(await config("LEDConfig"), "led").find((led) => textAt(led, "name") === STATUS_LIGHT);
  const audio = await config("AudioConfig");
  const tv = await config("TvConfig");
  const nightMode = toInteger(textAt(tv, "nightMode", "level"));
  const modesAt = (name: string): string[] => toList(textAt(audio, name)).filter((mode) => SOUND_MODE.test(mode));
  return {
    ...tones,
    // These elements also have text of their own, and an `enabled` that is 1 even when they are off.
    dialogue: level("dialogue", textAt(tv, "dialogueEnhance", "level"), DIALOGUE_RANGE),
    nightMode: nightMode === null ? null : nightMode > 0,
    statusLight: level("statusLight", textAt(light, "brightness"), BRIGHTNESS_RANGE),
    soundMode: modesAt("soundMode")[0] ?? null,
    soundModes: modesAt("availableSoundModes").slice(0, MAX_SOUND_MODES),
    ranges,
  };
}

/** Sends values that have been checked. A document needs only the elements that change. */
export async function writeSettings(upnp: UpnpClient, values: Partial<SettingValues>): Promise<void> {
  for (const name of Object.keys(TONES) as ToneName[]) {
    const { variable, argument } = TONES[name];
    const value = values[name];
    if (value !== undefined)
      await upnp.call("RenderingControl", `X_Set${variable}`, { ...MASTER, [`Desired${argument}`]: value });
  }
  const write = (name: ConfigName, content: string): Promise<XmlElement> =>
    upnp.call("ACT", `Set${name}`, { [name]: element(name, content) });
  const { dialogue, nightMode, statusLight, soundMode } = values;
  if (dialogue !== undefined) await write("TvConfig", element("dialogueEnhance", element("level", dialogue)));
  if (nightMode !== undefined) await write("TvConfig", element("nightMode", element("level", Number(nightMode))));
  if (statusLight !== undefined) {
    await write("LEDConfig", element("led", element("name", STATUS_LIGHT) + element("brightness", statusLight)));
  }
  if (soundMode !== undefined) await write("AudioConfig", element("soundMode", escapeXml(soundMode)));
}

async function readConfig(upnp: UpnpClient, name: ConfigName): Promise<XmlElement | undefined> {
  return parseNested(find(await upnp.call("ACT", `Get${name}`), name)?.text);
}
