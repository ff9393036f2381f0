import type { MediaItemFragment } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import type { IconName } from "../ui/icon.tsx";

export type Media = MediaItemFragment;

/** Told when one of an item's choices has changed the list that it is in. */
export type OnChanged = (change: "renamed" | "removed") => void;

/** The source that holds the account's own playlists. */
const PLAYLISTS_SID = 1025;

graphql(`
  fragment MediaItem on Media {
    __typename id name playable options
    imageUrl(proxied: true)
    ... on Track { artist album }
    ... on Container { artist kind source { sid } }
    ... on Source { available }
  }

  fragment MediaPage on MediaConnection {
    nodes { ...MediaItem }
    pageInfo { hasNextPage endCursor }
  }
`);

const ICONS: Readonly<Record<Media["__typename"], IconName>> = {
  AudioInput: "input",
  Container: "folder",
  Source: "folder",
  Station: "volume",
  Track: "note",
};

export function iconOf(media: Media): IconName {
  return ICONS[media.__typename];
}

export function detailsOf(media: Media): (string | null)[] {
  switch (media.__typename) {
    case "Track":
      return [media.artist, media.album];
    case "Container":
      return [media.artist];
    case "Source":
      return [media.available ? null : "Not linked"];
    default:
      return [];
  }
}

export function canOpen({ __typename }: Media): boolean {
  return __typename === "Source" || __typename === "Container";
}

/** Stations and inputs can only be played at once. */
export function canQueue({ __typename, playable }: Media): boolean {
  return playable && (__typename === "Track" || __typename === "Container");
}

/** A music service's playlists cannot be edited through HEOS. */
export function isOwnPlaylist(media: Media): boolean {
  return media.__typename === "Container" && media.source?.sid === PLAYLISTS_SID;
}
