import type { GraphQLResolveInfo } from "graphql";
import type { Edit } from "../heos/controls/queue-editor.ts";
import type { Queue, QueueItem } from "../heos/state/queue.ts";
import { live } from "../reactive/live.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { imageArguments, resolveImageUrl } from "./images.ts";
import { onPlayer, playerOf } from "./lookup.ts";
import { connectionOf, pageArguments, paged } from "./pagination.ts";
import { PlayerType, QueueType } from "./refs.ts";

const QueueItemType = builder.objectRef<QueueItem>("QueueItem").implement({
  description: "An entry of a queue. HEOS renumbers the queue on every edit, so an item has a position and no id.",
  fields: (t) => ({
    position: t.exposeInt("position", { description: "From 1." }),
    title: t.exposeString("title", { nullable: true }),
    artist: t.exposeString("artist", { nullable: true }),
    album: t.exposeString("album", { nullable: true }),
    imageUrl: t.string({ nullable: true, args: imageArguments(t.arg), resolve: resolveImageUrl }),
    current: t.boolean({
      description: "Whether this is the item that the player has loaded.",
      resolve: ({ player, position }, _, context) =>
        context.read((context.read(player.group)?.leader ?? player).nowPlaying)?.queuePosition === position,
    }),
  }),
});

const QueueItemConnection = connectionOf<QueueItem>("QueueItem", QueueItemType);

QueueType.implement({
  description: "The tracks that a player has lined up.",
  fields: (t) => ({
    player: t.expose("player", { type: PlayerType }),
    version: t.string({
      description: "Opaque. Differs after every change, and after any gap in which a change could have been missed.",
      resolve: (queue, _, context) => queue.version(context),
    }),
    items: t.field({
      type: QueueItemConnection,
      nullable: true,
      args: pageArguments(t.arg),
      resolve: (queue, args, context) => paged(args, (window) => queue.items(window, context)),
    }),
  }),
});

builder.objectField(PlayerType, "queue", (t) => t.expose("queue", { type: QueueType }));

builder.subscriptionField("queue", (t) =>
  t.field({
    type: QueueType,
    nullable: true,
    description: "One player's queue, live.",
    args: { player: t.arg.id() },
    subscribe: live,
    resolve: (_live, { player }, context) => playerOf(context, player).queue,
  }),
);

function onQueue<Args extends { player: string; ifVersion?: string | null | undefined }>(
  act: (edit: Edit, args: Args, context: Context) => Promise<void>,
): (root: unknown, args: Args, context: Context, info: GraphQLResolveInfo) => Promise<Queue> {
  const resolve = onPlayer<Args>((player, args, context) =>
    act({ player, caller: context, ifVersion: args.ifVersion }, args, context),
  );
  return async (...request) => (await resolve(...request)).queue;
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
