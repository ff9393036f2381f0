import { graphql } from "../gql/index.ts";

export const WATCH_QUEUE_OUTLINE = graphql(`
  subscription WatchQueueOutline($player: ID!) {
    queue(player: $player) { version currentPosition items(first: 0) { totalCount } }
  }
`);

export const WATCH_QUEUE_PAGE = graphql(`
  subscription WatchQueuePage($player: ID!, $from: Int!, $first: Int!) {
    queue(player: $player) {
      version
      items(from: $from, first: $first) {
        totalCount
        nodes { ...QueueEntry }
        pageInfo { hasNextPage }
      }
    }
  }

  fragment QueueEntry on QueueItem { position current title artist album imageUrl(proxied: true) }
`);

// Items have positions and no ids. With `ifVersion`, an edit fails rather than hit an item that has moved there since.

export const PLAY_QUEUE_ITEM = graphql(`
  mutation PlayQueueItem($player: ID!, $position: Int!, $version: String!) {
    playQueueItem(player: $player, position: $position, ifVersion: $version) { id }
  }
`);

export const MOVE_IN_QUEUE = graphql(`
  mutation MoveInQueue($player: ID!, $position: Int!, $to: Int!, $version: String!) {
    moveInQueue(player: $player, positions: [$position], to: $to, ifVersion: $version) { version }
  }
`);

export const REMOVE_FROM_QUEUE = graphql(`
  mutation RemoveFromQueue($player: ID!, $position: Int!, $version: String!) {
    removeFromQueue(player: $player, positions: [$position], ifVersion: $version) { version }
  }
`);

export const CLEAR_QUEUE = graphql(`
  mutation ClearQueue($player: ID!, $version: String!) { clearQueue(player: $player, ifVersion: $version) { version } }
`);

export const SAVE_QUEUE = graphql(`
  mutation SaveQueue($player: ID!, $name: String!) { saveQueue(player: $player, name: $name) { id } }
`);
