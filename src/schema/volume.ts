import type { ObjectFieldsShape } from "@pothos/core";
import type { VolumeState } from "../heos/state/volume-state.ts";
import { builder, type SchemaTypes } from "./builder.ts";
import { onGroup, onPlayer } from "./lookup.ts";
import { GroupType, PlayerType } from "./refs.ts";

function volumeFields<Owner extends { readonly volumeState: VolumeState }>(): ObjectFieldsShape<SchemaTypes, Owner> {
  return (t) => ({
    volume: t.int({
      nullable: true,
      description: "From 0 to 100.",
      resolve: ({ volumeState }, _, context) => volumeState.current(volumeState.volume, context),
    }),
    muted: t.boolean({
      nullable: true,
      resolve: ({ volumeState }, _, context) => volumeState.current(volumeState.muted, context),
    }),
  });
}

builder.objectFields(PlayerType, volumeFields());
builder.objectFields(GroupType, volumeFields());

builder.mutationFields((t) => ({
  setVolume: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Sets the volume, from 0 to 100. Of calls that pile up for one player, as from a slider, " +
      "only the newest is sent. All of them resolve. A device with a highest volume of its own ends there.",
    args: { player: t.arg.id(), level: t.arg.int() },
    resolve: onPlayer((player, { level }, context) => context.routines.playerVolume.set(player, level, context)),
  }),
  adjustVolume: t.field({
    type: PlayerType,
    nullable: true,
    description: "Turns the volume up or down. `by` may be any size; the result stops at the ends.",
    args: { player: t.arg.id(), by: t.arg.int() },
    resolve: onPlayer((player, { by }, context) => context.routines.playerVolume.adjust(player, by, context)),
  }),
  setMuted: t.field({
    type: PlayerType,
    nullable: true,
    description: "Mutes or unmutes a player.",
    args: { player: t.arg.id(), muted: t.arg.boolean() },
    resolve: onPlayer((player, { muted }, context) => context.routines.playerVolume.setMuted(player, muted, context)),
  }),
  toggleMuted: t.field({
    type: PlayerType,
    nullable: true,
    description: "Mutes a player, or unmutes one that is muted.",
    args: { player: t.arg.id() },
    resolve: onPlayer((player, _, context) => context.routines.playerVolume.toggleMuted(player, context)),
  }),
  setGroupVolume: t.field({
    type: GroupType,
    nullable: true,
    description:
      "As `setVolume`, for a group. Its players keep their balance by any path, until one of them is changed by itself.",
    args: { group: t.arg.id(), level: t.arg.int() },
    resolve: onGroup((group, { level }, context) => context.routines.groupVolume.set(group, level, context)),
  }),
  adjustGroupVolume: t.field({
    type: GroupType,
    nullable: true,
    description: "As `adjustVolume`, for a group.",
    args: { group: t.arg.id(), by: t.arg.int() },
    resolve: onGroup((group, { by }, context) => context.routines.groupVolume.adjust(group, by, context)),
  }),
  setGroupMuted: t.field({
    type: GroupType,
    nullable: true,
    description: "Mutes or unmutes every player of a group.",
    args: { group: t.arg.id(), muted: t.arg.boolean() },
    resolve: onGroup((group, { muted }, context) => context.routines.groupVolume.setMuted(group, muted, context)),
  }),
  toggleGroupMuted: t.field({
    type: GroupType,
    nullable: true,
    description: "As `toggleMuted`, for a group.",
    args: { group: t.arg.id() },
    resolve: onGroup((group, _, context) => context.routines.groupVolume.toggleMuted(group, context)),
  }),
}));
