import type { Player } from "../house/player.ts";
import type { Track } from "../library/media.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { forPlayer, type Handlers, page } from "./handler.ts";
import { queueItemPayload } from "./payloads.ts";

const MAX_PAGE = 100;

function entryAt({ listedQueue }: Player, qid: number): Track {
  return listedQueue[qid - 1] ?? refuse(ErrorId.outOfRange);
}

function allEntries({ queue }: Player): readonly Track[] {
  return queue.length > 0 ? queue : refuse(ErrorId.noData);
}

export const queueCommands: Handlers = {
  "player/get_queue": forPlayer(({ listedQueue, playback, quirks }, { command, house }) => {
    if (house.timers.now() < playback.queueChangedAt + quirks.queueUnreadableMs) refuse(ErrorId.internal);
    if (listedQueue.length === 0 && command.has("range") && quirks.refusesEmptyRange) refuse(ErrorId.outOfRange);
    return page(command, listedQueue, {
      cap: Math.min(MAX_PAGE, house.quirks.pageCap),
      format: (track, index) => queueItemPayload(house, track, index + 1),
    });
  }),

  "player/play_queue": forPlayer((player, { command }) => {
    const entry = entryAt(player, command.id("qid"));
    return { effect: () => player.playback.start(entry) };
  }),

  "player/remove_from_queue": forPlayer((player, { command }) => {
    const entries = command.ids("qid").map((qid) => entryAt(player, qid));
    return { effect: () => player.playback.remove(entries) };
  }),

  "player/move_queue_item": forPlayer((player, { command }) => {
    const entries = command.ids("sqid").map((qid) => entryAt(player, qid));
    const target = entryAt(player, command.id("dqid"));
    return { effect: () => player.playback.move(entries, target) };
  }),

  "player/clear_queue": forPlayer((player) => {
    const entries = allEntries(player);
    return { effect: () => player.playback.remove(entries) };
  }),

  "player/save_queue": forPlayer((player, { command, house }) => {
    const name = command.text("name");
    const entries = allEntries(player);
    house.account.checkSignedIn();
    return { effect: () => house.library.accountLibrary.savePlaylist(name, entries) };
  }),
};
