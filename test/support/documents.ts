import { graphql } from "../gql/index.ts";

// Operations that many tests use. `npm run codegen` checks them against the schema and types their results.

export const SYSTEM = graphql(`
  query System { system { status speaker problem account { username } } }
`);

export const PLAYERS = graphql(`
  query Players { players { id pid name online playState volume muted repeat shuffle } }
`);

export const PLAYER = graphql(`
  query Player($id: ID!) {
    player(id: $id) {
      id pid name online playState volume muted repeat shuffle controls volumeLimit sleepsAt
      nowPlaying { kind title artist album station queuePosition }
      group { name }
    }
  }
`);

export const GROUPS = graphql(`
  query Groups { groups { id name volume muted leader { name } players { name } } }
`);

export const QUEUE = graphql(`
  query Queue($player: ID!, $first: Int, $after: String) {
    player(id: $player) {
      queue {
        version
        items(first: $first, after: $after) {
          totalCount
          nodes { position title current }
          pageInfo { hasNextPage endCursor }
        }
      }
    }
  }
`);

export const ITEMS = graphql(`
  query Items($id: ID!, $first: Int, $after: String) {
    node(id: $id) {
      ... on Browsable {
        items(first: $first, after: $after) {
          totalCount
          nodes { __typename id name playable options imageUrl }
          pageInfo { hasNextPage hasPreviousPage endCursor }
        }
      }
    }
  }
`);

export const SET_VOLUME = graphql(`
  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { volume muted } }
`);

export const PLAY_MEDIA = graphql(`
  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode! = NOW) {
    playMedia(player: $player, media: $media, mode: $mode) { playState nowPlaying { kind title station queuePosition } }
  }
`);

export const WATCH_SYSTEM = graphql(`
  subscription WatchSystem { system { status speaker problem } }
`);

export const WATCH_VOLUME = graphql(`
  subscription WatchVolume($id: ID!) { player(id: $id) { volume muted } }
`);
