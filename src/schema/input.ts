import type { QuickSelect } from "../heos/protocol/commands/player.ts";
import { builder } from "./builder.ts";
import { onPlayer, playerOf } from "./lookup.ts";
import { AudioInputType, MediaType, PlayerType } from "./refs.ts";

AudioInputType.implement({
  description: "A socket on a device, such as its aux or HDMI input. Other players can play it too.",
  interfaces: [MediaType],
  fields: (t) => ({
    code: t.exposeString("key", { description: "Such as `inputs/aux_in_1`." }),
    player: t.field({
      type: PlayerType,
      nullable: true,
      description: "The player that has the socket.",
      resolve: (input, _, context) => context.heos.deviceCommands.ownerOf(input, context),
    }),
  }),
});

const QuickSelectType = builder.objectRef<QuickSelect>("QuickSelect").implement({
  description: "One of the buttons on which a receiver or sound bar stores a source.",
  fields: (t) => ({ slot: t.exposeInt("slot", { description: "From 1 to 6." }), name: t.exposeString("name") }),
});

builder.objectFields(PlayerType, (t) => ({
  inputs: t.field({
    type: [AudioInputType],
    nullable: true,
    description: "The sockets on this player's device.",
    resolve: (player, _, context) => context.heos.deviceCommands.inputs(player, context),
  }),
  quickSelects: t.field({
    type: [QuickSelectType],
    nullable: true,
    description: "Empty on devices that have none.",
    resolve: (player, _, context) => context.heos.deviceCommands.quickSelects(player, context),
  }),
}));

builder.mutationFields((t) => ({
  playInput: t.field({
    type: PlayerType,
    nullable: true,
    description: "Plays an input of this player, or of the player `from`.",
    args: {
      player: t.arg.id(),
      input: t.arg.string({
        description: "A code, with or without its prefix (`inputs/aux_in_1`, `aux_in_1`), or a name.",
      }),
      from: t.arg.id({ required: false }),
    },
    resolve: onPlayer((player, { input, from }, context) =>
      context.heos.deviceCommands.playInput(
        player,
        typeof from === "string" ? playerOf(context, from) : player,
        input,
        context,
      ),
    ),
  }),
  playQuickSelect: t.field({
    type: PlayerType,
    nullable: true,
    description: "Plays what is stored in a quick select.",
    args: { player: t.arg.id(), slot: t.arg.int() },
    resolve: onPlayer((player, { slot }, context) =>
      context.heos.deviceCommands.playQuickSelect(player, slot, context),
    ),
  }),
  saveQuickSelect: t.field({
    type: PlayerType,
    nullable: true,
    description: "Stores the present source in a quick select.",
    args: { player: t.arg.id(), slot: t.arg.int() },
    resolve: onPlayer((player, { slot }, context) =>
      context.heos.deviceCommands.saveQuickSelect(player, slot, context),
    ),
  }),
}));
