import { Failure, quote, Unconfirmed } from "../../errors/failure.ts";
import { checkRange } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../caller.ts";
import type { House } from "../state/house.ts";
import { isSameMedia, type Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import { confirmValue } from "./confirm-value.ts";
import type { DeviceRegistry } from "./device-registry.ts";
import { type Position, readPosition, writePosition } from "./upnp/track.ts";

/** For a track whose length nobody tells. */
const MAX_POSITION_MS = 24 * 60 * 60_000;
/** Devices count whole seconds, and land on the nearest frame. */
const TOLERANCE_MS = 2000;

/** Moves playback within a track. */
export class SeekControl {
  constructor(
    private readonly house: House,
    private readonly registry: DeviceRegistry,
  ) {}

  /** Asks the device how far it has played. Null if it does not tell. */
  async readPositionMs({ leader }: Player): Promise<number | null> {
    const device = this.registry.find(leader, SERVER);
    return device && (await readPosition(device.upnp)).positionMs;
  }

  /** Nothing is sent unless `isStillWanted` holds at the last moment. */
  async seek(player: Player, positionMs: number, caller: Caller, isStillWanted = (): boolean => true): Promise<void> {
    const { client, clock } = this.house;
    const { leader } = player;
    checkRange("positionMs", positionMs, 0);
    requireOnline(client, player);
    const media = leader.nowPlaying.value;
    const hasMovedOn = (): boolean => !isSameMedia(leader.nowPlaying.value, media);

    await this.registry.change(leader, caller, async (device) => {
      if (!(await device.track.refresh()).seekable) {
        throw new Failure("UNSUPPORTED", `${quote(player.name)} cannot seek in what it has loaded.`);
      }
      const durationMs = leader.progress.value?.durationMs ?? (await readPosition(device.upnp)).durationMs;
      if (!isStillWanted()) return;
      if (hasMovedOn()) throw new Failure("BUSY", "Another track began before the seek could be sent.");
      checkRange("positionMs", positionMs, 0, durationMs ?? MAX_POSITION_MS);

      const stateBefore = leader.playState.value;
      const hasEnded = (): boolean => leader.playState.value === "STOPPED" && stateBefore !== "STOPPED";
      const sentAt = clock.monotonic();
      await writePosition(device.upnp, positionMs);
      const hasArrived = ({ positionMs: shownMs }: Position): boolean => {
        // A seek to the end starts the next track, or ends the queue.
        if (hasMovedOn() || hasEnded()) return true;
        const latestMs = positionMs + TOLERANCE_MS + clock.monotonic() - sentAt;
        if (shownMs === null || shownMs < positionMs - TOLERANCE_MS || shownMs > latestMs) return false;
        // The CLI's next report is up to five seconds away, and none comes during a pause.
        for (const { progress } of leader.groupMembers)
          progress.set({ positionMs: shownMs, durationMs, reportedAt: clock.now() });
        return true;
      };
      if (!(await confirmValue(clock, device, () => readPosition(device.upnp), hasArrived))) {
        throw new Unconfirmed(`${quote(player.name)} accepted the seek, but did not move there.`);
      }
    });
  }
}
