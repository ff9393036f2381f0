import type { ReactNode } from "react";
import { Allowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import type { Rating, TrackDetailsFragment } from "../gql/graphql.ts";
import { graphql } from "../gql/index.ts";
import { IconButton } from "../ui/icon-button.tsx";

const RATE = graphql(`
  mutation Rate($player: ID!, $rating: Rating!) { rateNowPlaying(player: $player, rating: $rating) { id } }
`);
const KEEP_STATION = graphql(`
  mutation KeepStation($player: ID!) { addNowPlayingToFavorites(player: $player) { id } }
`);

interface Props {
  readonly player: string;
  readonly details: TrackDetailsFragment | null;
}

/** Where the music comes from, and what its service lets a listener do with it. */
export function TrackDetails({ player, details }: Props): ReactNode {
  const command = useCommand();
  const options = details?.options ?? [];
  const rate = (rating: Rating, confirmation: string): unknown => command(RATE, { player, rating }, confirmation);
  return (
    <div className="track-details">
      <small>{details && factsOf(details).filter(Boolean).join(" · ")}</small>
      <Allowed scope="CONTROL">
        {options.includes("THUMBS_DOWN") && (
          <IconButton icon="thumbDown" label="Thumbs down" onClick={() => rate("THUMBS_DOWN", "Thumbs down sent.")} />
        )}
        {options.includes("THUMBS_UP") && (
          <IconButton icon="thumbUp" label="Thumbs up" onClick={() => rate("THUMBS_UP", "Thumbs up sent.")} />
        )}
        {options.includes("ADD_TO_FAVORITES") && (
          <IconButton
            icon="star"
            label="Add to favourites"
            onClick={() => command(KEEP_STATION, { player }, "Added the station to the favourites.")}
          />
        )}
      </Allowed>
    </div>
  );
}

function factsOf({ source, format }: TrackDetailsFragment): unknown[] {
  const { codec, bitDepth, sampleRateHz, bitsPerSecond } = format ?? {};
  const rate = sampleRateHz && `${sampleRateHz / 1000} kHz`;
  // Lossless formats are known by their depth and sample rate, and lossy ones by their bit rate.
  if (!bitDepth && bitsPerSecond) return [source?.name, codec, `${Math.round(bitsPerSecond / 1000)} kbit/s`];
  return [source?.name, codec, bitDepth && `${bitDepth}-bit`, rate];
}
