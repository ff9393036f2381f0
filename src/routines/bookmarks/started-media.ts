import { Unconfirmed } from "../../errors/failure.ts";
import { type Caller, SERVER } from "../../heos/caller.ts";
import { type PlayRequest, playMedia } from "../../heos/controls/play-media.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Item } from "../../heos/library/media.ts";
import type { QueueMode } from "../../heos/protocol/commands/play.ts";
import { SourceId } from "../../heos/protocol/sources.ts";
import type { Player } from "../../heos/state/player.ts";
import type { Bookmark, MediaReference } from "../store/format.ts";
import type { ShortLinks } from "../urls/short-links.ts";
import { stopRetriesOnceOver } from "../urls/url-retries.ts";
import { bookmarkOf, isUrl } from "./bookmark.ts";

const MAX_CONTAINERS = 5;

interface Started {
  /** Those queued lately, newest first. */
  containers: readonly MediaReference[];
  /** With the name that now-playing gave it. */
  station?: { readonly name: string; readonly reference: MediaReference };
  /** With what it takes to tell whether that entry of the queue can have been replaced since. */
  url?: { readonly url: string; readonly position: number; readonly queue: string; readonly stateChangedAt: number };
}

/** Starts media for clients and remembers what was asked for, since now-playing does not tell. */
export class StartedMedia {
  readonly #started = new WeakMap<Player, Started>();

  constructor(
    private readonly heos: Pick<Heos, "house" | "launcher" | "mediaIds" | "queues" | "searchHits">,
    private readonly shortLinks: ShortLinks,
  ) {}

  playMedia(player: Player, request: PlayRequest, caller: Caller): Promise<void> {
    const { mediaIds, queues, searchHits } = this.heos;
    const launcher = { play: this.playItem.bind(this) };
    return playMedia({ mediaIds, queues, searchHits, launcher }, player, request, caller);
  }

  async playItem(player: Player, item: Item, mode: QueueMode, caller: Caller): Promise<void> {
    const started = this.#of(player);
    if (item.type === "Container") {
      const others = started.containers.filter(({ sourceId, id }) => sourceId !== item.sid || id !== item.key);
      started.containers = [referenceOf(item), ...others].slice(0, MAX_CONTAINERS);
    }
    await this.heos.launcher.play(player, item, mode, caller);
    if (item.type === "Station") this.#noteStation(player)?.(item);
  }

  async playFavorite(player: Player, preset: number, caller: Caller): Promise<void> {
    await this.heos.launcher.playFavorite(player, preset, caller);
    const note = this.#noteStation(player);
    if (!note) return;
    // The caller need not wait for this.
    this.heos.mediaIds.builtIn(SourceId.FAVORITES, SERVER).then(
      (favorites) => note(favorites[preset - 1]),
      () => {},
    );
  }

  async playUrl(player: Player, url: string, caller: Caller): Promise<void> {
    const { house, launcher } = this.heos;
    const onAccepted = (): void => {
      this.noteUrl(player, url);
      stopRetriesOnceOver(house, player.leader);
    };
    await launcher.playUrl(player, this.shortLinks.fit(url, player), caller).then(onAccepted, (error: unknown) => {
      if (error instanceof Unconfirmed) onAccepted();
      throw error;
    });
  }

  /** Notes that the URL which is loaded now is `url`. */
  noteUrl({ leader }: Player, url: string): void {
    const media = leader.nowPlaying.value;
    if (!media?.isUrl || !media.queuePosition) return;
    const queue = leader.queue.version(SERVER);
    this.#of(leader).url = { url, position: media.queuePosition, queue, stateChangedAt: leader.playState.changedAt };
  }

  /** What is loaded, with all that is known of where it came from. */
  bookmark({ leader }: Player): Bookmark | null {
    const bookmark = bookmarkOf(leader.nowPlaying.value);
    const { station, url } = this.#of(leader);
    if (bookmark?.kind === "STATION" && station?.name === bookmark.title)
      return { ...bookmark, station: station.reference };
    if (!isUrl(bookmark)) return bookmark;
    const queueVersion = leader.queue.version(SERVER);
    // Another URL can take this one's place only by a change of the queue, with a break in the sound.
    const isUnbroken = url?.queue === queueVersion || url?.stateChangedAt === leader.playState.changedAt;
    const isKnown = url && isUnbroken && url.position === bookmark.queuePosition;
    return { ...bookmark, queueVersion, ...(isKnown && { url: url.url }) };
  }

  /** Whether `url` is what is loaded, beyond doubt. */
  hasLoaded({ leader }: Player, url: string): boolean {
    const started = this.#of(leader).url;
    const media = leader.nowPlaying.value;
    const isUntouched =
      started?.queue === leader.queue.version(SERVER) && started.stateChangedAt === leader.playState.changedAt;
    return isUntouched && started.url === url && started.position === media?.queuePosition;
  }

  containers(player: Player): readonly MediaReference[] {
    return this.#of(player).containers;
  }

  #noteStation(player: Player): ((item: Item | undefined) => void) | null {
    const name = player.leader.nowPlaying.value?.station;
    const started = this.#of(player);
    if (!name) return null;
    return (item) => {
      if (item) started.station = { name, reference: referenceOf(item) };
    };
  }

  #of({ leader }: Player): Started {
    const started = this.#started.get(leader) ?? { containers: [] };
    this.#started.set(leader, started);
    return started;
  }
}

export function referenceOf({ sid, key }: Item): MediaReference {
  return { sourceId: sid, id: key };
}
