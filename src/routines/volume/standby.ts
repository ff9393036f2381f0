import { Failure } from "../../errors/failure.ts";
import type { StandbyKind } from "../../heos/device/power-control.ts";
import type { Heos } from "../../heos/heos.ts";
import type { RoomVolume } from "./room-volume.ts";

export type StandbyParts = Pick<Heos, "deviceRegistry" | "powerControl">;

/**
 * Asks a device whether it is in standby, and waits briefly. Where no answer comes in time, its volume of 0 decides.
 * `onStandby` runs if the device itself says so, however late.
 */
export async function checkStandby(
  heos: StandbyParts,
  room: RoomVolume,
  onStandby?: (kind: StandbyKind) => void,
): Promise<boolean> {
  let isInStandby: boolean | null = null;
  let isWaiting = true;
  const ask = async (): Promise<void> => {
    const guess = room.intent.beforeStandby;
    const answer = await heos.powerControl.readStandby(room.player).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      return null;
    });
    if (answer === null) return;
    isInStandby = answer !== "AWAKE";
    if (answer !== "AWAKE") onStandby?.(answer);
    // The 0 was a person's, then. A late answer proves nothing, since the routine may have woken the device by now.
    else if (isWaiting && guess && guess === room.intent.beforeStandby && !room.isBorrowed)
      room.update({ beforeStandby: null });
  };
  await heos.deviceRegistry.waitBriefly(room.player, ask());
  isWaiting = false;
  return isInStandby ?? room.intent.beforeStandby !== null;
}
