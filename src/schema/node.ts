import { Failure } from "../errors/failure.ts";
import { queueOf } from "../heos/state/player-queue.ts";
import { decodeId, wrongType } from "../ids/encoding.ts";
import { NodeType, type Typed } from "./base-types.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";

async function findNode(id: string, context: Context): Promise<Typed | null> {
  const { heos, routines } = context;
  const { type, parts } = decodeId(id) ?? {};
  switch (type) {
    case undefined:
      return null;
    case "Player":
      return heos.house.playerRegistry.find(id, context);
    case "Group":
      return heos.house.groups.find(id, context);
    case "Queue": {
      const player = heos.house.playerRegistry.find(String(parts?.[0]), context);
      return player && queueOf(player);
    }
    case "Source":
      return heos.sources.find(id, context);
    case "Container":
      return heos.mediaIds.container(id, context);
    case "Scene":
      return routines.scenes.list.find(id);
    case "Schedule":
      return routines.schedules.list.find(id);
    case "Trigger":
      if (context.scope !== "admin")
        throw new Failure("FORBIDDEN", `A token with the ${context.scope} scope cannot read triggers.`);
      return routines.triggers.list.find(id);
    case "ReceiverZone":
      return heos.receiverZones.find(id, context);
    default:
      throw wrongType(id, type, "a Player, Group, Queue, Source, Container, Scene, Schedule, Trigger or ReceiverZone");
  }
}

builder.queryFields((t) => ({
  node: t.field({
    type: NodeType,
    nullable: true,
    description: "A player, group, queue, source, container, scene, schedule, trigger or receiver zone, by its id.",
    args: { id: t.arg.id() },
    resolve: (_root, { id }, context) => findNode(id, context),
  }),
  nodes: t.field({
    type: [NodeType],
    nullable: { list: false, items: true },
    description: "As `node`, for each of several ids.",
    args: { ids: t.arg.idList() },
    resolve: (_root, { ids }, context) => ids.map((id) => findNode(id, context)),
  }),
}));
