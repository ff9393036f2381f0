import type { Caller } from "../../common/caller.ts";
import { Failure, quote } from "../../common/failure.ts";
import { badInput, checkRange, checkWebUrl } from "../../common/input.ts";
import type { House } from "../house/house.ts";
import { requireOnline } from "../house/online.ts";
import type { PlaybackControl } from "../house/playback.ts";
import type { Player } from "../house/player.ts";
import type { QueueEditor } from "../house/queue-editor.ts";
import * as commands from "../protocol/commands/play.ts";
import type { Verbatim } from "../protocol/escaping.ts";
import type { NowPlaying } from "../protocol/playback.ts";
import type { Browser } from "./browser.ts";
import { type Item, locationOf, nameOf } from "./media.ts";

/** Starts and queues media, with whichever command each kind needs. */
export class Jukebox {
  constructor(
    private readonly house: House,
    private readonly playback: PlaybackControl,
    private readonly queues: QueueEditor,
    private readonly browser: Browser,
  ) {}

  async play(player: Player, item: Item, mode: commands.QueueMode, caller: Caller): Promise<void> {
    if (item.type === "Container" || item.type === "Track") return this.#queue(player, item, mode, caller);
    if (mode !== "NOW") throw badInput(`Stations and inputs cannot be queued: mode must be NOW, not ${mode}.`);
    if (item.type === "AudioInput") return this.playInput(player, item.sid, item.key, caller);
    const command = commands.playStation(player.pid, locationOf(item), item.name);
    const isWanted = ({ mid, albumId, station }: NowPlaying): boolean =>
      mid === item.key || albumId === item.key || station === nameOf(item);
    await this.playback.start(player, command, caller, isWanted);
  }

  async playFavorite(player: Player, preset: number, caller: Caller): Promise<void> {
    await this.playback.start(player, commands.playPreset(player.pid, checkRange("preset", preset, 1)), caller);
  }

  async playInput(player: Player, ownerPid: number, code: Verbatim, caller: Caller): Promise<void> {
    await this.playback.start(
      player,
      commands.playInput(player.pid, ownerPid, code),
      caller,
      ({ mid }) => mid === code,
    );
  }

  async playUrl(player: Player, url: string, caller: Caller): Promise<void> {
    await this.queues.addAndPlay({ player, caller }, commands.playUrl(player.pid, checkWebUrl(url)));
  }

  /** As `playUrl`, for those who follow the playback themselves. */
  async sendUrl(player: Player, url: string, caller: Caller): Promise<void> {
    await this.queues.addAtOnce({ player, caller }, commands.playUrl(player.pid, url));
  }

  async #queue(player: Player, item: Item, mode: commands.QueueMode, caller: Caller): Promise<void> {
    const command = commands.addToQueue(player.pid, locationOf(item), mode);
    requireOnline(this.house.link, player);
    const isPlayable =
      item.playable || (item.type === "Container" && (await this.browser.provesPlayable(item, caller)));
    if (!isPlayable) throw new Failure("UNSUPPORTED", `${quote(nameOf(item))} cannot be played.`);
    if (mode === "NEXT" || mode === "LAST") return this.queues.add({ player, caller }, command);
    const isWanted = item.type === "Track" ? ({ mid }: NowPlaying): boolean => mid === item.key : undefined;
    await this.queues.addAndPlay({ player, caller }, command, isWanted);
  }
}
