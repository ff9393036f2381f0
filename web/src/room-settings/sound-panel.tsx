import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import type { DeviceSettingsInput, ScaleFragment, SoundFragment } from "../gql/graphql.ts";
import { Panel } from "../ui/panel.tsx";
import { Picker, Toggle } from "../ui/settings.tsx";
import { Slider } from "../ui/slider.tsx";
import { UPDATE_SETTINGS } from "./documents.ts";

type Describe = (value: number, scale: ScaleFragment) => string;

const offsetOf = (value: number, { min, max }: ScaleFragment): number => value - (min + max) / 2;

const asGain: Describe = (value, scale) => offsetOf(value, scale).toLocaleString("en", { signDisplay: "exceptZero" });
const asSide: Describe = (value, scale) => {
  const offset = offsetOf(value, scale);
  return offset === 0 ? "Centre" : `${offset < 0 ? "Left" : "Right"} ${Math.abs(offset)}`;
};
const asStrength: Describe = (value) => ["Off", "Low", "Medium", "High"][value] ?? String(value);
const asShare: Describe = (value, { min, max }) => `${Math.round((100 * (value - min)) / (max - min))}%`;

const LEVELS = [
  ["bass", "Bass", asGain],
  ["treble", "Treble", asGain],
  ["balance", "Balance", asSide],
  ["subwoofer", "Subwoofer", asGain],
  ["dialogue", "Dialogue", asStrength],
  ["statusLight", "Status light", asShare],
] as const;

interface Props {
  readonly player: string;
  readonly sound: SoundFragment;
  /** A receiver's main zone offers the sound mode, and knows more modes. */
  readonly hasZones: boolean;
}

/** A setting that the device lacks is null, and gets no control. */
export function SoundPanel({ player, sound, hasZones }: Props): ReactNode {
  const command = useCommand();
  const update = (settings: DeviceSettingsInput): Promise<object | null> =>
    command(UPDATE_SETTINGS, { player, settings });
  return (
    <Panel title={sound.statusLight ? "Sound and light" : "Sound"}>
      <div>
        {LEVELS.map(([name, label, describe]) => {
          const scale = sound[name];
          if (!scale) return null;
          return (
            <Slider
              key={name}
              aria-label={label}
              {...scale}
              describe={(value) => describe(value, scale)}
              send={(value) => update({ [name]: value })}
            >
              {(slider, shown) => (
                <div className="setting level">
                  <span>{label}</span>
                  {slider}
                  <small>{describe(shown, scale)}</small>
                </div>
              )}
            </Slider>
          );
        })}
        {sound.nightMode !== null && (
          <Toggle label="Night mode" value={sound.nightMode} send={(nightMode) => update({ nightMode })} />
        )}
        {sound.soundModes.length > 0 && !hasZones && (
          <Picker
            label="Sound mode"
            value={sound.soundMode ?? ""}
            options={sound.soundModes.map((mode) => [mode, mode.replaceAll("_", " ")])}
            send={(soundMode) => update({ soundMode })}
          />
        )}
      </div>
    </Panel>
  );
}
