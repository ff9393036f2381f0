import { builder } from "./builder.ts";

const ScopeType = builder.enumType("Scope", {
  description: "What a token allows. READ is part of CONTROL, and CONTROL is part of ADMIN.",
  values: {
    READ: { value: "read", description: "Queries and subscriptions." },
    CONTROL: { value: "control", description: "Also every mutation that does not need the admin scope." },
    ADMIN: { value: "admin", description: "Everything." },
  } as const,
});

builder.queryField("scope", (t) =>
  t.field({
    type: ScopeType,
    description: "The scope of the caller's token, so that a page can hide what it may not do. ADMIN without tokens.",
    resolve: (_root, _, { scope }) => scope,
  }),
);
