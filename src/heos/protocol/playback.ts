import type { Verbatim } from "./escaping.ts";
import { type OfferedOption, readOptions } from "./service-option-ids.ts";
import { type Fields, fields, imageUrl, integer, oneOf, ordinal, rawText, text } from "./values.ts";

export type PlayState = "PLAYING" | "PAUSED" | "STOPPED" | "UNKNOWN";
export type RepeatMode = "OFF" | "ALL" | "ONE";
export type Control = "PLAY" | "PAUSE" | "STOP" | "NEXT" | "PREVIOUS";
export type NowPlayingKind = "TRACK" | "STATION" | "INPUT" | "UNKNOWN";

export interface QueueEntry {
  readonly title: string | null;
  readonly artist: string | null;
  readonly album: string | null;
  readonly imageUrl: string | null;
  readonly mid: Verbatim | null;
  /** Whether this is a played URL. HEOS does not report the URL itself. */
  readonly isUrl: boolean;
}

export interface NowPlaying extends QueueEntry {
  readonly kind: NowPlayingKind;
  readonly station: string | null;
  readonly sid: number | null;
  readonly albumId: Verbatim | null;
  readonly queuePosition: number | null;
  readonly options: readonly OfferedOption[];
}

export const PLAY_STATE_WORDS = { PLAYING: "play", PAUSED: "pause", STOPPED: "stop" } as const;
export const REPEAT_WORDS: Readonly<Record<RepeatMode, string>> = { OFF: "off", ALL: "on_all", ONE: "on_one" };

/** Any other word is a state that this server does not know. No word at all says nothing, and gives null. */
export function readPlayState(value: unknown): PlayState | null {
  if (text(value) === null) return null;
  return oneOf<PlayState>({ play: "PLAYING", pause: "PAUSED", stop: "STOPPED" }, value) ?? "UNKNOWN";
}

export function readRepeat(value: unknown): RepeatMode | null {
  return oneOf<RepeatMode>({ off: "OFF", on_all: "ALL", on_one: "ONE" }, value);
}

export function readQueueEntry(entry: Fields): QueueEntry {
  return {
    title: text(entry.song),
    artist: text(entry.artist),
    album: text(entry.album),
    imageUrl: imageUrl(entry.image_url),
    mid: rawText(entry.mid),
    // A URL's title can change to the tags in its file, but its ids stay "1". AirPlay has those ids too, as a station.
    isUrl:
      entry.song === "Url Stream" ||
      (entry.type !== "station" && rawText(entry.mid) === "1" && rawText(entry.album_id) === "1"),
  };
}

/** Null when nothing is loaded, which speakers say with `{}` or with every text empty. */
export function readNowPlaying(payload: unknown, options: unknown): NowPlaying | null {
  const media = fields(payload);
  const entry = readQueueEntry(media);
  const station = text(media.station);
  const isInput = entry.mid?.startsWith("inputs/") === true;
  // An idle player can also give a mid such as "1", which names nothing.
  const hasId = entry.mid !== null && !/^(0|-?1)$/.test(entry.mid);
  if (!(entry.title ?? entry.artist ?? entry.album ?? station) && !hasId) return null;
  const kind = isInput
    ? "INPUT"
    : (oneOf<NowPlayingKind>({ song: "TRACK", station: "STATION" }, media.type) ?? "UNKNOWN");
  return {
    ...entry,
    kind,
    station,
    sid: integer(media.sid),
    albumId: rawText(media.album_id),
    queuePosition: kind === "STATION" || kind === "INPUT" ? null : ordinal(media.qid),
    options: readOptions(options),
  };
}
