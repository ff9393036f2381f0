import { Failure, quote } from "../../errors/failure.ts";
import { checkName } from "../../errors/validation.ts";
import type { Caller } from "../caller.ts";
import type { Command } from "../protocol/command.ts";
import * as commands from "../protocol/commands/service-options.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import type { LibraryBrowser } from "./library-browser.ts";
import { type Item, libraryKindOf, nameOf, toMedia } from "./media.ts";
import type { MediaIds } from "./media-ids.ts";
import type { Sources } from "./sources.ts";

/** What music services offer beyond playing: a library of their own, ratings and new stations. */
export class ServiceOptions {
  constructor(
    private readonly house: House,
    private readonly browser: LibraryBrowser,
    private readonly mediaIds: MediaIds,
    private readonly sources: Sources,
  ) {}

  async changeLibrary(change: "ADD" | "REMOVE", id: string, caller: Caller): Promise<Item> {
    const item = this.mediaIds.item(id, "a Track, a Station or a Container", ["Track", "Station", "Container"]);
    const { sid, key, name } = item;
    const kind = libraryKindOf(item);
    if (!kind) {
      throw new Failure("UNSUPPORTED", `${quote(nameOf(item))} is not a track, an album, a station or a playlist.`);
    }
    await this.#send(sid, commands.changeLibrary(change, { kind, sid, key, name: name ?? key }), caller);
    return item;
  }

  async rate(player: Player, rating: commands.Rating, caller: Caller): Promise<void> {
    requireOnline(this.house.client, player);
    const media = player.nowPlaying.value;
    if (!media?.options.includes(rating) || media.sid === null) {
      throw new Failure("UNSUPPORTED", `What ${quote(player.name)} is playing cannot be rated.`);
    }
    await this.house.send(player, commands.rate(player.pid, media.sid, rating), caller);
    // Some services skip a track that is rated down.
    await player.refreshers.media.refreshInBackground();
  }

  async createStation(source: string, rawText: string, seed: commands.StationSeed, caller: Caller): Promise<Item[]> {
    const text = checkName("text", rawText);
    const { sid } = await this.sources.get(source, caller);
    const { items, options } = await this.#send(sid, commands.createStation(sid, text, seed), caller);
    const found = items.flatMap((listed) => (listed ? toMedia(listed, { sid, cid: null }, options) : []));
    return found.filter((media): media is Item => media.type === "Station");
  }

  #send<Result>(sid: number, command: Command<Result>, caller: Caller): Promise<Result> {
    return this.house.account.send(command, caller).finally(() => this.browser.regionOf(sid).clear());
  }
}
