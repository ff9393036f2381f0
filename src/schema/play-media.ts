import type { QueueMode } from "../heos/protocol/commands/play.ts";
import { enumOf } from "./base-types.ts";
import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

const QueueModeType = enumOf<QueueMode>("QueueMode", "Where media goes in the queue.", {
  NOW: "Plays it at once, and keeps the queue.",
  NEXT: "After the present track.",
  LAST: "At the end.",
  REPLACE: "Clears the queue, and plays it.",
});

builder.mutationFields((t) => ({
  playMedia: t.field({
    type: PlayerType,
    nullable: true,
    description: "Plays or queues any playable Media. Stations and inputs take only NOW.",
    args: {
      player: t.arg.id(),
      media: t.arg.id({ description: "An id, or the name of a favourite or a playlist." }),
      mode: t.arg({ type: QueueModeType, defaultValue: "NOW" }),
      startAt: t.arg.id({
        required: false,
        description:
          "A track of the container in `media`. All of it is queued, and this track plays. Needs NOW or REPLACE.",
      }),
    },
    resolve: onPlayer((player, request, context) => context.routines.startedMedia.playMedia(player, request, context)),
  }),
  playFavorite: t.field({
    type: PlayerType,
    nullable: true,
    description: "Plays a favourite. `preset` is its place in the favourites, from 1.",
    args: { player: t.arg.id(), preset: t.arg.int() },
    resolve: onPlayer((player, { preset }, context) =>
      context.routines.startedMedia.playFavorite(player, preset, context),
    ),
  }),
  playUrl: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Has the speaker fetch and play an http or https URL, which joins the queue. One over 255 characters goes " +
      "by way of a short link on this server. If it cannot be played, an error beside the result and a PLAYBACK_ERROR event say why.",
    args: { player: t.arg.id(), url: t.arg.string() },
    resolve: onPlayer((player, { url }, context) => context.routines.startedMedia.playUrl(player, url, context)),
  }),
}));
