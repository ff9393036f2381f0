import { live } from "../reactive/live.ts";
import { NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import { groupOf, playerOf, playersOf } from "./lookup.ts";
import { GroupType, PlayerType } from "./refs.ts";

GroupType.implement({
  description: "Players that play in step. A group lasts as long as its leader leads it.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.exposeID("id"),
    gid: t.int({
      description: "The HEOS group id, which is the leader's `pid`.",
      resolve: ({ leader }, _, context) => context.read(leader.info).pid,
    }),
    name: t.string({ resolve: ({ name }, _, context) => context.read(name) }),
    leader: t.expose("leader", { type: PlayerType }),
    players: t.field({
      type: [PlayerType],
      description: "Leader first.",
      resolve: ({ players }, _, context) => context.read(players),
    }),
  }),
});

builder.objectField(PlayerType, "group", (t) =>
  t.field({
    type: GroupType,
    nullable: true,
    description: "Null for a player that plays alone.",
    resolve: ({ group }, _, context) => context.read(group),
  }),
);

builder.queryFields((t) => ({
  groups: t.field({
    type: [GroupType],
    description: "All groups, sorted by name.",
    resolve: (_root, _, context) => context.heos.house.groups.all(context),
  }),
  group: t.field({
    type: GroupType,
    nullable: true,
    description: "One group, by id, name or gid.",
    args: { id: t.arg.id() },
    resolve: (_root, { id }, context) => context.heos.house.groups.find(id, context),
  }),
}));

builder.subscriptionField("groups", (t) =>
  t.field({
    type: [GroupType],
    description: "All groups, live.",
    subscribe: live,
    resolve: (_live, _, context) => context.heos.house.groups.all(context),
  }),
);

const RESULT = "Returns the players whose group changed. Concurrent calls never undo each other.";

builder.mutationFields((t) => ({
  setGroup: t.field({
    type: [PlayerType],
    nullable: true,
    description: `Makes exactly this group. \`members\` leaves out the leader. ${RESULT}`,
    args: { leader: t.arg.id(), members: t.arg.idList() },
    resolve: (_root, { leader, members }, context, info) =>
      context.heos.grouping.set(
        playerOf(context, leader),
        playersOf(context, members),
        context,
        context.reporter(info),
      ),
  }),
  joinGroup: t.field({
    type: [PlayerType],
    nullable: true,
    description: `Adds \`player\` to the group that the player \`to\` is in, or makes one led by \`to\`. ${RESULT}`,
    args: { player: t.arg.id(), to: t.arg.id() },
    resolve: (_root, { player, to }, context, info) =>
      context.heos.grouping.join(playerOf(context, player), playerOf(context, to), context, context.reporter(info)),
  }),
  leaveGroup: t.field({
    type: [PlayerType],
    nullable: true,
    description: `The rest stay grouped, even when the leader leaves. Does nothing for a lone player. ${RESULT}`,
    args: { player: t.arg.id() },
    resolve: (_root, { player }, context, info) =>
      context.heos.grouping.leave(playerOf(context, player), context, context.reporter(info)),
  }),
  ungroup: t.field({
    type: [PlayerType],
    nullable: true,
    description: `Dissolves a group. ${RESULT}`,
    args: { group: t.arg.id() },
    resolve: (_root, { group }, context, info) =>
      context.heos.grouping.dissolve(groupOf(context, group), context, context.reporter(info)),
  }),
}));
