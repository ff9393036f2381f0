import { waitUntil } from "../async/wait.ts";
import { sleep } from "../clock.ts";
import { hasCode, Unconfirmed } from "../errors/failure.ts";
import { SERVER } from "../heos/caller.ts";
import type { PlaybackControl } from "../heos/controls/playback.ts";
import { isRefusal } from "../heos/protocol/errors.ts";
import { reportsPause } from "../heos/protocol/source-traits.ts";
import type { House } from "../heos/state/house.ts";
import type { Player } from "../heos/state/player.ts";

interface Transport {
  readonly house: House;
  readonly playback: PlaybackControl;
}

const TAKES_EFFECT_WITHIN_MS = 400;
const RETRY_PAUSE_MS = 1000;
/** A speaker that refuses a step of a routine, or ignores it, is asked this often in all. */
const MAX_REFUSED_ATTEMPTS = 2;

/** Pauses or stops. A player that says "stopped" may only be between two tracks, so it is told to stop too. */
export async function ensureSilent(heos: Transport, player: Player): Promise<void> {
  const state = player.playState.value;
  // A pause that the speaker does not report is no proof of silence.
  if (state === "PLAYING" && !reportsPause(player.nowPlaying.value)) await stop(heos, player);
  else if (state === "PLAYING" || state === "PAUSED") await heos.playback.silence(player, SERVER);
  else await stop(heos, player).catch(ignoreRefusal);
}

export async function stop({ house, playback }: Transport, player: Player): Promise<void> {
  const wasStopped = player.playState.value === "STOPPED";
  await playback.setState(player, "STOPPED", SERVER);
  // Nothing shows when this stop takes effect, and a late one would end whatever is started next.
  if (wasStopped) await sleep(house.clock, TAKES_EFFECT_WITHIN_MS);
}

export function ignoreRefusal(error: unknown): void {
  if (!isRefusal(error) && !(error instanceof Unconfirmed)) throw error;
}

/** Whether the same work may well succeed a little later. */
export function isTransient(error: unknown): boolean {
  return hasCode(error, "UNAVAILABLE", "TIMEOUT", "BUSY") && !(error instanceof Unconfirmed);
}

/** Resolves false if the player is still away after `withinMs`, or `signal` aborts. */
export function untilOnline(house: House, player: Player, withinMs: number, signal: AbortSignal): Promise<boolean> {
  const isOnline = (): boolean => house.isOnline(player, SERVER);
  return waitUntil(house.clock, [house.client.state, player.present], isOnline, withinMs, signal);
}

/** Does `work`, which must be safe to repeat. It tries again after a refusal, and after outages for up to `withinMs`. */
export async function retry(
  house: House,
  player: Player,
  withinMs: number,
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const { clock } = house;
  const giveUpAt = clock.monotonic() + withinMs;
  for (let refusals = 0; ; ) {
    try {
      return await work();
    } catch (error) {
      const wasRefused = isRefusal(error) || error instanceof Unconfirmed;
      if (!isTransient(error) && !(wasRefused && ++refusals < MAX_REFUSED_ATTEMPTS)) throw error;
      await sleep(clock, RETRY_PAUSE_MS, signal);
      const isBack = await untilOnline(house, player, giveUpAt - clock.monotonic(), signal);
      if (!isBack || signal.aborted || clock.monotonic() >= giveUpAt) throw error;
    }
  }
}

/** Resolves when all have ended, so that nothing is under way when it throws the first failure. */
export async function allEnded(work: readonly Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}
