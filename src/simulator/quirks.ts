import type { DeviceKindName } from "./device/kinds.ts";

/** Milliseconds by command name, such as `{ "player/get_queue": 20_000 }`. */
export type CommandTimes = Readonly<Record<string, number>>;

/** Random trouble. Each rate is a chance from 0 to 1, and 0 when left out. Assigning a new object starts the seed anew. */
export interface Chaos {
  readonly seed: number;
  /** A command is neither carried out nor answered. */
  readonly loseCommands?: number;
  /** A command is carried out, but not answered. */
  readonly loseReplies?: number;
  /** A command is carried out, and its socket closes instead of answering. */
  readonly dropSockets?: number;
  readonly loseEvents?: number;
  /** A command waits for up to `maxDelayMs`. */
  readonly delayCommands?: number;
  /** Default 1,000. */
  readonly maxDelayMs?: number;
  /** A frame is joined with its neighbours and cut at random bytes. */
  readonly splitFrames?: number;
}

/** Ways in which real speakers misbehave. Any of them can be changed while the simulator runs. */
export interface Quirks {
  /** Every command waits this long before it is carried out and answered. */
  latencyMs: number;
  /** These commands send an interim reply, and take this long. */
  slowCommands: CommandTimes;
  /** These commands take this long, and send nothing meanwhile. */
  lateReplies: CommandTimes;
  /** These commands report success this long before anything changes. */
  lateEffects: CommandTimes;
  /** A command that arrives before the last one on its socket was answered is lost. */
  losesOverlappingCommands: boolean;
  /** No event is sent, even to sockets that register again. */
  losesEvents: boolean;
  /** After its first socket opens, the CLI knows no players for this long. */
  coldStartMs: number;
  /** How long a reboot keeps a speaker away. */
  rebootMs: number;
  /** Frames are joined, then cut inside a character and between CR and LF. */
  splitsFrames: boolean;
  /** A line that is not JSON goes before every frame. */
  sendsGarbage: boolean;
  /** Every frame carries an unknown field of this many bytes. */
  paddingBytes: number;
  /** How many `sources_changed` events `get_music_sources?refresh=on` sets off. */
  refreshFlood: number;
  /** After `groups_changed`, reads give the old groups for this long. */
  staleGroupsMs: number;
  /** Regrouping sends `groups_changed` alone, though what the members play has changed too. */
  regroupsSilently: boolean;
  /** Making a member the leader of a group fails with error 7. */
  refusesMemberAsLeader: boolean;
  /** Signing in or out sends `user_changed` without `sources_changed`. */
  omitsSourcesChanged: boolean;
  /** What needs an account fails with error 12 and -1063 while signed out, rather than with error 8. */
  signedOutAsSystemError: boolean;
  /** `sign_in` fails with error -2001. */
  cloudUnreachable: boolean;
  /** Every volume event is sent twice. */
  repeatsVolumeEvents: boolean;
  /** Setting a volume clears mute. */
  volumeUnmutes: boolean;
  /** Levels are written as `36.0`. */
  decimalLevels: boolean;
  /** A track change sends stop, now playing twice, play, and a queue change. */
  stopsBetweenTracks: boolean;
  /** How long a URL, or a track change that passes through stop, takes to reach play. */
  startDelayMs: number;
  /** Rooms that report only a name, a pid and a model. */
  sparsePlayers: readonly string[];
  /** Rooms whose `get_play_state` gives `unknown`. */
  unknownState: readonly string[];
  /** Rooms whose `get_play_mode` fails with error 4. */
  noPlayMode: readonly string[];
  /** Rooms whose now-playing is `{}`, has only empty texts, has those with a `mid` of "1", or has `sid` 0. */
  oddNowPlaying: Readonly<Record<string, "empty" | "blank" | "placeholder" | "sourceZero">>;
  /** Rooms for which `check_update` finds an update. */
  updateAvailable: readonly string[];
  /** No page is longer than this. Online services never give more than 50. */
  pageCap: number;
  /** Browse and search replies say `count=0`. */
  unknownCounts: boolean;
  /** False for old firmware, which answers `multi_search` with error 1. */
  multiSearch: boolean;
  /** How long a URL plays. `Infinity` never ends. */
  clipMs: number;
  /** URLs fail with this text in `player_playback_error`. */
  clipError: string | null;
  /** URLs on a 127.x.x.x host are really fetched, and fail without a 2xx status. WAV and MP3 play for their length. */
  fetchesUrls: boolean;
  /** The device's own highest volume. A higher level is accepted, and ends there. */
  maxVolume: number;
  /** A lone player that has been stopped for this long goes into standby, where it reports volume 0 and ignores levels. */
  standbyAfterMs: number;
  /** Standby also reports mute. */
  mutesInStandby: boolean;
  /** The level that a player sets as it leaves standby. Null keeps the one from before. */
  wakeVolume: number | null;
  /** A URL is shown by its file's tags after playing for this long. */
  urlTagsAfterMs: number;
  /** A URL that has ended is tried again every three seconds, each time with a playback error, until a stop. */
  retriesEndedUrls: boolean;
  /** `get_queue` leaves played URLs out, though they stay queued. */
  hidesUrlsInQueue: boolean;
  /** Now-playing gives the `mid` of a Pandora station's track. Playing that is accepted, and fails a second later. */
  stationMidIsTrack: boolean;
  /** Told to play in standby, a device answers nothing for this long, not even heart beats. */
  wakeMs: number;
  /** A device reports `play`, and stays in standby for this much longer. Nobody has reported this. */
  wakesAfterPlayMs: number;
  /** Pausing AirPlay works, while the state stays `play`. */
  hidesAirPlayPause: boolean;
  /** Pausing live radio or an input is accepted, and does nothing. */
  ignoresLivePause: boolean;
  /** Every cover that a phone sends is served at one address. */
  reusesCoverAddress: boolean;
  /** With nothing loaded, now-playing has empty texts and a `mid` of "1". */
  idlesAsPlaceholder: boolean;
  /** For this long after it returns, a player is listed with no name and the address 127.0.0.1. */
  namelessAfterReturnMs: number;
  /** A track is refused in the container of all hits, with error 12, and plays from `LIBALBUM-` and its album's id. */
  refusesHitsInSearch: boolean;
  /** No search criterion names a container of all hits. */
  omitsHitsPrefix: boolean;
  /** Browsing the container of all hits gives the source's top menu. */
  browsesHitsAsMenu: boolean;
  /** The last favourite is an Amazon station with a `mid` of over 1,000 characters. It is read only at the start. */
  hasLongFavorite: boolean;
  /** The first `get_music_sources` after a `sources_changed` is never answered. */
  losesSourcesRead: boolean;
  /** No `groups_changed` tells that a group which this player led is gone. */
  dissolvesSilently: boolean;
  /** An empty queue refuses a range with error 9. */
  refusesEmptyRange: boolean;
  /** For this long after one `add_to_queue`, another fails with error 12 and -2000. */
  busyAfterQueueingMs: number;
  /** For this long after a queue has changed, `get_queue` fails with error 11. */
  queueUnreadableMs: number;
  /** A service's playlists have the type `container`. */
  playlistsAsContainers: boolean;
  /** Only CR LF ends a line, and group commands are unknown in the player chapter. No device is known to be so strict. */
  strictSyntax: boolean;
  /** SSDP searches get no answer. */
  ignoresDiscovery: boolean;
  /** What it offers beside the CLI. Null makes a room with quick selects a receiver, and any other a speaker. It is read only at the start. */
  deviceKind: DeviceKindName | null;
  chaos: Chaos | null;
}

export const DEFAULT_QUIRKS: Readonly<Quirks> = {
  latencyMs: 0,
  slowCommands: {},
  lateReplies: {},
  lateEffects: {},
  losesOverlappingCommands: false,
  losesEvents: false,
  coldStartMs: 0,
  rebootMs: 5_000,
  splitsFrames: false,
  sendsGarbage: false,
  paddingBytes: 0,
  refreshFlood: 0,
  staleGroupsMs: 0,
  regroupsSilently: false,
  refusesMemberAsLeader: false,
  omitsSourcesChanged: false,
  signedOutAsSystemError: false,
  cloudUnreachable: false,
  repeatsVolumeEvents: false,
  volumeUnmutes: false,
  decimalLevels: false,
  stopsBetweenTracks: false,
  startDelayMs: 0,
  sparsePlayers: [],
  unknownState: [],
  noPlayMode: [],
  oddNowPlaying: {},
  updateAvailable: [],
  pageCap: 100,
  unknownCounts: false,
  multiSearch: true,
  clipMs: 3_000,
  clipError: null,
  fetchesUrls: false,
  maxVolume: 100,
  standbyAfterMs: Number.POSITIVE_INFINITY,
  mutesInStandby: false,
  wakeVolume: null,
  urlTagsAfterMs: Number.POSITIVE_INFINITY,
  retriesEndedUrls: false,
  hidesUrlsInQueue: false,
  stationMidIsTrack: false,
  wakeMs: 0,
  wakesAfterPlayMs: 0,
  hidesAirPlayPause: false,
  ignoresLivePause: false,
  reusesCoverAddress: false,
  idlesAsPlaceholder: false,
  namelessAfterReturnMs: 0,
  refusesHitsInSearch: false,
  omitsHitsPrefix: false,
  browsesHitsAsMenu: false,
  hasLongFavorite: false,
  losesSourcesRead: false,
  dissolvesSilently: false,
  refusesEmptyRange: false,
  busyAfterQueueingMs: 0,
  queueUnreadableMs: 0,
  playlistsAsContainers: false,
  strictSyntax: false,
  ignoresDiscovery: false,
  deviceKind: null,
  chaos: null,
};
