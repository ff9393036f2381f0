import { quote, Unconfirmed } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { foldName } from "../../ids/lookup.ts";
import type { Caller } from "../caller.ts";
import { confirm } from "../controls/confirm.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { confirmValue } from "./confirm-value.ts";
import type { DeviceRegistry } from "./device-registry.ts";
import { checkSettings, differingSettings, type SettingChanges } from "./settings-check.ts";
import { checkDeviceName, writeName } from "./upnp/name.ts";
import { writeSettings } from "./upnp/settings.ts";

/** The CLI is reported to show a new name within about 20 seconds. */
const RENAME_CONFIRM_MS = 30_000;

/** Changes a device's settings and its name. */
export class SettingsControl {
  constructor(
    private readonly house: House,
    private readonly registry: DeviceRegistry,
  ) {}

  updateSettings(player: Player, changes: SettingChanges, caller: Caller): Promise<void> {
    return this.registry.change(player, caller, async (device) => {
      const { upnp, settings, zones } = device;
      const values = checkSettings(player.name, await settings.refresh(), changes);
      let differing = Object.keys(values);
      if (differing.length === 0) return;
      await writeSettings(upnp, values).finally(() => settings.markStale());
      const read = async (): Promise<void> => {
        differing = differingSettings(await settings.refresh(), values);
      };
      const held = await confirmValue(this.house.clock, device, read, () => differing.length === 0);
      if (values.soundMode !== undefined) zones.markStale();
      if (!held)
        throw new Unconfirmed(
          `${quote(player.name)} accepted ${differing.join(" and ")}, but does not show the change.`,
        );
    });
  }

  async rename(player: Player, text: string, caller: Caller): Promise<void> {
    const { playerRegistry, groups, clock } = this.house;
    const name = checkDeviceName(text);
    const namesake = playerRegistry.known.value.find(
      (other) => other !== player && foldName(other.name) === foldName(name),
    );
    if (namesake) throw badInput(`Another player is called ${quote(namesake.name)}, and a name must tell them apart.`);
    await this.registry.change(player, caller, async ({ upnp }) => {
      if (player.name !== name) await writeName(upnp, name);
    });
    const held = await confirm(
      clock,
      { holds: () => player.name === name, reread: () => playerRegistry.refresher.refresh(), cells: [player.info] },
      { withinMs: RENAME_CONFIRM_MS, maxMs: RENAME_CONFIRM_MS },
    );
    if (!held) throw new Unconfirmed(`${quote(player.name)} accepted its new name, but HEOS does not show it yet.`);
    // A group is named after its players.
    if (player.group.value) await groups.refresher.refreshInBackground();
  }
}
