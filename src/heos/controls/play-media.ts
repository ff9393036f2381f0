import { Failure, quote, Unconfirmed } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../caller.ts";
import { WHOLE_LIST } from "../library/library-browser.ts";
import { type Item, nameOf } from "../library/media.ts";
import type { MediaIds } from "../library/media-ids.ts";
import type { SearchHits } from "../library/search-hits.ts";
import type { QueueMode } from "../protocol/commands/play.ts";
import { queuesTracks } from "../protocol/source-traits.ts";
import type { Player } from "../state/player.ts";
import { currentPositionOf } from "../state/player-queue.ts";
import type { QueueItem } from "../state/queue.ts";
import type { MediaLauncher } from "./media-launcher.ts";
import type { QueueEditor } from "./queue-editor.ts";

/** How many items of the queue to read at a time, while looking for a track. */
const SEARCH_STEP = 100;

interface Services {
  readonly mediaIds: MediaIds;
  readonly launcher: Pick<MediaLauncher, "play">;
  readonly queues: QueueEditor;
  readonly searchHits: SearchHits;
}

export interface PlayRequest {
  /** An id, or the name of a favourite or a playlist. */
  readonly media: string;
  readonly mode: QueueMode;
  /** The id of a track of `media`. */
  readonly startAt?: string | null | undefined;
}

export async function playMedia(
  services: Services,
  player: Player,
  request: PlayRequest,
  caller: Caller,
): Promise<void> {
  const { mediaIds, launcher } = services;
  const { mode, startAt } = request;
  const track = typeof startAt === "string" ? mediaIds.item(startAt, "a Track", ["Track"]) : null;
  if (track && mode !== "NOW" && mode !== "REPLACE") throw badInput(`startAt needs mode NOW or REPLACE, not ${mode}.`);
  const media = await mediaIds.playable(request.media, caller);
  if (!track) return launcher.play(player, media, mode, caller);
  await checkHolds(services, media, track, caller);
  await playFromTrack(services, { player, container: media, track, replaces: mode === "REPLACE" }, caller);
}

async function checkHolds({ searchHits }: Services, media: Item, track: Item, caller: Caller): Promise<void> {
  const name = quote(nameOf(media));
  if (media.type !== "Container")
    throw badInput(`startAt needs an album, a playlist or a folder, and ${name} is none.`);
  if (!queuesTracks(media.sid)) throw new Failure("UNSUPPORTED", `${name} can be played only from its start.`);
  if (track.sid === media.sid && track.parent === media.key) return;
  const { entries } = await searchHits.contents(media, WHOLE_LIST, caller);
  if (entries.some(({ item }) => item.type === "Track" && item.key === track.key)) return;
  throw new Failure("NOT_FOUND", `${name} does not hold ${quote(nameOf(track))}.`);
}

/**
 * HEOS has no command for this. The container is queued without being played, so that its first track is never heard,
 * and the old items are removed last, so that a failure on the way loses nothing.
 */
async function playFromTrack(
  { launcher, queues }: Services,
  { player, container, track, replaces }: { player: Player; container: Item; track: Item; replaces: boolean },
  caller: Caller,
): Promise<void> {
  const { queue } = player;
  const current = replaces ? null : currentPositionOf(player, SERVER);
  const itemsBefore = current ?? (await queue.length(caller));
  await launcher.play(player, container, current === null ? "LAST" : "NEXT", caller);

  const found = await findInQueue(player, track, itemsBefore);
  if (!found) {
    throw new Unconfirmed(
      `${quote(nameOf(container))} was queued, but the queue does not show ${quote(nameOf(track))}.`,
    );
  }
  await queues.play({ player, caller: SERVER }, found.position);
  if (!replaces || itemsBefore === 0) return;
  const oldPositions = Array.from({ length: itemsBefore }, (_, index) => index + 1);
  await queues.remove({ player, caller: SERVER }, oldPositions);
}

/** Some services give a track another id in the queue, so its title will do where no id fits. */
async function findInQueue({ queue }: Player, track: Item, start: number): Promise<QueueItem | undefined> {
  let namesake: QueueItem | undefined;
  for (let offset = start, hasMore = true; hasMore && offset < start + WHOLE_LIST.first; offset += SEARCH_STEP) {
    const slice = await queue.items({ offset, first: SEARCH_STEP }, SERVER);
    const items = slice.entries.map(({ item }) => item);
    const found = items.find(({ mid }) => mid === track.key);
    if (found) return found;
    namesake ??= items.find(({ title }) => title === nameOf(track));
    hasMore = slice.hasMore;
  }
  return namesake;
}
