import { useEffect } from "react";
import { useSubscription } from "urql";
import type { WatchRoomsSubscription, WatchSystemSubscription } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { notify } from "../ui/notices.tsx";
import { playheadOf, type WithPlayhead } from "./playhead.ts";

export type Room = WithPlayhead;
export type System = WatchSystemSubscription["system"];

const WATCH_SYSTEM = graphql(`
  subscription WatchSystem { system { status problem account { username } } }
`);

const WATCH_ROOMS = graphql(`
  subscription WatchRooms { players { ...Room } }

  fragment Room on Player {
    id name online poweredOn playState controls repeat shuffle volume muted volumeLimit sleepsAt
    group { id name volume muted leader { id } }
    nowPlaying {
      title artist album station
      imageUrl(proxied: true)
      progress { positionMs durationMs reportedAt }
    }
  }
`);

const WATCH_PLAYBACK_ERRORS = graphql(`
  subscription WatchPlaybackErrors {
    events(kinds: [PLAYBACK_ERROR]) { __typename ... on PlaybackErrorEvent { message player { name } } }
  }
`);

/** Neither offline nor in standby. */
export function isAwake({ online, poweredOn }: Room): boolean {
  return online && poweredOn !== false;
}

export function useSystem(): System | undefined {
  const [{ data }] = useSubscription({ query: WATCH_SYSTEM });
  return data?.system;
}

/** Every room, whoever changes it. Undefined until a speaker has answered for the first time. */
export function useRooms(): readonly Room[] | undefined {
  const [{ data }] = useSubscription({ query: WATCH_ROOMS }, addPlayheads);
  return data;
}

/** Shows playback errors that come after a mutation has succeeded, which only this event reports. */
export function usePlaybackErrorNotices(): void {
  const [{ data }] = useSubscription({ query: WATCH_PLAYBACK_ERRORS });
  const event = data?.events;
  useEffect(() => {
    if (event?.__typename !== "PlaybackErrorEvent") return;
    notify("problem", `${event.player?.name ?? "A room"}: ${event.message}`);
  }, [event]);
}

function addPlayheads(earlier: Room[] | undefined, { players }: WatchRoomsSubscription): Room[] {
  return players.map((room) => {
    const before = earlier?.find(({ id }) => id === room.id);
    return { ...room, playhead: playheadOf(room, before, Date.now()) };
  });
}
