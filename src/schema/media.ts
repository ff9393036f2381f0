import { type Item, type Media, nameOf, optionsOf } from "../heos/library/media.ts";
import type { ContainerKind } from "../heos/protocol/browse-results.ts";
import type { Source } from "../heos/protocol/sources.ts";
import { enumOf, NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { ImageType, imageArguments, resolveImageUrl } from "./images.ts";
import { connectionOf, pageArguments, paged } from "./pagination.ts";
import { ContainerType, MediaType, SourceType, StationType } from "./refs.ts";
import { ServiceOptionType } from "./service-options.ts";

MediaType.implement({
  description: "Anything that browsing or searching can find.",
  resolveType: ({ type }) => type,
  fields: (t) => ({
    id: t.id({
      description: "Holds all that is needed to open or play the item, also after a restart of the server.",
      resolve: (media, _, { heos }) => heos.mediaIds.idOf(media),
    }),
    name: t.string({ resolve: nameOf }),
    imageUrl: t.string({ nullable: true, args: imageArguments(t.arg), resolve: resolveImageUrl }),
    playable: t.boolean({
      description: "Whether `playMedia` takes it.",
      resolve: (media) => media.type !== "Source" && media.playable,
    }),
    options: t.field({ type: [ServiceOptionType], resolve: optionsOf }),
  }),
});

export const MediaConnection = connectionOf<Media>("Media", MediaType);

export const BrowsableType = builder.interfaceRef<Media>("Browsable").implement({
  description: "Media that holds other media.",
  resolveType: ({ type }) => type,
  fields: (t) => ({
    items: t.field({
      type: MediaConnection,
      nullable: true,
      args: pageArguments(t.arg),
      resolve: (media, args, context) =>
        paged(args, (pageRequest) => context.heos.searchHits.contents(media, pageRequest, context)),
    }),
  }),
});

const ContainerKindType = enumOf<ContainerKind>("ContainerKind", "What a container stands for.", {
  ALBUM: null,
  ARTIST: null,
  GENRE: null,
  PLAYLIST: null,
  FOLDER: "Any other container.",
});

function sourceOf({ sid }: Item, _: unknown, context: Context): Promise<Source | null> {
  return context.heos.sources.bySid(sid, context);
}

ContainerType.implement({
  description: "An album, an artist, a genre, a playlist or a folder.",
  interfaces: [NodeType, MediaType, BrowsableType],
  fields: (t) => ({
    id: t.id({ resolve: (container, _, { heos }) => heos.mediaIds.idOf(container) }),
    kind: t.expose("kind", { type: ContainerKindType }),
    artist: t.exposeString("artist", { nullable: true }),
    source: t.field({ type: SourceType, nullable: true, resolve: sourceOf }),
    images: t.field({
      type: [ImageType],
      nullable: true,
      description: "Cover art in several sizes. Empty where the source has none.",
      resolve: (container, _, context) => context.heos.browser.images(container, context),
    }),
  }),
});

builder.objectRef<Item>("Track").implement({
  description: "A song, or any other recording that can be queued.",
  interfaces: [MediaType],
  fields: (t) => ({
    artist: t.exposeString("artist", { nullable: true }),
    album: t.exposeString("album", { nullable: true }),
    source: t.field({ type: SourceType, nullable: true, resolve: sourceOf }),
    images: t.field({
      type: [ImageType],
      nullable: true,
      description: "As `Container.images`, for the track's album.",
      resolve: (track, _, context) => context.heos.browser.images(track, context),
    }),
  }),
});

StationType.implement({
  description: "A radio station, or a service's endless mix. It can be played but not queued.",
  interfaces: [MediaType],
  fields: (t) => ({ source: t.field({ type: SourceType, nullable: true, resolve: sourceOf }) }),
});

builder.queryField("container", (t) =>
  t.field({
    type: ContainerType,
    nullable: true,
    description: "One container, by its id.",
    args: { id: t.arg.id() },
    resolve: (_root, { id }, context) => context.heos.mediaIds.container(id, context),
  }),
);
