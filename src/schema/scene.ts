import { live } from "../reactive/live.ts";
import { idOf } from "../routines/store/stored-list.ts";
import { NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import { playersOf } from "./lookup.ts";
import { PlayerType, SceneType } from "./refs.ts";

SceneType.implement({
  description: "A saved state of some players: their grouping, volume, mute, play mode and what they were playing.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.id({ resolve: (scene) => idOf(scene) }),
    name: t.string({ resolve: ({ name }) => name }),
    players: t.field({
      type: [PlayerType],
      description: "Leaves out those that the server no longer knows.",
      resolve: (scene, _, context) => context.routines.scenes.playersOf(scene, context),
    }),
    savedAt: t.field({ type: "DateTime", resolve: ({ savedAt }) => Date.parse(savedAt) }),
  }),
});

builder.queryField("scenes", (t) =>
  t.field({
    type: [SceneType],
    description: "All scenes, sorted by name.",
    resolve: (_root, _, context, info) => context.routines.scenes.list.all(context.reporter(info)),
  }),
);

builder.subscriptionField("scenes", (t) =>
  t.field({
    type: [SceneType],
    description: "All scenes, sorted by name, live.",
    subscribe: live,
    resolve: (_live, _, context, info) => context.routines.scenes.list.known(context, context.reporter(info)),
  }),
);

builder.mutationFields((t) => ({
  saveScene: t.field({
    type: SceneType,
    nullable: true,
    description:
      "Stores grouping, volume, mute, play mode and what is playing. All players by default. Replaces its namesake. " +
      "Music that it may not be able to bring back is an UNSUPPORTED error beside the result.",
    args: { name: t.arg.string(), players: t.arg.idList({ required: false }) },
    resolve: (_root, { name, players }, context, info) =>
      context.routines.scenes.save(name, players ? playersOf(context, players) : null, context.reporter(info)),
  }),
  applyScene: t.field({
    type: SceneType,
    nullable: true,
    description: "Applies all that it can, and reports each player that it could not as an error beside the result.",
    args: { scene: t.arg.id() },
    resolve: (_root, { scene }, context, info) => context.routines.scenes.apply(scene, context, context.reporter(info)),
  }),
  deleteScene: t.id({
    nullable: true,
    description: "Deletes a scene, and returns its id.",
    args: { scene: t.arg.id() },
    resolve: (_root, { scene }, { routines }) => routines.scenes.list.delete(scene),
  }),
}));
