import { type Clock, sleep } from "../../../clock.ts";
import { Failure, quote, type Report, Unconfirmed } from "../../../errors/failure.ts";
import { decodeId, encodeId } from "../../../ids/encoding.ts";
import type { Caller } from "../../caller.ts";
import type { House } from "../../state/house.ts";
import type { Player } from "../../state/player.ts";
import { confirmValue, POWER_CONFIRM_MS } from "../confirm-value.ts";
import type { Device } from "../device.ts";
import type { DeviceRegistry } from "../device-registry.ts";
import type { Zone, ZoneCommand } from "./receiver-client.ts";
import { checkVolume, mayBeReportedAs, planZoneChanges, showsEffect, type ZoneChanges } from "./zone-plan.ts";

/** Denon's protocol sheet asks for this pause between switching on and the next command. */
const PAUSE_AFTER_POWER_ON_MS = 1000;
const SOUND_MODE_CONFIRM_MS = 2000;

export interface ReceiverZone extends Zone {
  readonly type: "ReceiverZone";
  readonly id: string;
  readonly player: Player;
}

export interface ZoneUpdate {
  readonly player: Player;
  readonly number: number;
  readonly changes: ZoneChanges;
  /** Whether the player has a volume limit in this server. */
  hasVolumeLimit(): boolean;
}

/** Reads and changes the zones of receivers. */
export class ReceiverZones {
  readonly #clock: Clock;

  constructor(
    private readonly house: House,
    private readonly registry: DeviceRegistry,
  ) {
    this.#clock = house.clock;
  }

  /** Empty for a device that is not a receiver, and null for one that does not tell. */
  async of(player: Player, caller: Caller): Promise<ReceiverZone[] | null> {
    const zones = await this.registry.find(player, caller)?.zones.get(caller);
    return zones?.map((zone) => toNode(player, zone)) ?? null;
  }

  async find(id: string, caller: Caller): Promise<ReceiverZone | null> {
    const [playerId, number] = decodeId(id)?.parts ?? [];
    const player = typeof playerId === "string" ? this.house.playerRegistry.find(playerId, caller) : null;
    return (player && (await this.of(player, caller)))?.find((zone) => zone.number === number) ?? null;
  }

  /** Stops at the first command whose effect does not show, and passes that to `report`. */
  update(update: ZoneUpdate, caller: Caller, report: Report): Promise<ReceiverZone> {
    const { player } = update;
    return this.registry.change(player, caller, async (device) =>
      toNode(player, await this.#apply(device, update, report)),
    );
  }

  async #apply(device: Device, { player, number, changes, hasVolumeLimit }: ZoneUpdate, report: Report): Promise<Zone> {
    let zone: Zone;
    const read = async (): Promise<Zone> => {
      zone = pickZone(player, await device.zones.refresh(), number);
      return zone;
    };
    zone = await read();
    let commands = planZoneChanges(zone, changes, hasVolumeLimit());
    for (let command = commands.shift(); command; command = commands.shift()) {
      if (showsEffect(zone, command)) continue;
      // A new input can bring its own volume, and a limit may have been set meanwhile.
      if (command.kind === "volumeDb") checkVolume(zone, command.value, hasVolumeLimit());
      const send = this.#send.bind(this, device, zone, command, read);
      const endsHeosSound = number === 1 && command.kind === "poweredOn" && !command.value;
      if (
        !(await (endsHeosSound ? this.house.intercept({ players: [player], effects: ["POWER_OFF"] }, send) : send()))
      ) {
        report(
          new Unconfirmed(
            `Zone ${number} of ${quote(player.name)} accepted ${command.kind}, but does not show the change.`,
          ),
        );
        break;
      }
      if (command.kind === "poweredOn" && commands.length > 0) {
        await sleep(this.#clock, PAUSE_AFTER_POWER_ON_MS);
        // A zone can wake at another volume than it showed in standby.
        commands = planZoneChanges(await read(), { ...changes, poweredOn: null }, hasVolumeLimit());
      }
    }
    return zone;
  }

  /** Resolves with whether the effect showed. */
  async #send(device: Device, before: Zone, command: ZoneCommand, read: () => Promise<Zone>): Promise<boolean> {
    const confirm = (holds: (zone: Zone) => boolean, withinMs?: number): Promise<boolean> =>
      confirmValue(this.#clock, device, read, holds, withinMs);
    try {
      await device.receiver.write(before.number, command).finally(() => device.zones.markStale());
      if (command.kind !== "soundMode") {
        return await confirm(
          (zone) => showsEffect(zone, command),
          command.kind === "poweredOn" ? POWER_CONFIRM_MS : undefined,
        );
      }
      // The reported mode depends on the signal, and may rightly stay as it was.
      const mayStay = mayBeReportedAs(command.value, before.soundMode);
      const hasChanged = (zone: Zone): boolean => zone.soundMode !== before.soundMode;
      return (await confirm(hasChanged, mayStay ? SOUND_MODE_CONFIRM_MS : undefined)) || mayStay;
    } finally {
      device.power.markStale();
      device.settings.markStale();
    }
  }
}

function pickZone(player: Player, zones: readonly Zone[], number: number): Zone {
  const zone = zones.find((each) => each.number === number);
  if (zone) return zone;
  if (zones.length === 0) throw new Failure("UNSUPPORTED", `${quote(player.name)} is not a receiver.`);
  const known = zones.map((each) => each.number).join(", ");
  throw new Failure("NOT_FOUND", `${quote(player.name)} has no zone ${number}. Known: ${known}.`);
}

function toNode(player: Player, zone: Zone): ReceiverZone {
  return { ...zone, type: "ReceiverZone", id: encodeId("ReceiverZone", player.id, zone.number), player };
}
