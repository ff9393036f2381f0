import { useContext } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import type { QueueMode } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { TargetContext } from "../house/context.ts";
import type { Choice } from "../ui/choice.ts";
import { canQueue, isOwnPlaylist, type Media, type OnChanged } from "./media.ts";
import { playlistChoices } from "./playlist-choices.ts";

const PLAY_MEDIA = graphql(`
  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode!, $startAt: ID) {
    playMedia(player: $player, media: $media, mode: $mode, startAt: $startAt) { id }
  }
`);
const ADD_TO_FAVORITES = graphql(`
  mutation AddToFavorites($station: ID!) { addToFavorites(station: $station) { id } }
`);
const REMOVE_FROM_FAVORITES = graphql(`
  mutation RemoveFromFavorites($station: ID!) { removeFromFavorites(station: $station) }
`);
const ADD_TO_LIBRARY = graphql(`mutation AddToLibrary($media: ID!) { addToLibrary(media: $media) { id } }`);
const REMOVE_FROM_LIBRARY = graphql(
  `mutation RemoveFromLibrary($media: ID!) { removeFromLibrary(media: $media) { id } }`,
);

export interface Surroundings {
  /** What the item is listed in. */
  readonly folder?: Media | null | undefined;
  readonly onChanged?: OnChanged | undefined;
}

/** What can be done with an item. If it is playable, the first choice plays it. */
export function useMediaChoices(media: Media, { folder, onChanged }: Surroundings): Choice[] {
  const command = useCommand();
  const target = useContext(TargetContext);
  if (!useAllowed("CONTROL")) return [];

  const { id, options } = media;
  const name = `“${media.name}”`;
  const playing = `Playing ${name} in ${target.name}.`;
  const choices: Choice[] = [];
  const offer = (label: string, run: () => unknown): unknown => choices.push({ label, run });
  const play = (mode: QueueMode, confirmation: string): unknown =>
    command(PLAY_MEDIA, { player: target.id, media: id, mode }, confirmation);
  const afterRemoving = (answer: object | null): unknown => answer && onChanged?.("removed");

  if (media.__typename === "Track" && media.playable && folder && canQueue(folder)) {
    const fromHere = { player: target.id, media: folder.id, startAt: id, mode: "REPLACE" } as const;
    offer("Play from here", () => command(PLAY_MEDIA, fromHere, playing));
  }
  if (media.playable) offer("Play now", () => play("NOW", playing));
  if (canQueue(media)) {
    offer("Play next", () => play("NEXT", `${name} plays next in ${target.name}.`));
    offer("Play last", () => play("LAST", `Added ${name} to the queue of ${target.name}.`));
    offer("Replace the queue", () => play("REPLACE", playing));
  }
  if (options.includes("ADD_TO_FAVORITES"))
    offer("Add to favourites", () => command(ADD_TO_FAVORITES, { station: id }, `Added ${name} to the favourites.`));
  if (options.includes("REMOVE_FROM_FAVORITES"))
    offer("Remove from favourites", () =>
      command(REMOVE_FROM_FAVORITES, { station: id }, `Removed ${name}.`).then(afterRemoving),
    );
  if (options.includes("ADD_TO_LIBRARY"))
    offer("Add to library", () => command(ADD_TO_LIBRARY, { media: id }, `Added ${name} to the library.`));
  if (options.includes("REMOVE_FROM_LIBRARY"))
    offer("Remove from library", () =>
      command(REMOVE_FROM_LIBRARY, { media: id }, `Removed ${name}.`).then(afterRemoving),
    );
  return isOwnPlaylist(media) ? [...choices, ...playlistChoices(media, command, onChanged)] : choices;
}
