import * as z from "zod/mini";

export const FORMAT_NAME = "heos-graphql recording";
export const FORMAT_VERSION = 1;
export const MAX_RECORDING_BYTES = 64 * 1024 * 1024;
/** Real frames have five levels. A far deeper one would overflow the stack of whatever walks it. */
export const MAX_FRAME_DEPTH = 16;
/** A day, which is also far below what a timer can hold. */
export const MAX_DELAY_MS = 24 * 60 * 60 * 1000;
/** Twice what HEOS itself allows. Each takes a port in a replay. */
const MAX_DEVICES = 128;

// Objects are loose, so that a later release can add to the file.

const delay = z.number().check(z.gte(0), z.lte(MAX_DELAY_MS));

/** One line from the speaker: `frame` if it was a JSON object, and `text` otherwise. */
const line = z
  .looseObject({
    ms: delay,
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

/** One request to a device's UPnP port or receiver interface. */
const request = z.looseObject({
  path: z.string(),
  /** The SOAP action, if it is one. Any other POST has its `body` instead. */
  action: z.optional(z.string()),
  body: z.optional(z.string()),
  ms: delay,
  /** Left out if none came. */
  reply: z.optional(z.looseObject({ status: z.int().check(z.gte(100), z.lte(999)), body: z.string() })),
});

const device = z.looseObject({ pid: z.number(), requests: z.array(request) });

export const recordingSchema = z.looseObject({
  format: z.literal(FORMAT_NAME),
  version: z.literal(FORMAT_VERSION),
  recordedWith: z.optional(z.string()),
  cli: z.looseObject({ exchanges: z.array(exchange), events: z.array(line) }),
  devices: z.optional(z.array(device).check(z.maxLength(MAX_DEVICES))),
});

export type RecordedLine = z.infer<typeof line>;
export type RecordedExchange = z.infer<typeof exchange>;
export type RecordedRequest = z.infer<typeof request>;
export type RecordedDevice = z.infer<typeof device>;
export type Recording = z.infer<typeof recordingSchema>;

/** Indented for people to read, unless that would take the file near the size that cannot be opened. */
export function formatRecording(recording: Recording): string {
  const indented = JSON.stringify(recording, null, 2);
  return `${Buffer.byteLength(indented) <= MAX_RECORDING_BYTES / 2 ? indented : JSON.stringify(recording)}\n`;
}
