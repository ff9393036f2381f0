import { OperationTypeNode } from "graphql";
import { badInput, checkRange } from "../errors/validation.ts";
import { currentPositionOf, type ItemOfPlayer, type QueueRange, readQueueRange } from "../heos/state/player-queue.ts";
import { builder } from "./builder.ts";
import { decodeCursor } from "./cursors.ts";
import { imageArguments, resolveImageUrl } from "./images.ts";
import { checkPageSize, connectionOf, pageArguments } from "./pagination.ts";
import { QueueType } from "./refs.ts";

type Optional<T> = T | null | undefined;

interface RangeArguments {
  readonly first?: Optional<number>;
  readonly after?: Optional<string>;
  readonly last?: Optional<number>;
  readonly before?: Optional<string>;
  readonly from?: Optional<number>;
}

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
      resolve: ({ player, position }, _, context) => currentPositionOf(player, context) === position,
    }),
  }),
});

const QueueItemConnection = connectionOf<ItemOfPlayer>("QueueItem", QueueItemType);

/** Only a query's page gets joined to earlier ones. A subscription sends its page anew after each edit. */
function rangeOf({ first, after, last, before, from }: RangeArguments, operation: OperationTypeNode): QueueRange {
  if (typeof first === "number" && typeof last === "number") throw badInput("Give first or last, not both.");
  const start = typeof after === "string" ? decodeCursor("after", after) : null;
  const end = typeof before === "string" ? decodeCursor("before", before) : null;
  const position = checkRange("from", from ?? 1, 1);
  const fromEnd = typeof last === "number" || (end !== null && typeof first !== "number");
  return {
    start: start ? start.index + 1 : end ? 0 : position - 1,
    end: end?.index ?? null,
    size: fromEnd ? checkPageSize("last", last) : checkPageSize("first", first),
    fromEnd,
    versions: operation === OperationTypeNode.QUERY ? [start, end].flatMap((cursor) => cursor?.version ?? []) : [],
  };
}

builder.objectField(QueueType, "items", (t) =>
  t.field({
    type: QueueItemConnection,
    nullable: true,
    description:
      "In a query, a cursor from an earlier `version` is CONFLICT, since its page would skip or repeat items. " +
      "In a subscription, a cursor stands for its position, whatever is there now.",
    args: {
      ...pageArguments(t.arg),
      last: t.arg.int({ required: false, description: "In place of `first`, to count from `before` or from the end." }),
      before: t.arg.string({ required: false, description: "The `startCursor` of the page after." }),
      from: t.arg.int({
        required: false,
        description: "The position to begin at, from 1, for a list that opens in its middle. A cursor overrules it.",
      }),
    },
    resolve: ({ player }, args, context, info) =>
      readQueueRange(player, rangeOf(args, info.operation.operation), context),
  }),
);
