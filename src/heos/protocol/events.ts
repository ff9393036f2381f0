import { readAccount } from "./commands/system.ts";
import type { Frame, Message } from "./frames.ts";
import { type PlayState, type RepeatMode, readPlayState, readRepeat } from "./playback.ts";
import { flag, integer, level, milliseconds, text } from "./values.ts";

interface EventFields {
  SOURCES_CHANGED: object;
  PLAYERS_CHANGED: object;
  GROUPS_CHANGED: object;
  PLAY_STATE_CHANGED: { pid: number; playState: PlayState };
  NOW_PLAYING_CHANGED: { pid: number };
  /** A duration of 0 is unknown. */
  PROGRESS: { pid: number; positionMs: number; durationMs: number };
  PLAYBACK_ERROR: { pid: number; message: string };
  QUEUE_CHANGED: { pid: number };
  VOLUME_CHANGED: { pid: number; volume: number; muted: boolean };
  REPEAT_CHANGED: { pid: number; repeat: RepeatMode };
  SHUFFLE_CHANGED: { pid: number; shuffle: boolean };
  GROUP_VOLUME_CHANGED: { gid: number; volume: number; muted: boolean };
  ACCOUNT_CHANGED: { username: string | undefined };
}

export type EventKind = keyof EventFields;
export type HeosEvent<Kind extends EventKind = EventKind> = { [K in Kind]: { kind: K } & EventFields[K] }[Kind];

/** An event with a value missing or unreadable. It still tells whose state to read again. */
export interface GarbledEvent {
  readonly kind: "GARBLED";
  readonly pid: number | null;
}

type Reader<Kind extends EventKind> = (message: Message) => {
  [Field in keyof EventFields[Kind]]: EventFields[Kind][Field] | null;
};

const pid = (message: Message): { pid: number | null } => ({ pid: integer(message.pid) });
const volumeAndMute = (message: Message): { volume: number | null; muted: boolean | null } => ({
  volume: level(message.level),
  muted: flag(message.mute),
});

/** In an event's values, null means unreadable. */
function account(message: Message): { username: string | undefined | null } {
  const status = readAccount(message);
  return { username: status && (status.username ?? undefined) };
}

/** The last report of a track can run a little past its end. */
const MAX_OVERRUN_MS = 10_000;

function progress(message: Message): { positionMs: number | null; durationMs: number } {
  const positionMs = milliseconds(message.cur_pos);
  const durationMs = milliseconds(message.duration) ?? 0;
  const isPastEnd = durationMs > 0 && (positionMs ?? 0) > durationMs + MAX_OVERRUN_MS;
  return { positionMs: isPastEnd ? null : positionMs, durationMs };
}

const EVENTS: { readonly [Kind in EventKind]: readonly [name: string, read: Reader<Kind>] } = {
  SOURCES_CHANGED: ["sources_changed", () => ({})],
  PLAYERS_CHANGED: ["players_changed", () => ({})],
  GROUPS_CHANGED: ["groups_changed", () => ({})],
  PLAY_STATE_CHANGED: ["player_state_changed", (m) => ({ ...pid(m), playState: readPlayState(m.state) })],
  NOW_PLAYING_CHANGED: ["player_now_playing_changed", pid],
  PROGRESS: ["player_now_playing_progress", (m) => ({ ...pid(m), ...progress(m) })],
  PLAYBACK_ERROR: ["player_playback_error", (m) => ({ ...pid(m), message: text(m.error) ?? "Playback failed" })],
  QUEUE_CHANGED: ["player_queue_changed", pid],
  VOLUME_CHANGED: ["player_volume_changed", (m) => ({ ...pid(m), ...volumeAndMute(m) })],
  REPEAT_CHANGED: ["repeat_mode_changed", (m) => ({ ...pid(m), repeat: readRepeat(m.repeat) })],
  SHUFFLE_CHANGED: ["shuffle_mode_changed", (m) => ({ ...pid(m), shuffle: flag(m.shuffle) })],
  GROUP_VOLUME_CHANGED: ["group_volume_changed", (m) => ({ gid: integer(m.gid), ...volumeAndMute(m) })],
  ACCOUNT_CHANGED: ["user_changed", account],
};

export const EVENT_KINDS = Object.keys(EVENTS) as EventKind[];

const KINDS_BY_NAME = new Map(EVENT_KINDS.map((kind) => [`event/${EVENTS[kind][0]}`, kind]));

/** Null for an event that this table does not know. */
export function parseEvent({ name, message }: Frame): HeosEvent | GarbledEvent | null {
  const kind = KINDS_BY_NAME.get(name);
  if (!kind) return null;
  const values = EVENTS[kind][1](message);
  if (Object.values(values).includes(null)) return { kind: "GARBLED", pid: integer(message.pid ?? message.gid) };
  return { kind, ...values } as HeosEvent;
}
