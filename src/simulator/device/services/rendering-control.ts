import type { DeviceState } from "../device-state.ts";
import { tag } from "../markup.ts";
import { type Action, type Service, stateTags } from "../soap.ts";

export function renderingControl({ kind, tones }: DeviceState): Service {
  const takes = ["InstanceID", "Channel"];
  const actions: Record<string, Action> = {};
  for (const [tone, max] of Object.entries(kind.tones)) {
    const noun = tone === "Subwoofer" ? "Level" : tone;
    actions[`X_Get${tone}`] = { takes, run: () => ({ [`Current${noun}`]: tones[tone] ?? 0 }) };
    actions[`X_Set${tone}`] = {
      takes: [...takes, `Desired${noun}`],
      maxima: { [`Desired${noun}`]: max },
      run(args): undefined {
        tones[tone] = Number(args[`Desired${noun}`]);
      },
    };
  }
  const state = (): string =>
    tag('Event xmlns="urn:schemas-upnp-org:metadata-1-0/RCS/"', tag('InstanceID val="0"', stateTags(tones)));
  if (!kind.hasOldFirmware) actions.GetCurrentState = { run: () => ({ CurrentState: state() }) };
  return { type: "urn:schemas-upnp-org:service:RenderingControl:1", actions };
}
