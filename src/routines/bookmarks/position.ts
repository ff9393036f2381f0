// How far a track had played, and the way back there. The CLI cannot seek, so both need the device's UPnP port.

import { sleep } from "../../clock.ts";
import { Failure, hasCode, quote } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import { isSameMedia, type Player } from "../../heos/state/player.ts";
import type { Log } from "../../platform/log.ts";
import type { Bookmark } from "../store/format.ts";
import type { TrackBookmark } from "./bookmark.ts";

/** A track that has only just begun starts again. */
const MIN_POSITION_MS = 2000;
/** The CLI reports progress this often while a track plays. */
const PROGRESS_EVERY_MS = 5000;
/** A jump that comes later than this would disturb more than it helps. */
const SEEK_WITHIN_MS = 5000;
/** A device may offer seeking only once the track has loaded. */
const SECOND_TRY_AFTER_MS = 1000;

export type PositionParts = Pick<Heos, "house" | "deviceRegistry" | "seekControl">;

/** Asks the device, and waits briefly. Where no answer comes in time, it goes by the CLI's last report. */
export async function positionOf(heos: PositionParts, leader: Player): Promise<number | null> {
  const media = leader.nowPlaying.value;
  const state = leader.playState.value;
  if (media?.kind !== "TRACK" || (state !== "PLAYING" && state !== "PAUSED")) return null;
  let positionMs: number | null = null;
  const ask = async (): Promise<void> => {
    positionMs = await heos.seekControl.readPositionMs(leader);
  };
  await heos.deviceRegistry.waitBriefly(
    leader,
    ask().catch(() => {}),
  );
  if (!isSameMedia(leader.nowPlaying.value, media)) return null;
  const progress = leader.progress.value;
  if (positionMs !== null || !progress) return positionMs;
  const sinceMs = state === "PLAYING" ? heos.house.clock.now() - progress.reportedAt : 0;
  return progress.positionMs + Math.max(0, Math.min(sinceMs, PROGRESS_EVERY_MS));
}

export function atPosition(bookmark: Bookmark | null, positionMs: number | null): Bookmark | null {
  const isWorthIt = bookmark?.kind === "TRACK" && positionMs !== null && positionMs >= MIN_POSITION_MS;
  return isWorthIt ? { ...bookmark, positionMs } : bookmark;
}

/** Goes by the CLI's last report, which can be a little old. */
export function isBehind({ progress }: Player, { positionMs = 0 }: TrackBookmark): boolean {
  return (progress.value?.positionMs ?? 0) + PROGRESS_EVERY_MS < positionMs;
}

/** Call when the bookmark's track has begun. It waits briefly, and never fails: the track then plays from its start. */
export function returnToPosition(
  heos: PositionParts,
  leader: Player,
  { positionMs }: TrackBookmark,
  log: Log,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (positionMs === undefined || signal?.aborted) return Promise.resolve();
  const { clock } = heos.house;
  const media = leader.nowPlaying.value;
  const giveUpAt = clock.monotonic() + SEEK_WITHIN_MS;
  const isStillWanted = (): boolean =>
    !signal?.aborted && clock.monotonic() < giveUpAt && isSameMedia(leader.nowPlaying.value, media);
  const seek = (): Promise<void> => heos.seekControl.seek(leader, positionMs, SERVER, isStillWanted);
  const seeking = seek()
    .catch(async (error: unknown) => {
      if (!hasCode(error, "UNSUPPORTED", "HEOS_ERROR")) throw error;
      await sleep(clock, SECOND_TRY_AFTER_MS, signal);
      if (isStillWanted()) await seek();
    })
    .catch((error: unknown) => {
      if (error instanceof Failure) log.info(`${quote(leader.name)} plays its track from the start. ${error.message}`);
      else log.error({ err: error }, "A seek failed unexpectedly");
    });
  return heos.deviceRegistry.waitBriefly(leader, seeking);
}
