import SchemaBuilder from "@pothos/core";
import ScopeAuthPlugin from "@pothos/plugin-scope-auth";
import type { GraphQLField } from "graphql";
import { Failure } from "../errors/failure.ts";
import type { Context } from "./context.ts";

export interface Types {
  Context: Context;
  DefaultFieldNullability: false;
  DefaultInputFieldRequiredness: true;
  AuthScopes: { control: boolean; admin: boolean };
  Scalars: {
    ID: { Input: string; Output: string };
    /** Milliseconds since 1970. */
    DateTime: { Input: never; Output: number };
  };
}

export type SchemaTypes = PothosSchemaTypes.ExtendDefaultTypes<Types>;

export const builder = new SchemaBuilder<Types>({
  plugins: [ScopeAuthPlugin],
  defaultFieldNullability: false,
  defaultInputFieldRequiredness: true,
  scopeAuth: {
    authorizeOnSubscribe: true,
    // Reading needs no check here: a request without any scope is refused before it is parsed.
    authScopes: ({ scope }) => ({ control: scope !== "read", admin: scope === "admin" }),
    unauthorizedError: (_parent, { scope }, { fieldName }) =>
      new Failure("FORBIDDEN", `A token with the ${scope} scope cannot use ${fieldName}.`),
  },
});

builder.queryType({
  description:
    "An ID argument that names a player, group, source, scene, schedule or trigger takes its `id`, its name in any letter case, " +
    "or its HEOS number. Where no name fits exactly, accents, punctuation and spaces are ignored, and a group is " +
    "also found by the name of any room in it. An unknown one gives null here, and NOT_FOUND in mutations and subscriptions.",
});

builder.mutationType({
  description:
    "A mutation resolves once its effect can be read. Where only the speaker knows the effect, " +
    "it waits for that five seconds, or twelve for sound to start, and longer while the speaker is waking or loading. " +
    "If the effect never shows, the result is the present state, with an error beside it. All need the control scope, and some the admin scope.",
  authScopes: { control: true },
});

builder.subscriptionType({
  description:
    "Every field but `events` is live: it sends the present value at once, then a new one whenever the selected " +
    "fields change, whoever changed them. It outlives speaker outages. A slow client skips to the newest value.",
});

export function needsAdmin({ extensions }: GraphQLField<unknown, unknown>): boolean {
  const options = extensions.pothosOptions as { readonly authScopes?: Partial<Types["AuthScopes"]> } | undefined;
  return options?.authScopes?.admin === true;
}
