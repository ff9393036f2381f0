export const Sid = {
  pandora: 1,
  tuneIn: 3,
  spotify: 4,
  deezer: 5,
  napster: 6,
  amazon: 13,
  localMusic: 1024,
  playlists: 1025,
  history: 1026,
  inputs: 1027,
  favorites: 1028,
} as const;

// Names are plain text. Ids (`mid`, `cid`, `albumId`) are kept as they appear on the wire.
interface Named {
  readonly name: string;
  /** What the cover is drawn from; empty for none. */
  readonly art: string;
}

export interface Track extends Named {
  readonly kind: "song";
  readonly sid: number;
  readonly mid: string;
  readonly artist: string;
  readonly album: string;
  readonly albumId: string;
  /** 0 when it is unknown. */
  readonly durationMs: number;
  /** Set when the track is a played URL. */
  readonly url?: string;
}

export type CastKind = "Bluetooth" | "AirPlay" | "Spotify";

export interface Station extends Named {
  readonly kind: "station";
  readonly sid: number;
  readonly mid: string;
  readonly onAir?: Track;
  /** Set when a phone sends it. */
  readonly cast?: CastKind;
  /** Set when the station is an input: the room that has the socket, and its label there. */
  readonly input?: { readonly room: string; readonly label: string };
}

export interface Container extends Named {
  readonly kind: "container";
  readonly type: "container" | "artist" | "album" | "genre" | "playlist";
  readonly cid: string;
  readonly artist?: string;
  /** A playable container holds only tracks. */
  readonly playable: boolean;
  /** The service options that browsing it offers. */
  readonly options?: readonly number[];
  items(): readonly Item[];
}

export interface Criterion {
  readonly scid: number;
  readonly name: string;
  readonly wildcard: boolean;
  candidates(): readonly Item[];
}

export interface Source extends Named {
  readonly kind: "source";
  readonly sid: number;
  readonly type: "music_service" | "heos_service" | "heos_server" | "dlna_server";
  readonly needs?: "account" | "link";
  readonly criteria?: readonly Criterion[];
  readonly options?: readonly number[];
  items(): readonly Item[];
}

export type Playable = Track | Station;
export type Item = Playable | Container | Source;

export function folder(cid: string, name: string, items: () => readonly Item[], more?: Partial<Container>): Container {
  return { kind: "container", type: "container", cid, name, art: name, playable: false, items, ...more };
}

export function inputStation(room: string, input: string, label: string): Station {
  const name = `${room} - ${label}`;
  return { kind: "station", sid: Sid.inputs, mid: `inputs/${input}`, name, art: "", input: { room, label } };
}

export function castStation(cast: CastKind, album: string): Station {
  const mid = { Bluetooth: "Bluetooth", AirPlay: "7301", Spotify: "spotify:track:5eed" }[cast];
  return { kind: "station", sid: cast === "Spotify" ? Sid.spotify : Sid.localMusic, mid, name: cast, art: album, cast };
}

export function urlTrack(url: string): Track {
  const name = "Url Stream";
  return {
    kind: "song",
    sid: Sid.localMusic,
    mid: "1",
    name,
    artist: name,
    album: name,
    albumId: "1",
    art: "",
    durationMs: 0,
    url,
  };
}

/** Builds a value the first time that it is needed. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
