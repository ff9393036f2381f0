import * as z from "zod/mini";

export const FORMAT_NAME = "heos-graphql recording";
export const FORMAT_VERSION = 1;
export const MAX_RECORDING_BYTES = 64 * 1024 * 1024;
/** Real frames have five levels. A far deeper one would overflow the stack of whatever walks it. */
export const MAX_FRAME_DEPTH = 16;
/** A day, which is also far below what a timer can hold. */
export const MAX_DELAY_MS = 24 * 60 * 60 * 1000;

// Objects are loose, so that a later release can add to the file, such as another protocol beside `cli`.

/** One line from the speaker: `frame` if it was a JSON object, and `text` otherwise. */
const line = z
  .looseObject({
    ms: z.number().check(z.gte(0), z.lte(MAX_DELAY_MS)),
    frame: z.optional(z.record(z.string(), z.unknown())),
    text: z.optional(z.string().check(z.refine((text) => !text.includes("\r\n"), "expected a single line"))),
  })
  .check(z.refine(({ frame, text }) => (frame === undefined) !== (text === undefined), "expected a frame or a text"));

const exchange = z.looseObject({
  command: z.string().check(z.startsWith("heos://")),
  replies: z.array(line),
  /** What happened in place of a final reply. */
  unanswered: z.optional(z.enum(["silence", "closed"])),
});

export const recordingSchema = z.looseObject({
  format: z.literal(FORMAT_NAME),
  version: z.literal(FORMAT_VERSION),
  recordedWith: z.optional(z.string()),
  cli: z.looseObject({ exchanges: z.array(exchange), events: z.array(line) }),
});

export type RecordedLine = z.infer<typeof line>;
export type RecordedExchange = z.infer<typeof exchange>;
export type Recording = z.infer<typeof recordingSchema>;

/** Indented for people to read, unless that would take the file near the size that cannot be opened. */
export function formatRecording(recording: Recording): string {
  const indented = JSON.stringify(recording, null, 2);
  return `${Buffer.byteLength(indented) <= MAX_RECORDING_BYTES / 2 ? indented : JSON.stringify(recording)}\n`;
}
