import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

builder.objectFields(PlayerType, (t) => ({
  volumeLimit: t.int({
    nullable: true,
    description: "The highest volume that this server allows. Null without a limit.",
    resolve: (player, _, context) => context.routines.volumeLimits.of(player, context),
  }),
  sleepsAt: t.field({
    type: "DateTime",
    nullable: true,
    description: "When the sleep timer ends. Null without one.",
    resolve: (player, _, context) => context.routines.sleepTimers.endsAt(player, context),
  }),
}));

builder.mutationFields((t) => ({
  fadeVolume: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Moves the volume gradually. Resolves when the fade has begun. Any other volume change on that player ends it.",
    args: { player: t.arg.id(), to: t.arg.int(), seconds: t.arg.float({ description: "From 0 to 86,400." }) },
    resolve: onPlayer((player, { to, seconds }, { routines }) => routines.fades.begin(player, to, seconds)),
  }),
  setSleepTimer: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Fades out, pauses, then puts the volume back, for the player's whole group. Survives a restart of the server.",
    args: { player: t.arg.id(), minutes: t.arg.float({ description: "More than 0, and 1,440 at most." }) },
    resolve: onPlayer((player, { minutes }, { routines }) => routines.sleepTimers.set(player, minutes)),
  }),
  cancelSleepTimer: t.field({
    type: PlayerType,
    nullable: true,
    description: "Cancels the sleep timer. If it is fading already, the volume goes back.",
    args: { player: t.arg.id() },
    resolve: onPlayer((player, _, { routines }) => routines.sleepTimers.cancel(player)),
  }),
  setVolumeLimit: t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Holds against this API, group volume and other controllers alike. Null lifts it. Needs the admin scope.",
    authScopes: { admin: true },
    args: { player: t.arg.id(), level: t.arg.int({ required: false }) },
    resolve: onPlayer((player, { level = null }, { routines }) => routines.volumeLimits.set(player, level)),
  }),
}));
