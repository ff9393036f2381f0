import type { ArgBuilder, ArgumentRef, ObjectRef, OutputRef } from "@pothos/core";
import { quote } from "../errors/failure.ts";
import { badInput, checkRange } from "../errors/validation.ts";
import type { PageRequest, Slice } from "../heos/lists/paging.ts";
import { decodeId, encodeId } from "../ids/encoding.ts";
import { builder, type SchemaTypes } from "./builder.ts";

export const DEFAULT_FIRST = 50;
export const MAX_FIRST = 1000;
const MAX_OFFSET = 100_000_000;

interface PageArguments {
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
}

export type Connection<Item> = Slice<Item> & PageRequest;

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
    first: checkRange("first", first ?? DEFAULT_FIRST, 0, MAX_FIRST),
    offset: typeof after === "string" ? indexOf(after) + 1 : 0,
  };
}

export async function paged<Item>(
  args: PageArguments,
  read: (window: PageRequest) => Promise<Slice<Item>>,
): Promise<Connection<Item>> {
  const window = pageRequestOf(args);
  return { ...window, ...(await read(window)) };
}

function cursorOf(entry: { readonly index: number }): string {
  return encodeId("Cursor", entry.index);
}

function indexOf(cursor: string): number {
  const decoded = decodeId(cursor);
  const [index] = decoded?.type === "Cursor" ? decoded.parts : [];
  if (typeof index === "number" && Number.isInteger(index) && index >= 0 && index < MAX_OFFSET) return index;
  throw badInput(`after must be a cursor from an earlier page, not ${quote(cursor)}.`);
}

const PageInfoType = builder.objectRef<Connection<unknown>>("PageInfo").implement({
  description: "Where a page lies in its list.",
  fields: (t) => ({
    hasNextPage: t.exposeBoolean("hasMore"),
    hasPreviousPage: t.boolean({ resolve: ({ offset }) => offset > 0 }),
    startCursor: t.string({ nullable: true, resolve: ({ entries: [entry] }) => entry && cursorOf(entry) }),
    endCursor: t.string({ nullable: true, resolve: ({ entries }) => entries.slice(-1).map(cursorOf)[0] }),
  }),
});

/** Pothos's own connections take a page that the speaker cut short for the last one. */
export function connectionOf<Item>(name: string, type: OutputRef<Item>): ObjectRef<SchemaTypes, Connection<Item>> {
  const itemType: OutputRef<unknown> = type;
  const Edge = builder.objectRef<Slice<Item>["entries"][number]>(`${name}Edge`).implement({
    description: "One item of a page, with the cursor to go on from.",
    fields: (t) => ({
      cursor: t.string({ resolve: cursorOf }),
      node: t.field({ type: itemType, resolve: ({ item }) => item }),
    }),
  });
  return builder.objectRef<Connection<Item>>(`${name}Connection`).implement({
    description: "One page of a list. `first` is honoured whatever the speaker's own page size is.",
    fields: (t) => ({
      edges: t.field({ type: [Edge], resolve: ({ entries }) => entries }),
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
