import { Failure, quote } from "../../errors/failure.ts";
import type { Caller } from "../caller.ts";
import type { PageRequest, Slice } from "../lists/paging.ts";
import type { Player } from "./player.ts";
import type { QueueItem } from "./queue.ts";

/** The first or the last `size` items between two indexes. */
export interface QueueRange {
  readonly start: number;
  /** Not included. Null for the end of the queue. */
  readonly end: number | null;
  readonly size: number;
  readonly fromEnd: boolean;
  /** The versions of the queue that the indexes come from. Any but the present one is CONFLICT. */
  readonly versions: readonly string[];
}

/** A queue as clients see it: each member of a group has its own, with the leader's items. */
export interface PlayerQueue {
  readonly type: "Queue";
  readonly player: Player;
}

export function queueOf(player: Player): PlayerQueue {
  return { type: "Queue", player };
}

/** With its player, who knows whether it is the one that is loaded. */
export type ItemOfPlayer = QueueItem & { readonly player: Player };

/** The position of the item that a player has loaded, from 1. */
export function currentPositionOf(player: Player, caller: Caller): number | null {
  const leader = caller.read(player.group)?.leader ?? player;
  return caller.read(leader.nowPlaying)?.queuePosition ?? null;
}

/**
 * The page carries the version from before the read. If the queue changes during the read, its items may be of either
 * version, and a cursor with the older one is then refused, which is the safe side.
 */
export async function readQueueRange(
  player: Player,
  range: QueueRange,
  caller: Caller,
): Promise<Slice<ItemOfPlayer> & PageRequest & { readonly version: string }> {
  const version = checkVersions(player, range, caller);
  const page = await pageRequestOf(player, range, caller);
  const slice = await player.queue.items(page, caller);
  checkVersions(player, range, caller);
  const entries = slice.entries.map(({ index, item }) => ({ index, item: { ...item, player } }));
  return { ...page, ...slice, entries, version };
}

async function pageRequestOf({ queue }: Player, range: QueueRange, caller: Caller): Promise<PageRequest> {
  const { start, end, size, fromEnd } = range;
  const limit = end ?? (fromEnd ? await queue.length(caller) : Number.POSITIVE_INFINITY);
  const first = Math.max(0, Math.min(size, limit - start));
  return { offset: fromEnd ? limit - first : start, first };
}

function checkVersions({ queue, name }: Player, { versions }: QueueRange, caller: Caller): string {
  const present = queue.version(caller);
  if (versions.every((version) => version === present)) return present;
  throw new Failure(
    "CONFLICT",
    `The queue of ${quote(name)} has changed since the page before. Read it again from the start.`,
  );
}
