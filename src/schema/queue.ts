import type { GraphQLResolveInfo } from "graphql";
import type { Edit } from "../heos/controls/queue-editor.ts";
import { currentPositionOf, type PlayerQueue, queueOf } from "../heos/state/player-queue.ts";
import { encodeId } from "../ids/encoding.ts";
import { live } from "../reactive/live.ts";
import { NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { onPlayer, playerOf } from "./lookup.ts";
import { PlayerType, QueueType } from "./refs.ts";

QueueType.implement({
  description: "The tracks that a player has lined up.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.id({ resolve: ({ player }) => encodeId("Queue", player.id) }),
    player: t.expose("player", { type: PlayerType }),
    version: t.string({
      description: "Opaque. Differs after every change, and after any gap in which a change could have been missed.",
      resolve: ({ player }, _, context) => player.queue.version(context),
    }),
    currentPosition: t.int({
      nullable: true,
      description: "The position of the item that the player has loaded, from 1. Null if it has loaded none of them.",
      resolve: ({ player }, _, context) => currentPositionOf(player, context),
    }),
  }),
});

builder.objectField(PlayerType, "queue", (t) => t.field({ type: QueueType, resolve: queueOf }));

builder.subscriptionField("queue", (t) =>
  t.field({
    type: QueueType,
    nullable: true,
    description: "One player's queue, live.",
    args: { player: t.arg.id() },
    subscribe: live,
    resolve: (_live, { player }, context) => queueOf(playerOf(context, player)),
  }),
);

function onQueue<Args extends { player: string; ifVersion?: string | null | undefined }>(
  act: (edit: Edit, args: Args, context: Context) => Promise<void>,
): (root: unknown, args: Args, context: Context, info: GraphQLResolveInfo) => Promise<PlayerQueue> {
  const resolve = onPlayer<Args>((player, args, context) =>
    act({ player, caller: context, ifVersion: args.ifVersion }, args, context),
  );
  return async (...request) => queueOf(await resolve(...request));
}

builder.mutationFields((t) => {
  const args = {
    player: t.arg.id(),
    ifVersion: t.arg.string({
      required: false,
      description: "The `version` that the positions come from. If the queue has changed since, the edit is CONFLICT.",
    }),
  };
  return {
    playQueueItem: t.field({
      type: PlayerType,
      nullable: true,
      description: "Plays the item at `position`, from 1.",
      args: { ...args, position: t.arg.int() },
      resolve: onPlayer((player, { position, ifVersion }, context) =>
        context.heos.queues.play({ player, caller: context, ifVersion }, position),
      ),
    }),
    removeFromQueue: t.field({
      type: QueueType,
      nullable: true,
      description: "Removes the items at `positions`, from 1.",
      args: { ...args, positions: t.arg.intList() },
      resolve: onQueue((edit, { positions }, { heos }) => heos.queues.remove(edit, positions)),
    }),
    moveInQueue: t.field({
      type: QueueType,
      nullable: true,
      description:
        "Puts the items at `positions` together, in their present order, so that the first of them " +
        "ends up at position `to`, or as near as fits.",
      args: { ...args, positions: t.arg.intList(), to: t.arg.int() },
      resolve: onQueue((edit, { positions, to }, { heos }) => heos.queues.move(edit, positions, to)),
    }),
    clearQueue: t.field({
      type: QueueType,
      nullable: true,
      description: "Removes every item. Succeeds on an empty queue.",
      args,
      resolve: onQueue((edit, _, { heos }) => heos.queues.clear(edit)),
    }),
  };
});
