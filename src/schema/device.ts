import type { DeviceSettings, Level, LevelName } from "../heos/device/upnp/settings.ts";
import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

const LevelType = builder.objectRef<Level>("Level").implement({
  description: "A setting on a scale. The range comes from the device's own service description, where that gives one.",
  fields: (t) => ({ value: t.exposeInt("value"), min: t.exposeInt("min"), max: t.exposeInt("max") }),
});

const DeviceSettingsType = builder.objectRef<DeviceSettings>("DeviceSettings").implement({
  description: "A device's own sound and light settings. A field is null where the model lacks it.",
  fields: (t) => {
    const level = (name: LevelName, description: string) =>
      t.field({ type: LevelType, nullable: true, description, resolve: (settings) => settings[name] });
    return {
      bass: level("bass", "Flat in the middle of its range."),
      treble: level("treble", "Flat in the middle of its range."),
      balance: level("balance", "Centred in the middle of its range."),
      subwoofer: level(
        "subwoofer",
        "Flat in the middle of its range. A device may offer it without having a subwoofer.",
      ),
      dialogue: level("dialogue", "Dialogue enhancement: 0 is off, then low, medium and high."),
      statusLight: level("statusLight", "The brightness of the status light."),
      nightMode: t.exposeBoolean("nightMode", { nullable: true, description: "Whether loud passages are softened." }),
      soundMode: t.exposeString("soundMode", { nullable: true, description: "In the device's own words." }),
      soundModes: t.exposeStringList("soundModes", { description: "What `soundMode` can be set to." }),
    };
  },
});

const DeviceSettingsInput = builder.inputType("DeviceSettingsInput", {
  description: "Changes to a device's settings. An omitted field is left as it is.",
  fields: (t) => ({
    bass: t.int({ required: false }),
    treble: t.int({ required: false }),
    balance: t.int({ required: false }),
    subwoofer: t.int({ required: false }),
    dialogue: t.int({ required: false }),
    statusLight: t.int({ required: false }),
    nightMode: t.boolean({ required: false }),
    soundMode: t.string({ required: false, description: "One of `soundModes`, in any letter case." }),
  }),
});

builder.objectFields(PlayerType, (t) => ({
  poweredOn: t.boolean({
    nullable: true,
    description: "False in standby. Null where the device has no standby, or does not tell.",
    resolve: (player, _, context) => context.heos.deviceRegistry.poweredOn(player, context),
  }),
  settings: t.field({
    type: DeviceSettingsType,
    nullable: true,
    description:
      "Null where the device's UPnP service does not answer. A change made elsewhere shows within 30 seconds.",
    resolve: (player, _, context) => context.heos.deviceRegistry.settings(player, context),
  }),
  bondedWith: t.field({
    type: [PlayerType],
    nullable: true,
    description: "The other players of its stereo pair or surround set. Null where that cannot be told.",
    resolve: (player, _, context) => context.heos.bondedSets.partnersOf(player, context),
  }),
}));

builder.mutationFields((t) => ({
  setPower: t.field({
    type: PlayerType,
    nullable: true,
    description: "Wakes a device, or puts it into standby with all its zones. UNSUPPORTED where it has no standby.",
    args: { player: t.arg.id(), on: t.arg.boolean() },
    resolve: onPlayer((player, { on }, context) => context.heos.powerControl.setPower(player, on, context)),
  }),
  updateSettings: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Changes a device's settings. Nothing is sent if a value is out of range (BAD_INPUT), " +
      "or the model lacks a setting (UNSUPPORTED).",
    args: { player: t.arg.id(), settings: t.arg({ type: DeviceSettingsInput }) },
    resolve: onPlayer((player, { settings }, context) =>
      context.heos.settingsControl.updateSettings(player, settings, context),
    ),
  }),
  renamePlayer: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Renames a player for every controller, and waits up to 30 seconds for HEOS to show it. " +
      "The name has 63 bytes at most, and is not another player's. Needs the admin scope.",
    authScopes: { admin: true },
    args: { player: t.arg.id(), name: t.arg.string() },
    resolve: onPlayer((player, { name }, context) => context.heos.settingsControl.rename(player, name, context)),
  }),
}));
