import type { SourceKind } from "../heos/protocol/sources.ts";
import { live } from "../reactive/live.ts";
import { enumOf, NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import { BrowsableType } from "./media.ts";
import { MediaType, SourceType } from "./refs.ts";

const SourceKindType = enumOf<SourceKind>("SourceKind", "What sort of source it is.", {
  MUSIC_SERVICE: "An online service.",
  HEOS_SERVICE: "A built-in list, or one device's inputs.",
  HEOS_SERVER: "Local music, or a device's USB drive.",
  DLNA_SERVER: "A media server on the network.",
  UNKNOWN: null,
});

SourceType.implement({
  description: "A music service, a built-in list, a media server or one device's inputs. Sources nest.",
  interfaces: [NodeType, MediaType, BrowsableType],
  fields: (t) => ({
    id: t.id({ resolve: (source, _, { heos }) => heos.mediaIds.idOf(source) }),
    sid: t.exposeInt("sid", { description: "The HEOS source id." }),
    kind: t.expose("kind", { type: SourceKindType }),
    available: t.exposeBoolean("available", {
      description: "Whether an account is linked. Some unavailable sources can be browsed all the same.",
    }),
    username: t.exposeString("username", { nullable: true, description: "The account at that service." }),
  }),
});

builder.queryFields((t) => ({
  sources: t.field({
    type: [SourceType],
    nullable: true,
    description: "The top-level sources, where browsing starts.",
    resolve: (_root, _, context) => context.heos.sources.all(context),
  }),
  source: t.field({
    type: SourceType,
    nullable: true,
    description: "One source, top-level or nested, by id, name or sid.",
    args: { id: t.arg.id() },
    resolve: (_root, { id }, context) => context.heos.sources.find(id, context),
  }),
}));

builder.subscriptionField("sources", (t) =>
  t.field({
    type: [SourceType],
    nullable: true,
    description: "The top-level sources, live.",
    subscribe: live,
    resolve: (_live, _, context) => context.heos.sources.all(context),
  }),
);

builder.mutationField("refreshSources", (t) =>
  t.field({
    type: [SourceType],
    nullable: true,
    description: "Has the speakers look up the sources anew, and forgets every cached list.",
    resolve: (_root, _, context) => context.heos.sources.refresh(context),
  }),
);
