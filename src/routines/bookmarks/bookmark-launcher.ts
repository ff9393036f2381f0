import { waitUntil } from "../../async/wait.ts";
import { Failure, hasCode, quote, Unconfirmed } from "../../errors/failure.ts";
import { SERVER } from "../../heos/caller.ts";
import type { Heos } from "../../heos/heos.ts";
import { bareItem, type Item, nameOf } from "../../heos/library/media.ts";
import { speakerText, verbatim } from "../../heos/protocol/escaping.ts";
import { SourceId } from "../../heos/protocol/sources.ts";
import { isSameMedia, type Player } from "../../heos/state/player.ts";
import type { QueueItem } from "../../heos/state/queue.ts";
import type { Log } from "../../platform/log.ts";
import type { Bookmark, MediaReference } from "../store/format.ts";
import {
  bookmarkOf,
  type InputBookmark,
  isLoaded,
  isUrl,
  type StationBookmark,
  type TrackBookmark,
} from "./bookmark.ts";
import { findContainer, findStation, itemsIn, MAX_ITEMS_SEARCHED } from "./lookup.ts";
import { isBehind, type PositionParts, returnToPosition } from "./position.ts";
import type { StartedMedia } from "./started-media.ts";

const START_WITHIN_MS = 20_000;
/** A station id that was only a guess can be accepted, even seem to play, and then fail. */
const GUESS_FAILS_WITHIN_MS = 5000;

export interface PlayOptions {
  /** Whether the queue is known to be the one that the bookmark was made in. If not, it may be replaced. */
  readonly isSameQueue: boolean;
  /** Ends the wait for sound. */
  readonly signal?: AbortSignal;
  /** Runs just before each command that starts media, once that media has been found. */
  readonly beforeStart?: () => Promise<void>;
}

type Parts = Pick<Heos, "house" | "playback" | "queues" | "launcher" | "browser" | "sources" | "deviceCommands"> &
  PositionParts;

/** Plays bookmarks. A track goes on where it was, if the device can seek. */
export class BookmarkLauncher {
  constructor(
    private readonly heos: Parts,
    private readonly startedMedia: StartedMedia,
    private readonly log: Log,
  ) {}

  /** Whether the bookmark's own media is loaded, and not a URL that only looks like it. */
  isLoaded(player: Player, bookmark: Bookmark, isSameQueue: boolean): boolean {
    if (!isUrl(bookmark)) return isLoaded(player, bookmark);
    if (bookmark.url && this.startedMedia.hasLoaded(player, bookmark.url)) return true;
    return isLoaded(player, bookmark) && (isSameQueue || hasSameQueue(player, bookmark));
  }

  /** Resolves when it is heard. Throws if it is not. */
  async play(player: Player, bookmark: Bookmark, options: PlayOptions): Promise<void> {
    const start = (send: () => Promise<void>): Promise<void> => this.#start(player, bookmark, options, send);
    const state = player.playState.value;
    if (this.isLoaded(player, bookmark, options.isSameQueue) && (state === "PLAYING" || state === "PAUSED")) {
      if (state === "PAUSED") await start(() => this.heos.playback.setState(player, "PLAYING", SERVER));
    } else if (bookmark.kind === "STATION") await this.#playStation(player, bookmark, options);
    else if (bookmark.kind === "INPUT") await start(() => this.#playInput(player, bookmark));
    else {
      await start(() => this.#playTrack(player, bookmark, options));
      await returnToPosition(this.heos, player, bookmark, this.log, options.signal);
    }
  }

  /** For a bookmark that was found loaded. After a clip, the queue may have begun that very track again by itself. */
  async catchUp(player: Player, bookmark: Bookmark, signal: AbortSignal): Promise<void> {
    if (bookmark.kind === "TRACK" && isLoaded(player, bookmark) && isBehind(player, bookmark))
      await returnToPosition(this.heos, player, bookmark, this.log, signal);
  }

  async #start(
    player: Player,
    bookmark: Bookmark,
    { signal, beforeStart }: PlayOptions,
    send: () => Promise<void>,
  ): Promise<void> {
    const { nowPlaying, playState, playbackErrors, refreshers } = player;
    const before = { media: nowPlaying.value, errors: playbackErrors.value };
    const startedAt = this.heos.house.clock.monotonic();
    if (bookmark.kind !== "TRACK") await beforeStart?.();
    await send().catch((error: unknown) => {
      if (!(error instanceof Unconfirmed)) throw error;
    });
    // A station may come back under another name, and a URL at another position.
    const isNew = (): boolean =>
      !isSameMedia(nowPlaying.value, before.media) &&
      (isUrl(bookmark)
        ? isUrl(bookmarkOf(nowPlaying.value))
        : bookmark.kind === "STATION" && nowPlaying.value?.kind === "STATION");
    const isHeard = (): boolean => playState.value === "PLAYING" && (isLoaded(player, bookmark) || isNew());
    const isDecided = (): boolean => isHeard() || playbackErrors.value !== before.errors;
    const { clock } = this.heos.house;
    while (!(await waitUntil(clock, [nowPlaying, playState, playbackErrors], isDecided, 1000, signal))) {
      if (signal?.aborted) return;
      if (clock.monotonic() - startedAt >= START_WITHIN_MS) break;
      await Promise.all([refreshers.media.refreshInBackground(), refreshers.playState.refreshInBackground()]);
    }
    if (!isHeard() && !signal?.aborted) throw didNotPlay(bookmark);
  }

  async #playTrack(
    player: Player,
    track: TrackBookmark,
    { isSameQueue, signal, beforeStart }: PlayOptions,
  ): Promise<void> {
    // Reading the queue can take half a minute, in which a person may have chosen something else.
    const play = async ({ position }: QueueItem): Promise<void> => {
      await beforeStart?.();
      if (!signal?.aborted) await this.heos.queues.play({ player, caller: SERVER }, position);
    };
    if (isUrl(track)) {
      const isOwn = isSameQueue || hasSameQueue(player, track) || this.isLoaded(player, track, false);
      const position = this.isLoaded(player, track, false)
        ? player.nowPlaying.value?.queuePosition
        : track.queuePosition;
      const [entry] = isOwn ? await entriesOf(player, (position ?? 1) - 1, 1) : [];
      if (!entry?.isUrl && !track.url)
        throw new Failure("NOT_FOUND", "Its URL is not known, and cannot be found in the queue.");
      if (!entry?.isUrl) await beforeStart?.();
      await (entry?.isUrl ? play(entry) : this.startedMedia.playUrl(player, track.url ?? "", SERVER));
      return track.url ? this.startedMedia.noteUrl(player, track.url) : undefined;
    }
    const entry = await findInQueue(player, track);
    if (entry) return play(entry);
    const container = isSameQueue
      ? null
      : await findContainer(this.heos, track, track.container ? [track.container] : []);
    if (!container) throw gone(track);
    await beforeStart?.();
    await this.startedMedia
      .playItem(player, itemOf("Container", container, null), "REPLACE", SERVER)
      .catch((error: unknown) => {
        if (!(error instanceof Unconfirmed)) throw error;
      });
    if (isLoaded(player, track)) return;
    const queued = await findInQueue(player, track);
    if (!queued) throw gone(track);
    await play(queued);
  }

  /** Tries each way to ask for the station, surest first, until one is heard. */
  async #playStation(player: Player, bookmark: StationBookmark, options: PlayOptions): Promise<void> {
    const { title, mediaId, sourceId, station } = bookmark;
    const reported = itemOf("Station", { sourceId, id: mediaId }, title);
    const isGuess = sourceId === SourceId.PANDORA;
    const started = async (): Promise<Item | null> => {
      if (station?.sourceId !== SourceId.FAVORITES) return station ? itemOf("Station", station, title) : null;
      return (await itemsIn(this.heos, station.sourceId, null)).find(({ key }) => key === station.id) ?? null;
    };
    const byName = (): Promise<Item | null> => findStation(this.heos, bookmark);
    const asReported = async (): Promise<Item> => reported;
    const tried = new Set<string>();
    let failure: unknown;
    for (const find of isGuess ? [started, byName, asReported] : [asReported, started, byName]) {
      const item = await find();
      if (!item || tried.has(`${item.sid} ${item.key}`)) continue;
      if (options.signal?.aborted) return;
      tried.add(`${item.sid} ${item.key}`);
      try {
        await this.#start(player, bookmark, options, () => this.startedMedia.playItem(player, item, "NOW", SERVER));
        if (isGuess && item === reported) await this.#outlastGuess(player, bookmark, options);
        return;
      } catch (error) {
        if (!(error instanceof Failure) || hasCode(error, "UNAVAILABLE", "TIMEOUT", "BUSY")) throw error;
        failure ??= error;
      }
    }
    throw failure;
  }

  async #outlastGuess({ playbackErrors }: Player, bookmark: Bookmark, { signal }: PlayOptions): Promise<void> {
    const errors = playbackErrors.value;
    const hasFailed = (): boolean => playbackErrors.value !== errors;
    if (await waitUntil(this.heos.house.clock, [playbackErrors], hasFailed, GUESS_FAILS_WITHIN_MS, signal))
      throw didNotPlay(bookmark);
  }

  /** Now-playing does not say whose input it is, so it is recognised by its label. */
  async #playInput(player: Player, { title, mediaId }: InputBookmark): Promise<void> {
    const { house, deviceCommands, launcher } = this.heos;
    const candidates = [...new Set([...player.groupMembers, ...house.playerRegistry.present])];
    const inputs = await Promise.all(candidates.map((owner) => deviceCommands.inputs(owner, SERVER).catch(() => [])));
    const withCode = inputs.flat().filter(({ key }) => key === mediaId);
    const input = withCode.find((each) => nameOf(each) === title) ?? withCode[0];
    await launcher.playInput(player, input?.sid ?? player.pid, verbatim(mediaId), SERVER);
  }
}

export async function entriesOf({ queue }: Player, offset: number, first: number): Promise<QueueItem[]> {
  return (await queue.items({ offset, first }, SERVER)).entries.map(({ item }) => item);
}

export async function findInQueue(
  player: Player,
  { title, mediaId, queuePosition }: TrackBookmark,
): Promise<QueueItem | undefined> {
  const isIt = (item: QueueItem): boolean => (mediaId && item.mid ? item.mid === mediaId : item.title === title);
  const atItsPosition = (await entriesOf(player, queuePosition - 1, 1)).find(isIt);
  return atItsPosition ?? (await entriesOf(player, 0, MAX_ITEMS_SEARCHED)).find(isIt);
}

function hasSameQueue({ queue }: Player, { queueVersion, url }: TrackBookmark): boolean {
  // The queue's event can get lost, so a URL that is known is rather asked for again.
  return url === undefined && queueVersion === queue.version(SERVER);
}

function itemOf(type: Item["type"], { sourceId, id }: MediaReference, name: string | null): Item {
  return bareItem(type, { sid: sourceId, cid: null }, verbatim(id), name === null ? null : speakerText(name));
}

function gone({ title }: Bookmark): Failure {
  return new Failure("NOT_FOUND", `${quote(title ?? "The track")} is no longer in the queue.`);
}

export function didNotPlay({ title }: Bookmark): Failure {
  return new Failure("HEOS_ERROR", `${title === null ? "The music" : quote(title)} was asked for, but does not play.`);
}
