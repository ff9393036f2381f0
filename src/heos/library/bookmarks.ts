import { SERVER } from "../../common/caller.ts";
import { Failure, quote } from "../../common/failure.ts";
import type { Heos } from "../heos.ts";
import type { Player } from "../house/player.ts";
import type { QueueItem } from "../house/queue.ts";
import { isRefusal } from "../protocol/errors.ts";
import { speakerText, verbatim } from "../protocol/escaping.ts";
import type { NowPlaying } from "../protocol/playback.ts";
import { SourceId } from "../protocol/sources.ts";
import { bareItem, nameOf } from "./media.ts";

/** Enough to play something again later. It is plain data, and scenes store it. */
export type Bookmark =
  | {
      readonly kind: "TRACK";
      readonly title: string | null;
      readonly mediaId: string | null;
      readonly queuePosition: number;
    }
  | { readonly kind: "STATION"; readonly title: string | null; readonly mediaId: string; readonly sourceId: number }
  | { readonly kind: "INPUT"; readonly title: string | null; readonly mediaId: string };

/** These play what another app sends them, or keep their tracks out of the queue. */
const CANNOT_RESUME: readonly (number | null)[] = [SourceId.CONNECT, SourceId.SPOTIFY];
const MOST_ITEMS_SEARCHED = 1000;

/** Null where HEOS does not reveal enough. */
export function bookmarkOf(media: NowPlaying | null): Bookmark | null {
  if (!media || CANNOT_RESUME.includes(media.sid)) return null;
  const { kind, sid, mid, title, queuePosition } = media;
  if (kind === "TRACK" && queuePosition && sid !== SourceId.AMAZON) {
    return { kind: "TRACK", title, mediaId: mid, queuePosition };
  }
  if (kind === "INPUT" && mid) return { kind: "INPUT", title: media.station ?? title, mediaId: mid };
  // TuneIn reports the stream as the media, and the station as its album.
  const station = sid === SourceId.TUNEIN ? (media.albumId ?? mid) : mid;
  if (kind !== "STATION" || !station || sid === null) return null;
  return { kind: "STATION", title: media.station, mediaId: station, sourceId: sid };
}

export function isLoaded({ nowPlaying }: Player, bookmark: Bookmark): boolean {
  const loaded = bookmarkOf(nowPlaying.value);
  if (loaded?.kind !== bookmark.kind) return false;
  if (loaded.kind === "TRACK" && bookmark.kind === "TRACK" && loaded.queuePosition !== bookmark.queuePosition)
    return false;
  return bookmark.kind === "STATION" && bookmark.title
    ? loaded.title === bookmark.title
    : loaded.mediaId === bookmark.mediaId;
}

/** Plays bookmarks. HEOS cannot seek, so a track starts from its beginning. */
export class Bookmarks {
  constructor(private readonly heos: Pick<Heos, "house" | "queues" | "jukebox" | "catalogue" | "devices">) {}

  play(player: Player, bookmark: Bookmark): Promise<void> {
    if (bookmark.kind === "TRACK") return this.#playTrack(player, bookmark);
    return bookmark.kind === "STATION" ? this.#playStation(player, bookmark) : this.#playInput(player, bookmark);
  }

  async #playTrack(player: Player, { title, mediaId, queuePosition }: Bookmark & { kind: "TRACK" }): Promise<void> {
    const findIn = async (offset: number, first: number): Promise<QueueItem | undefined> => {
      const { entries } = await player.queue.items({ offset, first }, SERVER);
      const isIt = (item: QueueItem): boolean => (mediaId && item.mid ? item.mid === mediaId : item.title === title);
      return entries.find(({ item }) => isIt(item))?.item;
    };
    const item = (await findIn(queuePosition - 1, 1)) ?? (await findIn(0, MOST_ITEMS_SEARCHED));
    if (!item) throw new Failure("NOT_FOUND", `${quote(title ?? "The track")} is no longer in the queue.`);
    await this.heos.queues.play({ player, caller: SERVER }, item.position);
  }

  async #playStation(player: Player, { title, mediaId, sourceId }: Bookmark & { kind: "STATION" }): Promise<void> {
    const { jukebox, catalogue } = this.heos;
    const name = title === null ? null : speakerText(title);
    try {
      await jukebox.play(
        player,
        bareItem("Station", { sid: sourceId, cid: null }, verbatim(mediaId), name),
        "NOW",
        SERVER,
      );
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // Some services report the track and not the station, which may still be known among the favourites.
      const favorites = await catalogue.builtIn(SourceId.FAVORITES, SERVER);
      const favorite = favorites.find((each) => nameOf(each) === title);
      if (!favorite) throw error;
      await jukebox.play(player, favorite, "NOW", SERVER);
    }
  }

  /** Now-playing does not say whose input it is, so it is recognised by its label. */
  async #playInput(player: Player, { title, mediaId }: Bookmark & { kind: "INPUT" }): Promise<void> {
    const { house, devices, jukebox } = this.heos;
    const candidates = [...new Set([...player.companions, ...house.roster.present])];
    const inputs = await Promise.all(candidates.map((owner) => devices.inputs(owner, SERVER).catch(() => [])));
    const withCode = inputs.flat().filter(({ key }) => key === mediaId);
    const input = withCode.find((each) => nameOf(each) === title) ?? withCode[0];
    await jukebox.playInput(player, input?.sid ?? player.pid, verbatim(mediaId), SERVER);
  }
}
