import type { EnumRef } from "@pothos/core";
import { ERROR_CODES } from "../errors/failure.ts";
import { builder, type SchemaTypes } from "./builder.ts";

builder.scalarType("DateTime", {
  description: "An instant, as an ISO 8601 string in UTC.",
  serialize: (milliseconds) => new Date(milliseconds).toISOString(),
});

/** An enum whose values are their own names. Each maps to its description, or to null if the name says it all. */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  meanings: Readonly<Record<Value, string | null>>,
): EnumRef<SchemaTypes, Value, Value> {
  const entries = Object.entries<string | null>(meanings);
  const values = Object.fromEntries(
    entries.map(([value, text]) => [value, { value, ...(text && { description: text }) }]),
  );
  return builder.enumType(name, { description, values }) as EnumRef<SchemaTypes, Value, Value>;
}

enumOf("ErrorCode", "The values of an error's `extensions.code`.", ERROR_CODES);

/** The objects behind the Node and Media interfaces name their own GraphQL type. */
export interface Typed {
  readonly type: string;
}

export const NodeType = builder.interfaceRef<Typed>("Node").implement({
  description: "Anything that `node` can find by its id.",
  fields: (t) => ({ id: t.id({ description: "Opaque. It stays valid after a restart of the server." }) }),
  resolveType: ({ type }) => type,
});
