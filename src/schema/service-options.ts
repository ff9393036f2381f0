import type { ServiceOption } from "../heos/library/media.ts";
import type { Rating, StationSeed } from "../heos/protocol/commands/service-options.ts";
import { enumOf } from "./base-types.ts";
import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { MediaType, PlayerType, StationType } from "./refs.ts";

export const ServiceOptionType = enumOf<ServiceOption>("ServiceOption", "What the service offers for this media.", {
  ADD_TO_LIBRARY: "See `addToLibrary`.",
  REMOVE_FROM_LIBRARY: "See `removeFromLibrary`.",
  THUMBS_UP: "See `rateNowPlaying`.",
  THUMBS_DOWN: "See `rateNowPlaying`.",
  CREATE_STATION: "See `createStation`.",
  ADD_TO_FAVORITES: "See `addToFavorites` and `addNowPlayingToFavorites`.",
  REMOVE_FROM_FAVORITES: "See `removeFromFavorites`.",
});

const RatingType = enumOf<Rating>("Rating", "A verdict on the present track.", { THUMBS_UP: null, THUMBS_DOWN: null });

const StationSeedType = enumOf<StationSeed>("StationSeed", "What a new station is built around.", {
  ARTIST: null,
  TRACK: null,
  SHOW: null,
});

builder.mutationFields((t) => ({
  addToLibrary: t.field({
    type: MediaType,
    nullable: true,
    description: "Adds a track, an album, a station or a playlist to the library at its music service.",
    args: { media: t.arg.id() },
    resolve: (_root, { media }, context) => context.heos.serviceOptions.changeLibrary("ADD", media, context),
  }),
  removeFromLibrary: t.field({
    type: MediaType,
    nullable: true,
    description: "Undoes `addToLibrary`.",
    args: { media: t.arg.id() },
    resolve: (_root, { media }, context) => context.heos.serviceOptions.changeLibrary("REMOVE", media, context),
  }),
  rateNowPlaying: t.field({
    type: PlayerType,
    nullable: true,
    description: "Rates what a player is playing, where `nowPlaying.options` offers that.",
    args: { player: t.arg.id(), rating: t.arg({ type: RatingType }) },
    resolve: onPlayer((player, { rating }, context) => context.heos.serviceOptions.rate(player, rating, context)),
  }),
  createStation: t.field({
    type: [StationType],
    nullable: true,
    description: "Has a service suggest new stations for `text`. Start one with `playMedia`.",
    args: { source: t.arg.id(), text: t.arg.string(), by: t.arg({ type: StationSeedType, defaultValue: "ARTIST" }) },
    resolve: (_root, { source, text, by }, context) =>
      context.heos.serviceOptions.createStation(source, text, by, context),
  }),
}));
