import type { ObjectFieldsShape } from "@pothos/core";
import type { EventKind } from "../heos/protocol/events.ts";
import { eventFeed, subjectOf } from "../heos/state/event-feed.ts";
import { type HouseEvent, progressOf } from "../heos/state/house-events.ts";
import { enumOf } from "./base-types.ts";
import { builder, type SchemaTypes } from "./builder.ts";
import { ProgressType } from "./now-playing.ts";
import { PlayStateType, RepeatModeType } from "./playback.ts";
import { GroupType, PlayerType } from "./refs.ts";
import { AccountType } from "./system.ts";

const MEANINGS: Readonly<Record<EventKind, string>> = {
  SOURCES_CHANGED: "The list of sources changed.",
  PLAYERS_CHANGED: "A player came, went or was renamed.",
  GROUPS_CHANGED: "A group was made, changed or dissolved.",
  PLAY_STATE_CHANGED: "A player started, paused or stopped.",
  NOW_PLAYING_CHANGED: "A player loaded other media.",
  PROGRESS: "A player reported its position, as it does about every five seconds while playing.",
  PLAYBACK_ERROR: "A player could not play something.",
  QUEUE_CHANGED: "A player's queue changed.",
  VOLUME_CHANGED: "A player's volume or mute changed.",
  REPEAT_CHANGED: "A player's repeat mode changed.",
  SHUFFLE_CHANGED: "A player's shuffle mode changed.",
  GROUP_VOLUME_CHANGED: "A group's volume or mute changed.",
  ACCOUNT_CHANGED: "The speakers were signed in or out.",
};

const EventKindType = enumOf<EventKind>("EventKind", "One per HEOS event.", MEANINGS);

/** For example, turns VOLUME_CHANGED into VolumeChangedEvent. */
function typeNameOf(kind: EventKind): string {
  return `${kind.toLowerCase().replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}Event`;
}

const EventType = builder.interfaceRef<HouseEvent>("Event").implement({
  description: "A HEOS change event. Its own fields hold what it said; `player` and `group` show the present.",
  resolveType: ({ kind }) => typeNameOf(kind),
  fields: (t) => ({
    kind: t.expose("kind", { type: EventKindType }),
    at: t.expose("at", { type: "DateTime", description: "When it reached the server." }),
  }),
});

const PlayerEventType = builder.interfaceRef<HouseEvent>("PlayerEvent").implement({
  description: "An event about one player.",
  interfaces: [EventType],
  resolveType: ({ kind }) => typeNameOf(kind),
  fields: (t) => ({
    player: t.field({
      type: PlayerType,
      nullable: true,
      description: "Null if it is not known yet.",
      resolve: subjectOf,
    }),
  }),
});

type OwnFields<Kind extends EventKind> = ObjectFieldsShape<SchemaTypes, HouseEvent<Kind>>;

function defineEvent<Kind extends EventKind>(
  kind: Kind,
  about: "house" | "player",
  fields: OwnFields<Kind> = () => ({}),
): void {
  const ref = builder.objectRef<HouseEvent>(typeNameOf(kind)).implement({
    description: MEANINGS[kind],
    interfaces: about === "player" ? [EventType, PlayerEventType] : [EventType],
  });
  // `resolveType` gives this type the events of its own kind only.
  builder.objectFields(ref, fields as OwnFields<EventKind>);
}

defineEvent("SOURCES_CHANGED", "house");
defineEvent("PLAYERS_CHANGED", "house");
defineEvent("GROUPS_CHANGED", "house");
defineEvent("ACCOUNT_CHANGED", "house", (t) => ({
  account: t.field({
    type: AccountType,
    nullable: true,
    description: "Null if signed out.",
    resolve: ({ username }) => username,
  }),
}));
defineEvent("GROUP_VOLUME_CHANGED", "house", (t) => ({
  group: t.expose("group", { type: GroupType, nullable: true }),
  volume: t.exposeInt("volume"),
  muted: t.exposeBoolean("muted"),
}));
defineEvent("PLAY_STATE_CHANGED", "player", (t) => ({ playState: t.expose("playState", { type: PlayStateType }) }));
defineEvent("NOW_PLAYING_CHANGED", "player");
defineEvent("PROGRESS", "player", (t) => ({ progress: t.field({ type: ProgressType, resolve: progressOf }) }));
defineEvent("PLAYBACK_ERROR", "player", (t) => ({
  message: t.exposeString("message", { description: "For display." }),
}));
defineEvent("QUEUE_CHANGED", "player");
defineEvent("VOLUME_CHANGED", "player", (t) => ({ volume: t.exposeInt("volume"), muted: t.exposeBoolean("muted") }));
defineEvent("REPEAT_CHANGED", "player", (t) => ({ repeat: t.expose("repeat", { type: RepeatModeType }) }));
defineEvent("SHUFFLE_CHANGED", "player", (t) => ({ shuffle: t.exposeBoolean("shuffle") }));

builder.subscriptionField("events", (t) =>
  t.field({
    type: EventType,
    description:
      "HEOS change events, in order, none skipped. A client too slow for that gets LIMIT_EXCEEDED and the end.",
    args: {
      player: t.arg.id({ required: false, description: "Only the events about this player." }),
      kinds: t.arg({ type: [EventKindType], required: false }),
    },
    subscribe: (_root, filter, { heos }) => eventFeed(heos.house, filter),
    resolve: (event) => event,
  }),
);
