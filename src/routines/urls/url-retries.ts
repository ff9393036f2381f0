import type { Cancel } from "../../clock.ts";
import { SERVER } from "../../heos/caller.ts";
import { setPlayState } from "../../heos/protocol/commands/player.ts";
import type { House } from "../../heos/state/house.ts";
import type { Player } from "../../heos/state/player.ts";

const watches = new WeakMap<Player, Cancel>();

/**
 * Some devices keep retrying a URL that has ended, with a playback error each time, until they are stopped. This sends
 * one stop at the first such error. It gives up once other media is loaded.
 */
export function stopRetriesOnceOver(house: House, player: Player): void {
  watches.get(player)?.();
  const position = player.nowPlaying.value?.queuePosition;
  const stopWatching = house.onEvent((event) => {
    if (event.player !== player || event.kind !== "PLAYBACK_ERROR") return;
    const media = player.nowPlaying.value;
    const isOurs = media?.isUrl === true && media.queuePosition === position;
    // Other media may be loading, and a stop would end that. So wait for the next error.
    if (isOurs && (player.playState.value !== "STOPPED" || player.refreshers.media.pending)) return;
    stopWatching();
    if (isOurs) house.send(player, setPlayState(player.pid, "STOPPED"), SERVER).catch(() => {});
  });
  watches.set(player, stopWatching);
}
