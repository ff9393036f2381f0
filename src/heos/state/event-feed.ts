import { LIMITS } from "../../errors/limits.ts";
import { AsyncQueue } from "../../reactive/async-queue.ts";
import { SERVER } from "../caller.ts";
import type { EventKind } from "../protocol/events.ts";
import type { House } from "./house.ts";
import type { HouseEvent } from "./house-events.ts";
import type { Player } from "./player.ts";

const EVENT_BYTES = 100;

export interface EventFilter {
  readonly player?: string | null | undefined;
  readonly kinds?: readonly EventKind[] | null | undefined;
}

export function eventFeed(house: House, { player: reference, kinds }: EventFilter): AsyncIterable<HouseEvent> {
  const { playerRegistry } = house;
  // Before any speaker has answered, the player is looked up when the first event comes.
  const lookUp = (known: Player | null): Player | null => {
    if (typeof reference !== "string" || !playerRegistry.published.value) return null;
    if (!known) return playerRegistry.get(reference, SERVER);
    if (playerRegistry.known.value.includes(known)) return known;
    // A forgotten player returns as a new object, or another player takes its name. So look it up again.
    return playerRegistry.find(known.id, SERVER) ?? playerRegistry.find(reference, SERVER) ?? known;
  };
  let player = lookUp(null);
  const feed: AsyncQueue<HouseEvent> = new AsyncQueue({
    bound: {
      limit: LIMITS.unreadEventBytes,
      weigh: (event) => EVENT_BYTES + ("message" in event ? event.message.length : 0),
    },
    onClose: house.onEvent((event) => {
      try {
        player = lookUp(player);
      } catch (error) {
        feed.fail(error);
      }
      const isAbout = typeof reference !== "string" || (player !== null && event.player === player);
      if (isAbout && (kinds?.includes(event.kind) ?? true)) feed.put(event);
    }),
  });
  return feed;
}

/** Returns an event's player. For `NOW_PLAYING_CHANGED` it first waits until the new media has been read. */
export function subjectOf({ kind, player }: HouseEvent): Player | null | Promise<Player | null> {
  const reading = kind === "NOW_PLAYING_CHANGED" ? player?.refreshers.media.pending : null;
  return reading?.then(() => player) ?? player;
}
