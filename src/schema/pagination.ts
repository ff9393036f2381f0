import type { ArgBuilder, ArgumentRef, ObjectRef, OutputRef } from "@pothos/core";
import { checkRange } from "../errors/validation.ts";
import type { PageRequest, Slice } from "../heos/lists/paging.ts";
import { builder, type SchemaTypes } from "./builder.ts";
import { type Cursor, decodeCursor, encodeCursor } from "./cursors.ts";

export const DEFAULT_FIRST = 50;
export const MAX_FIRST = 1000;

export interface PageArguments {
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
}

export type Connection<Item> = Slice<Item> & PageRequest & Pick<Cursor, "version">;

export function pageArguments(arg: ArgBuilder<SchemaTypes>): {
  first: ArgumentRef<SchemaTypes, number | null | undefined>;
  after: ArgumentRef<SchemaTypes, string | null | undefined>;
} {
  return {
    first: arg.int({ required: false, description: "From 0 to 1,000, and 50 by default." }),
    after: arg.string({ required: false, description: "The `endCursor` of the page before." }),
  };
}

export function pageRequestOf({ first, after }: PageArguments): PageRequest {
  return {
    first: checkPageSize("first", first),
    offset: typeof after === "string" ? decodeCursor("after", after).index + 1 : 0,
  };
}

export async function paged<Item>(
  args: PageArguments,
  read: (pageRequest: PageRequest) => Promise<Slice<Item>>,
): Promise<Connection<Item>> {
  const pageRequest = pageRequestOf(args);
  return { ...pageRequest, ...(await read(pageRequest)) };
}

export function checkPageSize(argument: string, size: number | null | undefined): number {
  return checkRange(argument, size ?? DEFAULT_FIRST, 0, MAX_FIRST);
}

/** An entry of a page, with the version of its list if that has one. */
type Edge<Item> = Slice<Item>["entries"][number] & Cursor;

function cursorAt({ entries, version }: Connection<unknown>, place: number): string | null {
  const entry = entries.at(place);
  return entry ? encodeCursor({ index: entry.index, version }) : null;
}

const PageInfoType = builder.objectRef<Connection<unknown>>("PageInfo").implement({
  description: "Where a page lies in its list.",
  fields: (t) => ({
    hasNextPage: t.exposeBoolean("hasMore"),
    hasPreviousPage: t.boolean({ resolve: ({ offset }) => offset > 0 }),
    startCursor: t.string({ nullable: true, resolve: (connection) => cursorAt(connection, 0) }),
    endCursor: t.string({ nullable: true, resolve: (connection) => cursorAt(connection, -1) }),
  }),
});

/** Defines a connection type. Pothos's own would mistake a page that the speaker cut short for the last page. */
export function connectionOf<Item>(name: string, type: OutputRef<Item>): ObjectRef<SchemaTypes, Connection<Item>> {
  const itemType: OutputRef<unknown> = type;
  const EdgeType = builder.objectRef<Edge<Item>>(`${name}Edge`).implement({
    description: "One item of a page, with the cursor to go on from.",
    fields: (t) => ({
      cursor: t.string({ resolve: encodeCursor }),
      node: t.field({ type: itemType, resolve: ({ item }) => item }),
    }),
  });
  return builder.objectRef<Connection<Item>>(`${name}Connection`).implement({
    description: "One page of a list. `first` is honoured whatever the speaker's own page size is.",
    fields: (t) => ({
      edges: t.field({
        type: [EdgeType],
        resolve: ({ entries, version }) => entries.map((entry) => ({ ...entry, version })),
      }),
      nodes: t.field({ type: [itemType], resolve: ({ entries }) => entries.map(({ item }) => item) }),
      pageInfo: t.field({ type: PageInfoType, resolve: (connection) => connection }),
      totalCount: t.int({
        nullable: true,
        description: "Null where the source does not know it.",
        resolve: ({ total }) => total,
      }),
    }),
  });
}
