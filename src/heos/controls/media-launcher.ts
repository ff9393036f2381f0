import { Failure, hasCode, quote } from "../../errors/failure.ts";
import { badInput, checkRange, checkWebUrl } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../caller.ts";
import { type LibraryBrowser, WHOLE_LIST } from "../library/library-browser.ts";
import { type Item, locationOf, nameOf } from "../library/media.ts";
import type { SearchHits } from "../library/search-hits.ts";
import type { Command } from "../protocol/command.ts";
import * as commands from "../protocol/commands/play.ts";
import { isRefusal } from "../protocol/errors.ts";
import type { Verbatim } from "../protocol/escaping.ts";
import type { NowPlaying } from "../protocol/playback.ts";
import { queuesTracks } from "../protocol/source-traits.ts";
import { SourceId } from "../protocol/sources.ts";
import type { House } from "../state/house.ts";
import { isSameSelection, type Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import type { PlaybackControl } from "./playback.ts";
import type { QueueEditor } from "./queue-editor.ts";

const FIRST_ITEM = { offset: 0, first: 1 };

/** Starts and queues media, with whichever command each kind needs. */
export class MediaLauncher {
  constructor(
    private readonly house: House,
    private readonly playback: PlaybackControl,
    private readonly queues: QueueEditor,
    private readonly browser: LibraryBrowser,
    private readonly searchHits: SearchHits,
  ) {}

  async play(player: Player, item: Item, mode: commands.QueueMode, caller: Caller): Promise<void> {
    if (item.type === "Container" || item.type === "Track") return this.#queue(player, item, mode, caller);
    if (mode !== "NOW") throw badInput(`Stations and inputs cannot be queued: mode must be NOW, not ${mode}.`);
    if (item.type === "AudioInput") return this.playInput(player, item.sid, item.key, caller);
    const command = await this.#stationCommand(player, item, caller);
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
    const command = commands.playUrl(player.pid, checkWebUrl(url));
    const before = player.leader.nowPlaying.value;
    // One URL cannot be told from another.
    const isWanted = before?.isUrl ? undefined : (media: NowPlaying): boolean => !isSameSelection(media, before);
    await this.queues.addAndPlay({ player, caller }, command, isWanted);
  }

  /** Like `playUrl`, but does not wait for playback to start. The caller watches for that itself. */
  async sendUrl(player: Player, url: string, caller: Caller): Promise<void> {
    await this.queues.addAtOnce({ player, caller }, commands.playUrl(player.pid, url));
  }

  /** The id of a station can be too long for one command. A favourite can still be played by its preset. */
  async #stationCommand({ pid }: Player, station: Item, caller: Caller): Promise<Command> {
    try {
      return commands.playStation(pid, locationOf(station), station.name);
    } catch (tooLong) {
      // Presets are positions in the favourites, which change without an event. So read the list again.
      this.browser.regionOf(SourceId.FAVORITES).clear();
      const { entries } = await this.browser.items({ sid: SourceId.FAVORITES, cid: null }, WHOLE_LIST, caller);
      const namesakes = entries.filter(({ item }) => nameOf(item) === nameOf(station));
      const favorite =
        entries.find(({ item }) => item.type !== "Source" && item.key === station.key) ??
        // A long id can differ from one listing to the next, so fall back on a unique name.
        (station.sid === SourceId.FAVORITES && namesakes.length === 1 ? namesakes[0] : undefined);
      if (!favorite) throw tooLong;
      return commands.playPreset(pid, favorite.index + 1);
    }
  }

  async #queue(player: Player, item: Item, mode: commands.QueueMode, caller: Caller): Promise<void> {
    // Building the shortest form of the command throws if the id is too long, before anything is sent.
    commands.addToQueue(player.pid, { sid: item.sid, cid: null, mid: item.key }, mode);
    requireOnline(this.house.client, player);
    const isPlayable =
      item.playable || (item.type === "Container" && (await this.browser.provesPlayable(item, caller)));
    if (!isPlayable) throw new Failure("UNSUPPORTED", `${quote(nameOf(item))} cannot be played.`);
    if (item.type === "Container") return this.#queueFrom(item.key, player, item, mode, caller);

    let firstError: unknown;
    for await (const cid of this.searchHits.containersOf(item, caller)) {
      try {
        return await this.#queueFrom(cid, player, item, mode, caller);
      } catch (error) {
        // Try the next container only if this command was refused or too long, and so certainly did nothing.
        const didNothing = hasCode(error, "BAD_INPUT") || (isRefusal(error) && !hasCode(error, "BUSY", "SIGNED_OUT"));
        if (!didNothing) throw error;
        firstError ??= error;
      }
    }
    throw firstError;
  }

  #queueFrom(cid: Verbatim, player: Player, item: Item, mode: commands.QueueMode, caller: Caller): Promise<void> {
    const command = commands.addToQueue(player.pid, { ...locationOf(item), cid }, mode);
    if (mode === "NEXT" || mode === "LAST") {
      const isQueued = queuesTracks(item.sid) ? () => this.#isQueued(player, item) : undefined;
      return this.queues.add({ player, caller }, command, isQueued);
    }
    const isWanted = item.type === "Track" ? ({ mid }: NowPlaying): boolean => mid === item.key : undefined;
    return this.queues.addAndPlay({ player, caller }, command, isWanted);
  }

  /** Whether the queue holds a track, or the first track of a container. */
  async #isQueued(player: Player, item: Item): Promise<boolean> {
    const track =
      item.type === "Track" ? item : (await this.searchHits.contents(item, FIRST_ITEM, SERVER)).entries[0]?.item;
    const { entries } = await player.queue.items(WHOLE_LIST, SERVER);
    if (track?.type !== "Track") return entries.length > 0;
    return entries.some(({ item: { mid, title } }) => mid === track.key || title === nameOf(track));
  }
}
