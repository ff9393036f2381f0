import { sleep } from "../clock.ts";
import { SERVER } from "../common/caller.ts";
import { Cell } from "../common/cell.ts";
import { hasCode } from "../common/failure.ts";
import { waitUntil } from "../common/waiting.ts";
import type { Heos } from "../heos/heos.ts";
import type { House } from "../heos/house/house.ts";
import type { Player } from "../heos/house/player.ts";
import { isRefusal } from "../heos/protocol/errors.ts";

const RETRY_PAUSE_MS = 1000;
const TAKES_EFFECT_WITHIN_MS = 1000;

/** Pauses or stops. A player that says "stopped" may only be between two tracks, so it is told to stop too. */
export function hush({ playback }: Heos, player: Player): Promise<void> {
  const state = player.playState.value;
  if (state === "PLAYING" || state === "PAUSED") return playback.silence(player, SERVER);
  return playback.setState(player, "STOPPED", SERVER).catch(ignoreRefusal);
}

/** Runs a change of volume or mute, and waits for the speaker to report it, since it may answer before it acts. */
export async function changeLoudness(house: House, player: Player, change: () => Promise<void>): Promise<void> {
  const { volume, muted } = player.loudness;
  const reported = new Cell({ volume: volume.value, muted: muted.value });
  const stopListening = house.onEvent((event) => {
    if (event.kind === "VOLUME_CHANGED" && event.player === player) reported.set(event);
  });
  const isInEffect = (): boolean => reported.value.volume === volume.value && reported.value.muted === muted.value;
  try {
    await change();
    await waitUntil(house.clock, [reported], isInEffect, TAKES_EFFECT_WITHIN_MS);
  } finally {
    stopListening();
  }
}

export function ignoreRefusal(error: unknown): void {
  if (!isRefusal(error)) throw error;
}

/** Whether the same work may well succeed a little later. */
export function isPassing(error: unknown): boolean {
  return hasCode(error, "UNAVAILABLE", "TIMEOUT", "BUSY");
}

/** Resolves false if the player is still away after `withinMs`, or `signal` aborts. */
export async function untilOnline(
  house: House,
  player: Player,
  withinMs: number,
  signal: AbortSignal,
): Promise<boolean> {
  const isOnline = (): boolean => house.isOnline(player, SERVER);
  return waitUntil(house.clock, [house.link.state, player.present], isOnline, withinMs, signal);
}

/** Does `work`, which must be safe to repeat, and does it again after an outage for up to `withinMs`. */
export async function persist(
  house: House,
  player: Player,
  withinMs: number,
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const { clock } = house;
  const giveUpAt = clock.now() + withinMs;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isPassing(error)) throw error;
      await sleep(clock, RETRY_PAUSE_MS, signal);
      const isBack = await untilOnline(house, player, giveUpAt - clock.now(), signal);
      if (!isBack || signal.aborted || clock.now() >= giveUpAt) throw error;
    }
  }
}
