import type { ReceiverInput } from "../heos/device/receiver/inputs.ts";
import type { ReceiverZone } from "../heos/device/receiver/receiver-zones.ts";
import { NodeType } from "./base-types.ts";
import { builder } from "./builder.ts";
import { playerOf } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

const ReceiverInputType = builder.objectRef<ReceiverInput>("ReceiverInput").implement({
  description: "An input of a receiver's zone.",
  fields: (t) => ({
    code: t.exposeString("code", { description: "Such as MPLAY. NET is HEOS, and SOURCE follows the main zone." }),
    name: t.exposeString("name", { description: "The owner's name for it." }),
  }),
});

const ReceiverZoneType = builder.objectRef<ReceiverZone>("ReceiverZone").implement({
  description:
    "One zone of an AV receiver. The receiver is one player, which is heard in each zone whose input is NET.",
  interfaces: [NodeType],
  fields: (t) => ({
    id: t.exposeID("id"),
    player: t.expose("player", { type: PlayerType }),
    number: t.exposeInt("number", { description: "1 is the main zone." }),
    poweredOn: t.exposeBoolean("poweredOn"),
    volumeDb: t.exposeFloat("volumeDb", {
      nullable: true,
      description: "From -80. It is not the player's `volume`: nobody has measured how the two relate.",
    }),
    maxVolumeDb: t.exposeFloat("maxVolumeDb", {
      nullable: true,
      description: "The limit that is set on the receiver, or else the end of its scale. Null where it does not tell.",
    }),
    muted: t.exposeBoolean("muted", { nullable: true }),
    input: t.expose("input", { type: ReceiverInputType, nullable: true }),
    inputs: t.expose("inputs", { type: [ReceiverInputType], description: "Without those that the owner has hidden." }),
    soundMode: t.exposeString("soundMode", {
      nullable: true,
      description: "As the receiver words it, which depends on the signal. Main zone only.",
    }),
    soundModes: t.exposeStringList("soundModes", {
      description: "What `updateZone` takes as `soundMode`. The receiver reports them in other words. Main zone only.",
    }),
  }),
});

const ReceiverZoneInput = builder.inputType("ReceiverZoneInput", {
  description: "Changes to a receiver's zone. An omitted field is left as it is.",
  fields: (t) => ({
    poweredOn: t.boolean({
      required: false,
      description: "A zone that is off takes other changes only with true here.",
    }),
    volumeDb: t.float({
      required: false,
      description:
        "From -80 to `maxVolumeDb`, rounded down to the receiver's step. It cannot go up while the player has a volume limit.",
    }),
    muted: t.boolean({ required: false }),
    input: t.string({ required: false, description: "The code or the name of one of `inputs`." }),
    soundMode: t.string({ required: false, description: "One of `soundModes`, in any letter case." }),
  }),
});

builder.objectField(PlayerType, "zones", (t) =>
  t.field({
    type: [ReceiverZoneType],
    nullable: true,
    description:
      "Empty for anything but a receiver, and null where the device does not answer. " +
      "A change made elsewhere shows within 10 seconds.",
    resolve: (player, _, context) => context.heos.receiverZones.of(player, context),
  }),
);

builder.mutationField("updateZone", (t) =>
  t.field({
    type: ReceiverZoneType,
    nullable: true,
    description:
      "Changes one zone of a receiver, and leaves the others alone. Nothing is sent if one of the changes is wrong.",
    args: { player: t.arg.id(), zone: t.arg.int({ defaultValue: 1 }), changes: t.arg({ type: ReceiverZoneInput }) },
    resolve: (_root, { player: reference, zone: number, changes }, context, info) => {
      const player = playerOf(context, reference);
      const hasVolumeLimit = (): boolean => context.routines.volumeLimits.of(player, context) !== null;
      return context.heos.receiverZones.update(
        { player, number, changes, hasVolumeLimit },
        context,
        context.reporter(info),
      );
    },
  }),
);
