import { pauseAll, togglePlay } from "../heos/controls/play-pause.ts";
import type { Control, PlayState, RepeatMode } from "../heos/protocol/playback.ts";
import { controlsFor } from "../heos/protocol/source-traits.ts";
import { enumOf } from "./base-types.ts";
import { builder } from "./builder.ts";
import { onPlayer } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

export const PlayStateType = enumOf<PlayState>("PlayState", "Whether a player is playing.", {
  PLAYING: null,
  PAUSED: null,
  STOPPED: null,
  UNKNOWN: "Not read yet, or between two streams.",
});

export const RepeatModeType = enumOf<RepeatMode>("RepeatMode", "What a player repeats.", {
  OFF: null,
  ALL: "The whole queue.",
  ONE: "The present track.",
});

const ControlType = enumOf<Control>("Control", "A transport control.", {
  PLAY: null,
  PAUSE: null,
  STOP: null,
  NEXT: null,
  PREVIOUS: null,
});

builder.objectFields(PlayerType, (t) => ({
  playState: t.field({
    type: PlayStateType,
    resolve: ({ playState }, _, context) => context.read(playState) ?? "UNKNOWN",
  }),
  repeat: t.field({ type: RepeatModeType, nullable: true, resolve: ({ repeat }, _, context) => context.read(repeat) }),
  shuffle: t.boolean({ nullable: true, resolve: ({ shuffle }, _, context) => context.read(shuffle) }),
  controls: t.field({
    type: [ControlType],
    description: "The transport controls that the present source and media type allow.",
    resolve: ({ nowPlaying }, _, context) => controlsFor(context.read(nowPlaying)),
  }),
}));

builder.mutationFields((t) => {
  const ofPlayer = { type: PlayerType, nullable: true, args: { player: t.arg.id() } } as const;
  return {
    play: t.field({
      ...ofPlayer,
      description:
        "Starts or resumes what is loaded. Like all transport controls, it acts on the player's whole group.",
      resolve: onPlayer((player, _, context) => context.heos.playback.setState(player, "PLAYING", context)),
    }),
    pause: t.field({
      ...ofPlayer,
      description: "Pauses, where `controls` offers that.",
      resolve: onPlayer((player, _, context) => context.heos.playback.setState(player, "PAUSED", context)),
    }),
    stop: t.field({
      ...ofPlayer,
      description: "Stops playing.",
      resolve: onPlayer((player, _, context) => context.heos.playback.setState(player, "STOPPED", context)),
    }),
    togglePlay: t.field({
      ...ofPlayer,
      description: "Pauses what plays, or stops it where it cannot pause. Otherwise it plays.",
      resolve: onPlayer((player, _, context) => togglePlay(context.heos, player, context)),
    }),
    pauseAll: t.field({
      type: [PlayerType],
      nullable: true,
      description:
        "Pauses every room, and stops those that cannot pause. Returns the players that were playing. " +
        "A room that could not be silenced is an error beside the result.",
      resolve: (_root, _, context, info) => pauseAll(context.heos, context, context.reporter(info)),
    }),
    playNext: t.field({
      ...ofPlayer,
      description: "Skips to the next track.",
      resolve: onPlayer((player, _, context) => context.heos.playback.skip(player, "NEXT", context)),
    }),
    playPrevious: t.field({
      ...ofPlayer,
      description: "Goes back to the track before.",
      resolve: onPlayer((player, _, context) => context.heos.playback.skip(player, "PREVIOUS", context)),
    }),
    setPlayMode: t.field({
      ...ofPlayer,
      description: "Sets repeat and shuffle. An omitted argument is left as it is.",
      args: {
        player: t.arg.id(),
        repeat: t.arg({ type: RepeatModeType, required: false }),
        shuffle: t.arg.boolean({ required: false }),
      },
      resolve: onPlayer((player, { repeat = null, shuffle = null }, context) =>
        context.heos.playback.setMode(player, { repeat, shuffle }, context),
      ),
    }),
  };
});
