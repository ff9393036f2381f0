import type { LineOut, LineOutControl, Network, PlayerInfo } from "../heos/protocol/commands/player.ts";
import type { Player } from "../heos/state/player.ts";
import { live, liveFeed } from "../reactive/live.ts";
import { enumOf, NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { playerOf } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

const NetworkType = enumOf<Network>("Network", "How a player is connected.", {
  WIRED: null,
  WIFI: null,
  UNKNOWN: null,
});

const LineOutType = enumOf<LineOut>("LineOut", "Whether a player's line output follows its volume.", {
  VARIABLE: null,
  FIXED: null,
});

const LineOutControlType = enumOf<LineOutControl>(
  "LineOutControl",
  "How a player with a fixed line output controls the amplifier behind it.",
  { NONE: null, INFRARED: null, TRIGGER: null, NETWORK: null },
);

function info<Key extends keyof PlayerInfo>(
  key: Key,
): (player: Player, _: unknown, context: Context) => PlayerInfo[Key] {
  return (player, _, context) => context.read(player.info)[key];
}

PlayerType.implement({
  description: "A speaker, a receiver, or one zone of an amplifier: a room.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.exposeID("id", { description: "Where the player has a serial number, this outlasts a change of `pid`." }),
    pid: t.int({ description: "The HEOS player id.", resolve: info("pid") }),
    name: t.string({ resolve: info("name") }),
    online: t.boolean({
      description: "False while the player is missing from the system or the server is disconnected.",
      resolve: (player, _, context) => context.heos.house.isOnline(player, context),
    }),
    model: t.string({ nullable: true, resolve: info("model") }),
    firmware: t.string({ nullable: true, resolve: info("firmware") }),
    serial: t.string({ nullable: true, resolve: info("serial") }),
    ip: t.string({ nullable: true, resolve: info("ip") }),
    network: t.field({ type: NetworkType, resolve: info("network") }),
    lineOut: t.field({ type: LineOutType, nullable: true, resolve: info("lineOut") }),
    lineOutControl: t.field({ type: LineOutControlType, nullable: true, resolve: info("lineOutControl") }),
    updateAvailable: t.boolean({
      nullable: true,
      description: "Whether there is new firmware. Asks the speaker, once a minute at most.",
      resolve: (player, _, context) => context.heos.deviceCommands.updateAvailable(player, context),
    }),
  }),
});

builder.queryFields((t) => ({
  players: t.field({
    type: [PlayerType],
    description: "Sorted by name, offline ones included. UNAVAILABLE until a speaker has answered for the first time.",
    resolve: (_root, _, context) => context.heos.house.playerRegistry.all(context),
  }),
  player: t.field({
    type: PlayerType,
    nullable: true,
    description: "One player, by id, name or pid.",
    args: { id: t.arg.id() },
    resolve: (_root, { id }, context) => context.heos.house.playerRegistry.find(id, context),
  }),
}));

builder.subscriptionFields((t) => ({
  players: t.field({
    type: [PlayerType],
    description: "All players, live.",
    subscribe: live,
    resolve: (_live, _, context) => context.heos.house.playerRegistry.all(context),
  }),
  player: t.field({
    type: PlayerType,
    nullable: true,
    description: "One player, live.",
    args: { id: t.arg.id() },
    subscribe: live,
    resolve: (_live, { id }, context) => playerOf(context, id),
  }),
  playerChanged: t.field({
    type: PlayerType,
    description: "Each player once, then only the player that changed. Made for normalised client caches.",
    subscribe: (_root, _, { heos }) => liveFeed(heos.house.playerRegistry.published),
    resolve: ({ subject }) => subject,
  }),
}));
