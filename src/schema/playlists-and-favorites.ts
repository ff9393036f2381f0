import type { Media } from "../heos/library/media.ts";
import { SourceId } from "../heos/protocol/sources.ts";
import { live } from "../reactive/live.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { onPlayer, playerOf } from "./lookup.ts";
import { MediaConnection } from "./media.ts";
import { type Connection, type PageArguments, pageArguments, paged } from "./pagination.ts";
import { ContainerType, PlayerType, StationType } from "./refs.ts";

const LISTS = [
  ["favorites", SourceId.FAVORITES, "The account's favourite stations, in the order of their presets."],
  ["playlists", SourceId.PLAYLISTS, "The account's HEOS playlists."],
  ["history", SourceId.HISTORY, "What was played lately: one container of tracks, and one of stations."],
] as const;

function listIn(sid: number) {
  return (_root: unknown, args: PageArguments, context: Context): Promise<Connection<Media>> =>
    paged(args, (pageRequest) => context.heos.browser.items({ sid, cid: null }, pageRequest, context));
}

for (const [name, sid, description] of LISTS) {
  const field = { type: MediaConnection, nullable: true, resolve: listIn(sid) } as const;
  builder.queryField(name, (t) => t.field({ ...field, description, args: pageArguments(t.arg) }));
  if (name === "history") continue;
  builder.subscriptionField(name, (t) =>
    t.field({
      ...field,
      description: `As the query \`${name}\`, live. HEOS tells nobody of a change made in its app, so that takes up to a minute to show.`,
      args: pageArguments(t.arg),
      subscribe: live,
    }),
  );
}

builder.mutationFields((t) => ({
  saveQueue: t.field({
    type: ContainerType,
    nullable: true,
    description: "Saves a player's queue as a playlist, and returns that.",
    args: { player: t.arg.id(), name: t.arg.string() },
    resolve: (_root, { player, name }, context) =>
      context.heos.playlistsAndFavorites.saveQueue(playerOf(context, player), name, context),
  }),
  renamePlaylist: t.field({
    type: ContainerType,
    nullable: true,
    description: "Renames a playlist, which keeps its id.",
    args: { playlist: t.arg.id(), name: t.arg.string() },
    resolve: (_root, { playlist, name }, context, info) =>
      context.heos.playlistsAndFavorites.renamePlaylist(playlist, name, context, context.reporter(info)),
  }),
  deletePlaylist: t.id({
    nullable: true,
    description: "Deletes a playlist. Returns the id that was given.",
    args: { playlist: t.arg.id() },
    resolve: (_root, { playlist }, context) =>
      context.heos.playlistsAndFavorites.deletePlaylist(playlist, context).then(() => playlist),
  }),
  addToFavorites: t.field({
    type: StationType,
    nullable: true,
    description: "Adds a station to the favourites, and returns it as it stands there.",
    args: { station: t.arg.id() },
    resolve: (_root, { station }, context) => context.heos.playlistsAndFavorites.addFavorite(station, context),
  }),
  addNowPlayingToFavorites: t.field({
    type: PlayerType,
    nullable: true,
    description: "Adds the station that a player is playing to the favourites.",
    args: { player: t.arg.id() },
    resolve: onPlayer((player, _, context) =>
      context.heos.playlistsAndFavorites.addNowPlayingToFavorites(player, context),
    ),
  }),
  removeFromFavorites: t.id({
    nullable: true,
    description: "Removes a station from the favourites. Returns the id that was given.",
    args: { station: t.arg.id() },
    resolve: (_root, { station }, context) =>
      context.heos.playlistsAndFavorites.removeFavorite(station, context).then(() => station),
  }),
}));
