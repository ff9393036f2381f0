import * as z from "zod/mini";
import { parseJsonFile } from "../../platform/json-file.ts";
import { WEEKDAYS } from "../schedules/times.ts";

const FORMAT_VERSION = 1;

// Objects allow unknown fields, so that a save keeps whatever a later release or a person has added to the file.

const level = z.int().check(z.gte(0), z.lte(100));
/** People write a space for the "T", which RFC 3339 allows. */
const instant = z.pipe(
  z.string().check(z.overwrite((text: string) => text.replace(" ", "T"))),
  z.iso.datetime({ offset: true }),
);

/** The name is a fallback for a player whose id has changed, which can happen if it has no serial number. */
const playerReference = z.looseObject({ id: z.string(), name: z.string() });

const title = z.nullable(z.string());
/** A container or a station, as the speaker takes it. */
const mediaReference = z.looseObject({ sourceId: z.int32(), id: z.string() });
const position = z.int().check(z.gte(1));

/** Enough to play something again later. */
const bookmark = z.discriminatedUnion("kind", [
  z.looseObject({
    kind: z.literal("TRACK"),
    title,
    mediaId: z.nullable(z.string()),
    queuePosition: position,
    sourceId: z.optional(z.int32()),
    albumId: z.optional(z.string()),
    /** Where to get the track once it has left the queue. */
    container: z.optional(mediaReference),
    isUrl: z.optional(z.boolean()),
    /** Known only for a URL that this server started. */
    url: z.optional(z.string()),
    /** For a URL: as long as the queue has this version, the entry at `queuePosition` is still that URL. */
    queueVersion: z.optional(z.string()),
    /** How far the track had played. */
    positionMs: z.optional(z.number().check(z.gte(0))),
  }),
  z.looseObject({
    kind: z.literal("STATION"),
    title,
    mediaId: z.string(),
    sourceId: z.int32(),
    /** The station that was started. `mediaId` may be the id of the track on air instead. */
    station: z.optional(mediaReference),
  }),
  z.looseObject({ kind: z.literal("INPUT"), title, mediaId: z.string() }),
]);

const repeat = z.nullable(z.enum(["OFF", "ALL", "ONE"]));

const scenePlayer = z.looseObject({
  player: playerReference,
  /** Leader first, and empty for a player that is alone. A member that is not in the scene has its level here. */
  group: z.array(z.extend(playerReference, { level: z.optional(level) })),
  volume: z.nullable(level),
  muted: z.nullable(z.boolean()),
  repeat,
  shuffle: z.nullable(z.boolean()),
  playing: z.boolean(),
  nowPlaying: z.nullable(bookmark),
});

const scene = z.looseObject({
  name: z.string().check(z.minLength(1)),
  savedAt: instant,
  players: z.array(scenePlayer),
});

const playerLevel = z.looseObject({ player: playerReference, level });

const sleepTimer = z.looseObject({
  player: playerReference,
  /** Shows after a restart that the clock has been set back. */
  setAt: z.optional(instant),
  fadesAt: instant,
  endsAt: instant,
  /** Present once the fade has begun. Only the first release fills it; the volumes are in `undo` now. */
  volumesBeforeFade: z.optional(z.array(playerLevel)),
});

/** The time and the zone are checked when they are used, so that a wrong one costs only its own schedule. */
const schedule = z.looseObject({
  name: z.string().check(z.minLength(1)),
  /** A scene's name. */
  scene: z.string(),
  time: z.string(),
  timeZone: z.string(),
  days: z.array(z.enum(WEEKDAYS)),
  fadeInSeconds: z.number().check(z.gte(0)),
  stopAfterMinutes: z.nullable(z.number().check(z.gt(0))),
  enabled: z.boolean(),
  savedAt: instant,
  /** When its last run was due, and when that run began. */
  lastRunFor: z.optional(instant),
  lastRunAt: z.optional(instant),
  /** From the start of a run until its scene is applied. */
  isRunning: z.optional(z.boolean()),
  /** When a server last found that it was too late to run it. */
  lastMissedAt: z.optional(instant),
  problem: z.nullish(z.string()),
});

const trigger = z.looseObject({
  name: z.string().check(z.minLength(1)),
  mutation: z.string(),
  /** SHA-256, in hex. */
  pathHash: z.string(),
  savedAt: instant,
  lastRunAt: z.optional(instant),
  problem: z.nullish(z.string()),
});

const volumeUndo = z.object({
  kind: z.literal("VOLUME"),
  player: playerReference,
  volume: z.nullable(level),
  muted: z.nullable(z.boolean()),
  /** The values that the server may have set. If the room has any other, somebody has changed it since. */
  leftAt: z.object({ volume: z.array(level), muted: z.array(z.boolean()) }),
});

const clipEntry = z.object({ position, title, mediaId: z.nullable(z.string()) });

const announcementUndo = z.object({
  kind: z.literal("ANNOUNCEMENT"),
  player: playerReference,
  group: z.array(playerReference),
  /** From "SENT" until "REMOVED", the clip may be in the queue. */
  stage: z.enum(["PREPARED", "SENT", "REMOVED"]),
  /** Null until the clip has been seen. */
  clip: z.nullable(clipEntry),
  playState: z.enum(["PLAYING", "PAUSED", "STOPPED"]),
  nowPlaying: z.nullable(bookmark),
  /** Null where the announcement leaves it alone. */
  repeat,
  shuffle: z.nullable(z.boolean()),
  /** The players of the group that were in standby. */
  standby: z.optional(z.array(z.object({ player: playerReference, kind: z.enum(["DEVICE", "MAIN_ZONE"]) }))),
});

/** When an entry was written, and by which run of which process. */
const stamp = { at: instant, server: z.object({ run: z.string(), host: z.string(), pid: z.int().check(z.gte(1)) }) };
const storedUndo = z.discriminatedUnion("kind", [z.extend(volumeUndo, stamp), z.extend(announcementUndo, stamp)]);

const contents = z.looseObject({
  version: z.literal(FORMAT_VERSION),
  scenes: z.array(scene),
  volumeLimits: z.array(playerLevel),
  sleepTimers: z.array(sleepTimer),
  schedules: z.optional(z.array(schedule)),
  triggers: z.optional(z.array(trigger)),
  undo: z.optional(z.array(storedUndo)),
});

export type PlayerReference = z.infer<typeof playerReference>;
export type PlayerLevel = z.infer<typeof playerLevel>;
export type MediaReference = z.infer<typeof mediaReference>;
export type Bookmark = z.infer<typeof bookmark>;
export type ClipEntry = z.infer<typeof clipEntry>;
export type VolumeUndo = z.infer<typeof volumeUndo>;
export type AnnouncementUndo = z.infer<typeof announcementUndo>;
export type Undo = VolumeUndo | AnnouncementUndo;
export type StoredUndo = z.infer<typeof storedUndo>;
export type ScenePlayer = z.infer<typeof scenePlayer>;
export type StoredScene = z.infer<typeof scene>;
export type SleepTimer = z.infer<typeof sleepTimer>;
export type StoredSchedule = z.infer<typeof schedule>;
export type StoredTrigger = z.infer<typeof trigger>;
export type Contents = z.infer<typeof contents>;

/** Throws an error whose message completes "The file …". */
export function parseContents(bytes: Uint8Array): Contents {
  const json = parseJsonFile(bytes);
  const version = typeof json === "object" && json !== null && "version" in json ? json.version : undefined;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new Error(
      `has format version ${version}, from a newer heos-graphql; this one reads version ${FORMAT_VERSION}`,
    );
  }
  const result = contents.safeParse(json, { error: z.locales.en().localeError });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new Error(`is damaged (at ${issue?.path.join(".") || "the top"}: ${issue?.message})`);
}
