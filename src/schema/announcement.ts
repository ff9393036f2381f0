import type { Clip } from "../routines/sounds/clips.ts";
import { builder } from "./builder.ts";
import { playersOf } from "./lookup.ts";
import { PlayerType } from "./refs.ts";

const ClipType = builder.objectRef<Clip>("Clip").implement({
  description: "A sound that comes with the server, or an audio file in the folder `clips` of its data folder.",
  fields: (t) => ({ name: t.exposeString("name", { description: "What `announce` takes as `clip`." }) }),
});

builder.queryField("clips", (t) =>
  t.field({
    type: [ClipType],
    description: "All clips, sorted by name.",
    resolve: (_root, _, context, info) => context.routines.clips.all(context.reporter(info)),
  }),
);

builder.mutationField("announce", (t) =>
  t.field({
    type: [PlayerType],
    nullable: true,
    description:
      "Plays a URL, a clip, a text, or a clip and then a text. It then restores what each player was doing, and " +
      "resolves after that. Overlapping calls take turns. A grouped player announces through its group. " +
      "A player that fails is an error beside the result.",
    args: {
      players: t.arg.idList({
        required: false,
        description: "By default every room that is online and not in standby.",
      }),
      url: t.arg.string({ required: false }),
      clip: t.arg.string({ required: false, description: 'A name from `clips`, such as "chime" or "doorbell".' }),
      text: t.arg.string({ required: false, description: "Up to 1,000 characters to speak." }),
      language: t.arg.string({ required: false, description: 'Of the text, such as "de" or "pt-BR".' }),
      volume: t.arg.int({ required: false, description: "By default each player keeps its own." }),
    },
    resolve: (_root, args, context, info) => {
      const { url = null, clip = null, text = null, language = null, volume = null } = args;
      const players = args.players ? playersOf(context, args.players) : null;
      const request = { players, url, clip, text, language, volume };
      return context.routines.announcer.announce(request, context, context.reporter(info));
    },
  }),
);
