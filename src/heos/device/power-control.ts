import { Failure, quote, Unconfirmed } from "../../errors/failure.ts";
import { type Caller, SERVER } from "../caller.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { confirmValue, POWER_CONFIRM_MS } from "./confirm-value.ts";
import type { Device } from "./device.ts";
import type { DeviceRegistry } from "./device-registry.ts";
import { writePower } from "./upnp/power.ts";

/** What is off: the whole device, or only the main zone of a receiver that is playing in another. */
export type StandbyKind = "DEVICE" | "MAIN_ZONE";

/** Switches devices on and off. */
export class PowerControl {
  constructor(
    private readonly house: House,
    private readonly registry: DeviceRegistry,
  ) {}

  setPower(player: Player, on: boolean, caller: Caller): Promise<void> {
    return this.registry.change(player, caller, async (device) => {
      if (!(await device.upnp.offers("ACT", "SetDevicePowerState"))) {
        throw new Failure("UNSUPPORTED", `${quote(player.name)} has no standby that can be switched.`);
      }
      const send = (): Promise<void> => this.#switch(player, device, on);
      await (on ? send() : this.house.intercept({ players: [player], effects: ["POWER_OFF"] }, send));
    });
  }

  /** Asks the device now. Null if it has no standby. */
  async readStandby(player: Player): Promise<StandbyKind | "AWAKE" | null> {
    const device = this.registry.find(player, SERVER);
    const isOn = (await device?.power.refresh()) ?? null;
    if (!device || isOn === null) return null;
    if (!isOn) return "DEVICE";
    const mainZone = (await device.zones.refresh()).find(({ number }) => number === 1);
    return mainZone?.poweredOn === false ? "MAIN_ZONE" : "AWAKE";
  }

  /** Nothing is sent unless `isStillWanted` holds at the last moment. */
  returnToStandby(player: Player, kind: StandbyKind, isStillWanted: () => boolean): Promise<void> {
    return this.registry.change(player, SERVER, async (device) => {
      if (!(await device.upnp.offers("ACT", "SetDevicePowerState")) || !isStillWanted()) return;
      if (kind === "DEVICE") return this.#switch(player, device, false);
      await device.receiver.write(1, { kind: "poweredOn", value: false }).finally(() => device.zones.markStale());
    });
  }

  async #switch(player: Player, device: Device, on: boolean): Promise<void> {
    const { upnp, power, zones } = device;
    await writePower(upnp, on).finally(() => power.markStale());
    const held = await confirmValue(
      this.house.clock,
      device,
      () => power.refresh(),
      (isOn) => isOn === on,
      POWER_CONFIRM_MS,
    );
    zones.markStale();
    if (!held)
      throw new Unconfirmed(`${quote(player.name)} accepted the command, but did not switch ${on ? "on" : "off"}.`);
  }
}
