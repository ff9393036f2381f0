import { sleep } from "../clock.ts";
import { SERVER } from "../heos/caller.ts";
import type { PlaybackControl } from "../heos/controls/playback.ts";
import { reportsPause } from "../heos/protocol/source-traits.ts";
import type { House } from "../heos/state/house.ts";
import type { Player } from "../heos/state/player.ts";
import { ignoreRefusal } from "./retry.ts";

interface Transport {
  readonly house: House;
  readonly playback: PlaybackControl;
}

const TAKES_EFFECT_WITHIN_MS = 400;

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
  // The player already said "stopped", so no event will show when this stop takes effect. If we started new media at
  // once, a late stop would end it. So wait a moment.
  if (wasStopped) await sleep(house.clock, TAKES_EFFECT_WITHIN_MS);
}
