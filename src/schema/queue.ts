import type { GraphQLResolveInfo } from "graphql";
import type { Edit } from "../heos/controls/queue-editor.ts";
import type { Player } from "../heos/state/player.ts";
import type { QueueItem } from "../heos/state/queue.ts";
import { live } from "../reactive/live.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { imageArguments, resolveImageUrl } from "./images.ts";
import { onPlayer, playerOf } from "./lookup.ts";
import { connectionOf, pageArguments, paged } from "./pagination.ts";
import { PlayerType, QueueType } from "./refs.ts";

type ItemOfPlayer = QueueItem & { readonly player: Player };

const QueueItemType = builder.objectRef<ItemOfPlayer>("QueueItem").implement({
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

const QueueItemConnection = connectionOf<ItemOfPlayer>("QueueItem", QueueItemType);

QueueType.implement({
  description: "The tracks that a player has lined up.",
  fields: (t) => ({
    player: t.expose("player", { type: PlayerType }),
    version: t.string({
      description: "Opaque. Differs after every change, and after any gap in which a change could have been missed.",
      resolve: ({ player }, _, context) => player.queue.version(context),
    }),
    items: t.field({
      type: QueueItemConnection,
      nullable: true,
      args: pageArguments(t.arg),
      resolve: ({ player }, args, context) =>
        paged(args, async (page) => {
          const slice = await player.queue.items(page, context);
          return { ...slice, entries: slice.entries.map(({ index, item }) => ({ index, item: { ...item, player } })) };
        }),
    }),
  }),
});

builder.objectField(PlayerType, "queue", (t) => t.field({ type: QueueType, resolve: (player) => ({ player }) }));

builder.subscriptionField("queue", (t) =>
  t.field({
    type: QueueType,
    nullable: true,
    description: "One player's queue, live.",
    args: { player: t.arg.id() },
    subscribe: live,
    resolve: (_live, { player }, context) => ({ player: playerOf(context, player) }),
  }),
);

function onQueue<Args extends { player: string; ifVersion?: string | null | undefined }>(
  act: (edit: Edit, args: Args, context: Context) => Promise<void>,
): (root: unknown, args: Args, context: Context, info: GraphQLResolveInfo) => Promise<{ player: Player }> {
  const resolve = onPlayer<Args>((player, args, context) =>
    act({ player, caller: context, ifVersion: args.ifVersion }, args, context),
  );
  return async (...request) => ({ player: await resolve(...request) });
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
