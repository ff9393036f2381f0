import { versionedCover } from "../heos/library/cover.ts";
import { nowPlayingOptions } from "../heos/library/media.ts";
import type { NowPlaying, NowPlayingKind } from "../heos/protocol/playback.ts";
import type { Player, Progress } from "../heos/state/player.ts";
import { enumOf } from "./base-types.ts";
import { builder } from "./builder.ts";
import { imageArguments, resolveImageUrl } from "./images.ts";
import { PlayerType, SourceType } from "./refs.ts";
import { ServiceOptionType } from "./service-options.ts";

const NowPlayingKindType = enumOf<NowPlayingKind>("NowPlayingKind", "What sort of media is loaded.", {
  TRACK: "An entry of the queue, or a URL.",
  STATION: null,
  INPUT: null,
  UNKNOWN: null,
});

export const ProgressType = builder.objectRef<Progress>("Progress").implement({
  description: "How far playback had got. Add the time spent playing since `reportedAt`.",
  fields: (t) => ({
    positionMs: t.exposeFloat("positionMs"),
    durationMs: t.exposeFloat("durationMs", { nullable: true, description: "Null for a stream of unknown length." }),
    reportedAt: t.expose("reportedAt", { type: "DateTime" }),
  }),
});

export const NowPlayingType = builder.objectRef<NowPlaying & { player: Player }>("NowPlaying").implement({
  description: "The media that a player has loaded, whether or not it is playing.",
  fields: (t) => ({
    kind: t.expose("kind", { type: NowPlayingKindType }),
    title: t.exposeString("title", { nullable: true }),
    artist: t.exposeString("artist", { nullable: true }),
    album: t.exposeString("album", { nullable: true }),
    station: t.exposeString("station", { nullable: true }),
    imageUrl: t.string({
      nullable: true,
      args: imageArguments(t.arg),
      resolve: (media, args, context) =>
        resolveImageUrl(args.proxied ? { imageUrl: versionedCover(media) } : media, args, context),
    }),
    source: t.field({
      type: SourceType,
      nullable: true,
      description: "Null where HEOS does not list the source.",
      resolve: ({ sid }, _, context) => context.heos.sources.listed(sid, context),
    }),
    queuePosition: t.exposeInt("queuePosition", { nullable: true, description: "Null for stations and inputs." }),
    progress: t.field({
      type: ProgressType,
      nullable: true,
      description: "As last reported, about every five seconds. Null until the first report for this media.",
      resolve: ({ player }, _, context) => context.read(player.progress),
    }),
    options: t.field({ type: [ServiceOptionType], resolve: ({ options }) => nowPlayingOptions(options) }),
  }),
});

builder.objectField(PlayerType, "nowPlaying", (t) =>
  t.field({
    type: NowPlayingType,
    nullable: true,
    description: "Null when nothing is loaded.",
    resolve: (player, _, context) => {
      const media = context.read(player.nowPlaying);
      return media && { ...media, player };
    },
  }),
);
