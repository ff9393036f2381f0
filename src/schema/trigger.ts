import { idOf } from "../routines/store/stored-list.ts";
import type { CreatedTrigger, Trigger } from "../routines/triggers/triggers.ts";
import { NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";

const TriggerType = builder.objectRef<Trigger>("Trigger").implement({
  description: "A secret address that runs one fixed mutation, for devices that can only call a URL.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.id({ resolve: (trigger) => idOf(trigger) }),
    name: t.string({ resolve: ({ name }) => name }),
    mutation: t.string({ resolve: ({ mutation }) => mutation }),
    lastRunAt: t.field({
      type: "DateTime",
      nullable: true,
      resolve: ({ lastRunAt }) => (lastRunAt ? Date.parse(lastRunAt) : null),
    }),
    problem: t.string({ nullable: true, description: "Why the last run failed.", resolve: ({ problem }) => problem }),
  }),
});

const CreatedTriggerType = builder.objectRef<CreatedTrigger>("CreatedTrigger").implement({
  description: "A new trigger, with its secret.",
  fields: (t) => ({
    trigger: t.expose("trigger", { type: TriggerType }),
    path: t.exposeString("path", {
      description: "A path on this server, for GET or POST. It is shown this once, and only its hash is stored.",
    }),
  }),
});

builder.queryField("triggers", (t) =>
  t.field({
    type: [TriggerType],
    nullable: true,
    description: "All triggers, sorted by name. Needs the admin scope.",
    authScopes: { admin: true },
    resolve: (_root, _, context, info) => context.routines.triggers.list.all(context.reporter(info)),
  }),
);

builder.mutationFields((t) => ({
  createTrigger: t.field({
    type: CreatedTriggerType,
    nullable: true,
    description: "Stores a trigger under a name that is not in use. Needs the admin scope.",
    authScopes: { admin: true },
    args: {
      name: t.arg.string(),
      mutation: t.arg.string({
        description: "A whole document with one mutation, which needs no variables. It runs with the control scope.",
      }),
    },
    resolve: (_root, { name, mutation }, { routines, checkTrigger }) =>
      routines.triggers.create(name, mutation, checkTrigger),
  }),
  deleteTrigger: t.id({
    nullable: true,
    description: "Deletes a trigger, and returns its id. Its path stops working. Needs the admin scope.",
    authScopes: { admin: true },
    args: { trigger: t.arg.id() },
    resolve: (_root, { trigger }, { routines }) => routines.triggers.list.delete(trigger),
  }),
}));
