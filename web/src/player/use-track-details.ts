import { useSubscription } from "urql";
import type { TrackDetailsFragment } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import type { Room } from "../house/live.ts";

const WATCH_TRACK_DETAILS = graphql(`
  subscription WatchTrackDetails($player: ID!) { player(id: $player) { id nowPlaying { ...TrackDetails } } }

  fragment TrackDetails on NowPlaying {
    seekable options
    source { name }
    format { codec bitDepth sampleRateHz bitsPerSecond }
  }
`);

/** The server has to keep asking the device for these, so they are watched only for the room on show. */
export function useTrackDetails({ id }: Room): TrackDetailsFragment | null {
  const [{ data }] = useSubscription({ query: WATCH_TRACK_DETAILS, variables: { player: id } });
  // After a change of room, urql holds on to the last room's data until the new one's arrives.
  return data?.player?.id === id ? data.player.nowPlaying : null;
}
