import { useContext } from "react";
import { useCommand } from "../api/use-command.ts";
import type { QueueMode } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { TargetContext } from "../house/context.ts";
import type { Choice } from "../ui/choice.ts";
import { canQueue, type Media } from "./media.ts";

const PLAY_MEDIA = graphql(`
  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode!) {
    playMedia(player: $player, media: $media, mode: $mode) { id }
  }
`);
const ADD_TO_FAVORITES = graphql(`
  mutation AddToFavorites($station: ID!) { addToFavorites(station: $station) { id } }
`);
const REMOVE_FROM_FAVORITES = graphql(`
  mutation RemoveFromFavorites($station: ID!) { removeFromFavorites(station: $station) }
`);

/** What can be done with an item. If it is playable, the first choice plays it. */
export function useMediaChoices(media: Media, onRemoved?: () => void): Choice[] {
  const command = useCommand();
  const target = useContext(TargetContext);
  const name = `“${media.name}”`;
  const station = media.id;

  function playing(label: string, mode: QueueMode, confirmation: string): Choice {
    return { label, run: () => command(PLAY_MEDIA, { player: target.id, media: media.id, mode }, confirmation) };
  }

  const choices: Choice[] = [];
  if (media.playable) choices.push(playing("Play now", "NOW", `Playing ${name} in ${target.name}.`));
  if (canQueue(media)) {
    choices.push(
      playing("Play next", "NEXT", `${name} plays next in ${target.name}.`),
      playing("Play last", "LAST", `Added ${name} to the queue of ${target.name}.`),
      playing("Replace the queue", "REPLACE", `Playing ${name} in ${target.name}.`),
    );
  }
  if (media.options.includes("ADD_TO_FAVORITES")) {
    const run = (): unknown => command(ADD_TO_FAVORITES, { station }, `Added ${name} to the favourites.`);
    choices.push({ label: "Add to favourites", run });
  }
  if (media.options.includes("REMOVE_FROM_FAVORITES")) {
    const run = (): unknown => command(REMOVE_FROM_FAVORITES, { station }, `Removed ${name}.`).then(onRemoved);
    choices.push({ label: "Remove from favourites", run });
  }
  return choices;
}
