import type { Cancel } from "../../clock.ts";
import { SERVER } from "../../heos/caller.ts";
import { setPlayState } from "../../heos/protocol/commands/player.ts";
import type { House } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";

const watches = new WeakMap<Player, Cancel>();

/**
 * Some devices try a URL that has ended again and again, each time with a playback error, until they are told to
 * stop. This tells them, once. It watches for as long as a URL is loaded.
 */
export function stopRetriesOnceOver(house: House, player: Player): void {
  watches.get(player)?.();
  const position = player.nowPlaying.value?.queuePosition;
  const stopWatching = house.onEvent((event) => {
    if (event.player !== player || event.kind !== "PLAYBACK_ERROR") return;
    const media = player.nowPlaying.value;
    const isOurs = media?.isUrl === true && media.queuePosition === position;
    // An error while other media is being loaded must not stop that.
    if (isOurs && (player.playState.value !== "STOPPED" || player.refreshers.media.pending)) return;
    stopWatching();
    if (isOurs) house.send(player, setPlayState(player.pid, "STOPPED"), SERVER).catch(() => {});
  });
  watches.set(player, stopWatching);
}
