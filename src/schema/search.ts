import type { SearchResult } from "../heos/library/search.ts";
import type { SearchCriterion } from "../heos/protocol/commands/search.ts";
import { builder } from "./builder.ts";
import { MediaConnection } from "./media.ts";
import { pageArguments, paged } from "./pagination.ts";
import { ContainerType, SourceType } from "./refs.ts";

const SearchCriterionType = builder.objectRef<SearchCriterion>("SearchCriterion").implement({
  description: "One way in which a source can be searched, such as by artist.",
  fields: (t) => ({
    scid: t.exposeInt("scid", { description: "The HEOS id, which differs from source to source." }),
    name: t.exposeString("name"),
    wildcard: t.exposeBoolean("wildcard", { description: "Whether `*` in the search text stands for anything." }),
  }),
});

const SearchResultType = builder.objectRef<SearchResult>("SearchResult").implement({
  description: "What one source finds by one criterion.",
  fields: (t) => ({
    source: t.expose("source", { type: SourceType }),
    criterion: t.expose("criterion", { type: SearchCriterionType }),
    items: t.field({
      type: MediaConnection,
      nullable: true,
      args: pageArguments(t.arg),
      resolve: (result, args, context) =>
        paged(args, (pageRequest) => context.heos.search.items(result, pageRequest, context)),
    }),
    all: t.field({
      type: ContainerType,
      nullable: true,
      description: "Every hit as one playable container, where the criterion offers that.",
      resolve: (result, _, { heos }) => heos.search.all(result),
    }),
  }),
});

builder.objectFields(SourceType, (t) => ({
  searchCriteria: t.field({
    type: [SearchCriterionType],
    nullable: true,
    description: "Empty where the source cannot be searched.",
    resolve: (source, _, context) => context.heos.search.criteria(source, context),
  }),
  search: t.field({
    type: SearchResultType,
    nullable: true,
    description: "Searches this source. `by` is a criterion's name or its `scid`.",
    args: { text: t.arg.string(), by: t.arg.string() },
    resolve: (source, { text, by }, context) => context.heos.search.inSource(source, text, by, context),
  }),
}));

builder.queryField("search", (t) =>
  t.field({
    type: [SearchResultType],
    nullable: true,
    description:
      "Searches several sources at once, all searchable ones by default: one result per source and criterion. " +
      "A source that fails is an error beside the others' results.",
    args: {
      text: t.arg.string(),
      sources: t.arg.idList({ required: false }),
      criteria: t.arg.stringList({ required: false, description: 'Criterion names, such as "Artist".' }),
    },
    resolve: (_root, request, context, info) => context.heos.search.across(request, context, context.reporter(info)),
  }),
);
