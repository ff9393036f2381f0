import { Failure, quote, type Report, reportUnconfirmed, Unconfirmed } from "../../errors/failure.ts";
import { badInput, checkName } from "../../errors/validation.ts";
import { notFound } from "../../ids/lookup.ts";
import { type Caller, SERVER } from "../caller.ts";
import { confirm, SLOW_LIST } from "../controls/confirm.ts";
import type { Command } from "../protocol/command.ts";
import { deletePlaylist, renamePlaylist } from "../protocol/commands/browse.ts";
import { saveQueue } from "../protocol/commands/queue.ts";
import { addFavorite, favoriteNowPlaying, removeFavorite } from "../protocol/commands/service-options.ts";
import { SourceId } from "../protocol/sources.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { type Item, isPlaylist, nameOf } from "./media.ts";
import type { MediaIds } from "./media-ids.ts";

const { PLAYLISTS, FAVORITES } = SourceId;

/** Changes the account's playlists and favourites. HEOS sends no event for these, so each change is read back. */
export class PlaylistsAndFavorites {
  constructor(
    private readonly house: House,
    private readonly browser: LibraryBrowser,
    private readonly mediaIds: MediaIds,
  ) {}

  async saveQueue(player: Player, rawName: string, caller: Caller): Promise<Item | null> {
    const name = checkName("name", rawName);
    const command = saveQueue(player.leader.pid, name);
    requireOnline(this.house.client, player);
    const before = await this.#readAfresh(PLAYLISTS, caller);
    const isNamesake = (playlist: Item): boolean => nameOf(playlist) === name;
    const isNew = (playlist: Item): boolean => isNamesake(playlist) && !has(before, playlist);
    const after = await this.#change(PLAYLISTS, command, caller, (playlists) => playlists.some(isNew));
    return after.find(isNew) ?? null;
  }

  async renamePlaylist(id: string, rawName: string, caller: Caller, report: Report): Promise<Item | null> {
    const name = checkName("name", rawName);
    const { key } = await this.#playlist(id, caller);
    const isRenamed = (playlist: Item): boolean => playlist.key === key && nameOf(playlist) === name;
    await this.#change(PLAYLISTS, renamePlaylist(key, name), caller, (all) => all.some(isRenamed)).catch(
      reportUnconfirmed(report),
    );
    return (await this.mediaIds.builtIn(PLAYLISTS, caller)).find((playlist) => playlist.key === key) ?? null;
  }

  async deletePlaylist(id: string, caller: Caller): Promise<void> {
    const playlist = await this.#playlist(id, caller);
    await this.#change(PLAYLISTS, deletePlaylist(playlist.key), caller, (playlists) => !has(playlists, playlist));
  }

  /** Returns the new favourite, whose id differs from the station's. */
  async addFavorite(id: string, caller: Caller): Promise<Item> {
    const station = this.mediaIds.item(id, "a Station", ["Station"]);
    const command = addFavorite(station.sid, station.key, station.name ?? station.key);
    const isIt = (favorite: Item): boolean => favorite.key === station.key || nameOf(favorite) === nameOf(station);
    return (await this.#change(FAVORITES, command, caller, (all) => all.some(isIt))).findLast(isIt) ?? station;
  }

  async addNowPlayingToFavorites(player: Player, caller: Caller): Promise<void> {
    requireOnline(this.house.client, player);
    const media = player.nowPlaying.value;
    if (!media) throw new Failure("UNSUPPORTED", `${quote(player.name)} is playing nothing.`);
    const before = await this.#readAfresh(FAVORITES, caller);
    const isIt = (favorite: Item): boolean => !has(before, favorite) || nameOf(favorite) === media.station;
    await this.#change(FAVORITES, favoriteNowPlaying(player.pid), caller, (favorites) => favorites.some(isIt));
    await player.refreshers.media.refreshInBackground();
  }

  async removeFavorite(id: string, caller: Caller): Promise<void> {
    const station = this.mediaIds.item(id, "a Station", ["Station"]);
    await this.#change(FAVORITES, removeFavorite(station.key), caller, (favorites) => !has(favorites, station));
  }

  async #playlist(id: string, caller: Caller): Promise<Item> {
    const playlist = this.mediaIds.item(id, "a playlist", ["Container"]);
    if (!isPlaylist(playlist)) throw badInput(`${quote(nameOf(playlist))} is not a HEOS playlist.`);
    if (!has(await this.#readAfresh(PLAYLISTS, caller), playlist)) throw notFound("playlist", id);
    return playlist;
  }

  #readAfresh(sid: number, caller: Caller): Promise<Item[]> {
    this.browser.regionOf(sid).clear();
    return this.mediaIds.builtIn(sid, caller);
  }

  /** Sends `command`, and returns the list once it shows the change, or throws if it never does. */
  async #change(sid: number, command: Command, caller: Caller, isDone: (list: Item[]) => boolean): Promise<Item[]> {
    await this.house.account.send(command, caller).finally(() => this.browser.regionOf(sid).clear());
    let list: Item[] | undefined;
    const reread = async (): Promise<void> => {
      list = await this.#readAfresh(sid, SERVER);
    };
    await confirm(this.house.clock, { holds: () => list !== undefined && isDone(list), reread }, SLOW_LIST);
    if (list && isDone(list)) return list;
    const what = sid === PLAYLISTS ? "playlists" : "favourites";
    throw new Unconfirmed(`The speaker accepted the change, but the ${what} do not show it.`);
  }
}

function has(list: readonly Item[], { key }: Item): boolean {
  return list.some((item) => item.key === key);
}
