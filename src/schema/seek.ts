import type { AudioFormat } from "../heos/device/upnp/track.ts";
import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { NowPlayingType } from "./now-playing.ts";
import { PlayerType } from "./refs.ts";

const AudioFormatType = builder.objectRef<AudioFormat>("AudioFormat").implement({
  description: "How the audio is encoded. A field is null where the device does not tell.",
  fields: (t) => ({
    codec: t.exposeString("codec", { nullable: true, description: "Such as FLAC or AAC." }),
    sampleRateHz: t.exposeInt("sampleRateHz", { nullable: true }),
    bitDepth: t.exposeInt("bitDepth", { nullable: true }),
    bitsPerSecond: t.exposeInt("bitsPerSecond", { nullable: true }),
  }),
});

builder.objectFields(NowPlayingType, (t) => ({
  seekable: t.boolean({
    nullable: true,
    description: "Whether `seek` is offered now. Null where the device's UPnP service does not answer.",
    resolve: ({ player }, _, context) => context.heos.deviceRegistry.track(player, "seekable", context),
  }),
  format: t.field({
    type: AudioFormatType,
    nullable: true,
    description: "Null where the device does not tell.",
    resolve: ({ player }, _, context) => context.heos.deviceRegistry.track(player, "format", context),
  }),
}));

builder.mutationField("seek", (t) =>
  t.field({
    type: PlayerType,
    nullable: true,
    description:
      "Moves to a position in the present track, to the second, for the player's whole group. See `seekable`.",
    args: { player: t.arg.id(), positionMs: t.arg.float() },
    resolve: onPlayer((player, { positionMs }, context) => context.heos.seekControl.seek(player, positionMs, context)),
  }),
);
