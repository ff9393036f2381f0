import { isIP } from "node:net";
import { type Command, read, write } from "../command.ts";
import {
  type NowPlaying,
  PLAY_STATE_WORDS,
  type PlayState,
  REPEAT_WORDS,
  type RepeatMode,
  readNowPlaying,
  readPlayState,
  readRepeat,
} from "../playback.ts";
import { code, type Fields, fields, flag, integer, listOf, oneOf, onOff, positive, text } from "../values.ts";

export type Network = "WIRED" | "WIFI" | "UNKNOWN";
export type LineOut = "VARIABLE" | "FIXED";
export type LineOutControl = "NONE" | "INFRARED" | "TRIGGER" | "NETWORK";

export interface PlayerInfo {
  readonly pid: number;
  readonly name: string;
  readonly model: string | null;
  readonly firmware: string | null;
  readonly serial: string | null;
  readonly ip: string | null;
  /** No real device gives this. The simulator does, since its players can share one address. */
  readonly upnpPort: number | null;
  readonly network: Network;
  readonly lineOut: LineOut | null;
  readonly lineOutControl: LineOutControl | null;
}

export interface PlayMode {
  readonly repeat: RepeatMode | null;
  readonly shuffle: boolean | null;
}

export interface QuickSelect {
  readonly slot: number;
  readonly name: string;
}

export const QUICK_SELECT_SLOTS = 6;

const fallbackName = (pid: number): string => `Player ${pid}`;
/** Unspecified, multicast and broadcast addresses. */
const NO_HOST = /^(0\.|::$|2(2[4-9]|[3-5]\d)\.|ff)/i;

export function isNameless({ pid, name }: PlayerInfo): boolean {
  return name === fallbackName(pid);
}

function readPlayer(entry: Fields): PlayerInfo | null {
  const pid = integer(entry.pid);
  if (pid === null) return null;
  const ip = text(entry.ip);
  return {
    pid,
    name: text(entry.name) ?? fallbackName(pid),
    model: text(entry.model),
    firmware: code(entry.version),
    serial: code(entry.serial),
    // Failover connects to this, so accept only an IP address that a host can have.
    ip: ip && isIP(ip) && !NO_HOST.test(ip) ? ip : null,
    upnpPort: positive(entry.upnp_port),
    network: oneOf<Network>({ wired: "WIRED", wifi: "WIFI" }, entry.network) ?? "UNKNOWN",
    lineOut: oneOf<LineOut>({ 1: "VARIABLE", 2: "FIXED" }, entry.lineout),
    lineOutControl: oneOf<LineOutControl>({ 1: "NONE", 2: "INFRARED", 3: "TRIGGER", 4: "NETWORK" }, entry.control),
  };
}

function readQuickSelect(entry: Fields): QuickSelect | null {
  const slot = positive(entry.id);
  return slot === null || slot > QUICK_SELECT_SLOTS ? null : { slot, name: text(entry.name) ?? `Quick Select ${slot}` };
}

/** CLI specification 4.2.1. */
export const getPlayers = (): Command<PlayerInfo[]> =>
  read("player/get_players", {}, ({ payload }) => listOf(payload, readPlayer));

/** CLI specification 4.2.3. */
export const getPlayState = (pid: number): Command<PlayState | null> =>
  read("player/get_play_state", { pid }, ({ message }) => readPlayState(message.state));

/** CLI specification 4.2.4. */
export const setPlayState = (pid: number, state: keyof typeof PLAY_STATE_WORDS): Command =>
  write("player/set_play_state", { pid, state: PLAY_STATE_WORDS[state] });

/** CLI specification 4.2.5. */
export const getNowPlaying = (pid: number): Command<NowPlaying | null> =>
  read("player/get_now_playing_media", { pid }, ({ payload, options }) => readNowPlaying(payload, options));

/** CLI specification 4.2.13. */
export const getPlayMode = (pid: number): Command<PlayMode> =>
  read("player/get_play_mode", { pid }, ({ message }) => ({
    repeat: readRepeat(message.repeat),
    shuffle: flag(message.shuffle),
  }));

/** CLI specification 4.2.14. */
export const setPlayMode = (pid: number, { repeat, shuffle }: PlayMode): Command =>
  write("player/set_play_mode", {
    pid,
    repeat: repeat && REPEAT_WORDS[repeat],
    shuffle: shuffle === null ? null : onOff(shuffle),
  });

/** CLI specification 4.2.21. */
export const playNext = (pid: number): Command => write("player/play_next", { pid });

/** CLI specification 4.2.22. */
export const playPrevious = (pid: number): Command => write("player/play_previous", { pid });

/** CLI specification 4.2.25. */
export const getQuickSelects = (pid: number): Command<QuickSelect[]> =>
  read("player/get_quickselects", { pid }, ({ payload }) => listOf(payload, readQuickSelect));

/** CLI specification 4.2.24. */
export const playQuickSelect = (pid: number, id: number): Command => write("player/play_quickselect", { pid, id });

/** CLI specification 4.2.23. */
export const saveQuickSelect = (pid: number, id: number): Command => write("player/set_quickselect", { pid, id });

/** CLI specification 4.2.26. */
export const checkUpdate = (pid: number): Command<boolean | null> =>
  read("player/check_update", { pid }, ({ payload }) =>
    oneOf({ update_exist: true, update_none: false }, fields(payload).update),
  );
