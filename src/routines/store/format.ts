import * as z from "zod/mini";
import { parseJsonFile } from "../../common/json-file.ts";

const FORMAT_VERSION = 1;

// Objects are loose, so that what a later release or a person adds to the file outlives a save by this one.

const level = z.int().check(z.gte(0), z.lte(100));
/** People write a space for the "T", which RFC 3339 allows. */
const instant = z.pipe(
  z.string().check(z.overwrite((text: string) => text.replace(" ", "T"))),
  z.iso.datetime({ offset: true }),
);

/** The name finds a player again whose id has changed, as that of one without a serial number can. */
const playerReference = z.looseObject({ id: z.string(), name: z.string() });

const title = z.nullable(z.string());
const bookmark = z.discriminatedUnion("kind", [
  z.looseObject({
    kind: z.literal("TRACK"),
    title,
    mediaId: z.nullable(z.string()),
    queuePosition: z.int().check(z.gte(1)),
  }),
  z.looseObject({ kind: z.literal("STATION"), title, mediaId: z.string(), sourceId: z.int32() }),
  z.looseObject({ kind: z.literal("INPUT"), title, mediaId: z.string() }),
]);

const scenePlayer = z.looseObject({
  player: playerReference,
  /** Leader first, and empty for a player that is alone. */
  group: z.array(playerReference),
  volume: z.nullable(level),
  muted: z.nullable(z.boolean()),
  repeat: z.nullable(z.enum(["OFF", "ALL", "ONE"])),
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
  fadesAt: instant,
  endsAt: instant,
  /** Written when the fade begins, so that a later run can put them back. */
  volumesBeforeFade: z.optional(z.array(playerLevel)),
});

const contents = z.looseObject({
  version: z.literal(FORMAT_VERSION),
  scenes: z.array(scene),
  volumeLimits: z.array(playerLevel),
  sleepTimers: z.array(sleepTimer),
});

export type PlayerReference = z.infer<typeof playerReference>;
export type ScenePlayer = z.infer<typeof scenePlayer>;
export type StoredScene = z.infer<typeof scene>;
export type SleepTimer = z.infer<typeof sleepTimer>;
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
