import type { ReactNode } from "react";
import { useCommand } from "../api/use-command.ts";
import type { ReceiverZoneInput, ZoneFragment } from "../gql/graphql.ts";
import { Button } from "../ui/button.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Panel } from "../ui/panel.tsx";
import { askToConfirm } from "../ui/questions.tsx";
import { Picker, type SettingProps, Toggle } from "../ui/settings.tsx";
import { useDraft } from "../ui/use-draft.ts";
import { UPDATE_ZONE } from "./documents.ts";

const LOWEST_DB = -80;

export function ZonePanel({ player, zone }: { readonly player: string; readonly zone: ZoneFragment }): ReactNode {
  const command = useCommand();
  const { number, poweredOn, volumeDb, muted, input, inputs, soundMode, soundModes } = zone;
  const name = number === 1 ? "Main zone" : `Zone ${number}`;
  const update = (changes: ReceiverZoneInput): Promise<object | null> =>
    command(UPDATE_ZONE, { player, zone: number, changes });

  function turnOn(): void {
    const last = volumeDb === null ? "" : ` It was last at ${volumeDb} dB.`;
    const detail = `Its input may be heard at once.${last}`;
    askToConfirm({ title: `${name}: turn on?`, detail, action: "Turn on", run: () => update({ poweredOn: true }) });
  }

  return (
    <Panel title={name}>
      <div>
        <div className="setting">
          {poweredOn ? "On" : "Off"}
          <Button icon="power" onClick={poweredOn ? () => update({ poweredOn: false }) : turnOn}>
            {poweredOn ? "Turn off" : "Turn on"}
          </Button>
        </div>
        {poweredOn && (
          <>
            {volumeDb !== null && (
              <Decibels
                label={name}
                value={volumeDb}
                max={zone.maxVolumeDb ?? 0}
                send={(to) => update({ volumeDb: to })}
              />
            )}
            {muted !== null && <Toggle label="Mute" value={muted} send={(to) => update({ muted: to })} />}
            {inputs.length > 0 && (
              <Picker
                label="Input"
                value={input?.code ?? ""}
                options={inputs.map((each) => [each.code, each.name])}
                otherwise={input?.name}
                send={(to) => update({ input: to })}
              />
            )}
            {soundModes.length > 0 && (
              <Picker
                label="Sound mode"
                // A receiver may report its mode in other words than it takes.
                value={soundModes.find((mode) => mode.toLowerCase() === soundMode?.toLowerCase()) ?? soundMode ?? ""}
                options={soundModes.map((mode) => [mode, mode])}
                send={(to) => update({ soundMode: to })}
              />
            )}
          </>
        )}
      </div>
    </Panel>
  );
}

/** Steps and no slider, since a short way on a scale of decibels is a great deal louder. */
function Decibels({ label, value, max, send }: SettingProps<number> & { readonly max: number }): ReactNode {
  const [level, change] = useDraft(value, send);
  return (
    <div className="setting">
      Volume
      <span className="stepper">
        <IconButton icon="minus" label={`Turn ${label} down`} onClick={() => change(Math.max(level - 1, LOWEST_DB))} />
        <output>{level} dB</output>
        <IconButton
          icon="plus"
          label={`Turn ${label} up`}
          onClick={() => level < max && change(Math.min(level + 1, max))}
        />
      </span>
    </div>
  );
}
