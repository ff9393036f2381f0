import { randomUUID } from "node:crypto";
import type { DeviceState } from "../device-state.ts";
import { inside, tag, textTags } from "../markup.ts";
import { type Action, FaultCode, fault, type Service, stateTags } from "../soap.ts";

/** Real devices give their Wi-Fi profile with their state. It must never get past the server. */
export const WIFI_PASSWORD = "simulated-wifi-password";

type Actions = Record<string, Action>;

export function act(device: DeviceState): Service {
  const { kind, player } = device;
  const profile = tag('wirelessProfile SSID="Simulated"', tag(`Mode passPhrase="${WIFI_PASSWORD}"`, "WPA2-AES"));
  const state = (): string => tag("Event", stateTags({ FriendlyName: player.name, CurrentWirelessProfile: profile }));
  return {
    type: "urn:schemas-denon-com:service:ACT:1",
    actions: {
      GetCurrentState: { run: () => ({ CurrentState: state() }) },
      ...naming(device),
      ...(kind.hasStandby && power(device)),
      ...(kind.lights.length > 0 && lights(device)),
      ...(kind.soundModes.length > 0 && audio(device)),
      ...(kind.hasTvSettings && tv(device)),
    },
  };
}

function naming(device: DeviceState): Actions {
  type Configuration = NonNullable<DeviceState["configuration"]>;
  const withToken = (run: (held: Configuration, name?: string) => unknown, ...takes: string[]): Action => ({
    takes: ["configurationToken", ...takes],
    run({ configurationToken, friendlyName }): undefined {
      const held = device.configuration;
      run(held && held.token === configurationToken ? held : fault(FaultCode.invalidArguments), friendlyName);
    },
  });
  return {
    GetConfigurationToken: {
      run() {
        if (device.configuration) fault(FaultCode.notNow);
        device.configuration = { token: randomUUID() };
        return { configurationToken: device.configuration.token };
      },
    },
    SetFriendlyName: withToken((held, name) => Object.assign(held, { name }), "friendlyName"),
    ApplyChanges: withToken(({ name }) => name !== undefined && device.player.rename(name)),
    CancelChanges: withToken((held) => Object.assign(held, { name: undefined })),
    ReleaseConfigurationToken: withToken(() => Object.assign(device, { configuration: null })),
  };
}

function power(device: DeviceState): Actions {
  return {
    GetDevicePowerState: { run: () => ({ devicePower: device.isOn ? "ON" : "OFF" }) },
    SetDevicePowerState: {
      takes: ["devicePower"],
      run({ devicePower }): undefined {
        if (devicePower !== "ON" && devicePower !== "OFF") fault(FaultCode.outOfRange);
        device.setPower(devicePower === "ON");
      },
    },
  };
}

function lights({ lights }: DeviceState): Actions {
  return config(
    "LEDConfig",
    () => Object.entries(lights).map(([name, brightness]) => tag("led", textTags({ name, brightness }))),
    (changes) => {
      const name = inside(changes, "led", "name") ?? "";
      if (!Object.hasOwn(lights, name)) fault(FaultCode.invalidArguments);
      lights[name] = Number(inside(changes, "led", "brightness") ?? lights[name]);
    },
  );
}

function audio(device: DeviceState): Actions {
  const { soundModes } = device.kind;
  return config(
    "AudioConfig",
    () => [textTags({ outputMode: "STEREO", soundMode: device.soundMode, availableSoundModes: soundModes.join(",") })],
    (changes) => {
      const mode = inside(changes, "soundMode") ?? device.soundMode;
      device.soundMode = soundModes.includes(mode) ? mode : fault(FaultCode.outOfRange);
    },
  );
}

function tv(device: DeviceState): Actions {
  // Real devices mix text with these children, and say `enabled` even at level 0.
  const setting = (name: string, level: number): string => tag(name, String(level), textTags({ level, enabled: 1 }));
  return config(
    "TvConfig",
    () => [
      textTags({ input: "HDMI-ARC" }),
      setting("dialogueEnhance", device.dialogue),
      setting("nightMode", device.nightMode),
    ],
    (changes) => {
      device.dialogue = Number(inside(changes, "dialogueEnhance", "level") ?? device.dialogue);
      device.nightMode = Number(inside(changes, "nightMode", "level") ?? device.nightMode);
    },
  );
}

/** The getter and the setter of a document. The setter takes just the elements that change. */
function config(name: string, read: () => string[], write: (changes: string) => void): Actions {
  return {
    [`Get${name}`]: { run: () => ({ [name]: tag(name, ...read()) }) },
    [`Set${name}`]: {
      takes: [name],
      run(args): undefined {
        write(inside(args[name], name) ?? fault(FaultCode.invalidArguments));
      },
    },
  };
}
