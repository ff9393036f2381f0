import { Failure, quote, type Report } from "../../errors/failure.ts";
import type { Caller } from "../caller.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import type { PlaybackControl } from "./playback.ts";

interface Services {
  readonly house: Pick<House, "client" | "playerRegistry">;
  readonly playback: PlaybackControl;
}

export async function togglePlay({ house, playback }: Services, player: Player, caller: Caller): Promise<void> {
  requireOnline(house.client, player);
  if (await maySound(playback, player)) await playback.silence(player, caller);
  else await playback.setState(player, "PLAYING", caller);
}

/** Returns the players that were playing. A room that cannot be silenced goes to `report`, and holds up no other. */
export async function pauseAll({ house, playback }: Services, caller: Caller, report: Report): Promise<Player[]> {
  requireOnline(house.client);
  const players = house.playerRegistry.all(caller).filter(({ present }) => present.value);
  const werePlaying = new Set<Player>();
  const silence = async (leader: Player): Promise<void> => {
    if (!(await maySound(playback, leader))) return;
    for (const player of leader.groupMembers) werePlaying.add(player);
    await playback.silence(leader, caller).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      report(new Failure(error.code, `${quote(leader.name)} may still be playing. ${error.message}`, error.details));
    });
  };
  await Promise.all([...new Set(players.map(({ leader }) => leader))].map(silence));
  return players.filter((player) => werePlaying.has(player));
}

/** A room between two tracks, or with a stream that is still loading, counts as playing. */
async function maySound(playback: PlaybackControl, { leader }: Player): Promise<boolean> {
  if (leader.playState.value === "STOPPED") await playback.waitForStableState(leader);
  const state = leader.playState.value;
  if (state === "STOPPED" || state === "PAUSED") return false;
  // A receiver in standby may never tell its state, and has nothing loaded.
  return state === "PLAYING" || leader.nowPlaying.value !== null;
}
