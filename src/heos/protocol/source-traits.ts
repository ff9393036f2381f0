import { type Verbatim, verbatim } from "./escaping.ts";
import type { Control, NowPlaying, NowPlayingKind } from "./playback.ts";
import { SourceId } from "./sources.ts";

/** How to start the same media again later. */
export type Resumption =
  /** By its place in the queue. */
  | "QUEUE"
  | "INPUT"
  /** As the station whose id now-playing gives in `mid`. */
  | "STATION_BY_MID"
  /** As the station whose id now-playing gives in `album_id`. */
  | "STATION_BY_ALBUM_ID"
  /** Now-playing may give the id of the track on air, so the station has to be found by its name. */
  | "STATION_BY_NAME"
  /** It cannot be restarted: another app or device sends it, or its tracks are not in the queue. */
  | "NEVER";

interface Traits {
  readonly controls: readonly Control[];
  readonly resumption: Resumption;
  /** False where a pause takes effect while the state stays `play`. */
  readonly reportsPause?: false;
  /** What goes before an album's id to make its container id, likeliest first. */
  readonly albumPrefixes?: readonly string[];
  readonly createsStations?: true;
}

/** A row applies if its `kind`, `sids` and `mid` all match. A field that is left out matches anything. */
interface Row extends Traits {
  readonly name: string;
  readonly kind?: NowPlayingKind;
  readonly sids?: readonly number[];
  readonly mid?: RegExp;
  readonly evidence: string;
}

const EVERY_CONTROL: readonly Control[] = ["PLAY", "PAUSE", "STOP", "NEXT", "PREVIOUS"];
const NO_GOING_BACK: readonly Control[] = ["PLAY", "PAUSE", "STOP", "NEXT"];
const NO_SKIPPING: readonly Control[] = ["PLAY", "PAUSE", "STOP"];
const LIVE: readonly Control[] = ["PLAY", "STOP"];

const ANYTHING_ELSE: Row = {
  name: "Media of an unknown type",
  controls: EVERY_CONTROL,
  resumption: "NEVER",
  evidence: "None, so the speaker decides",
};

/** What each kind of source can do. The first row that fits applies. */
export const SOURCE_TRAITS: readonly Row[] = [
  {
    name: "An input",
    kind: "INPUT",
    controls: LIVE,
    resumption: "INPUT",
    evidence: "The specification; device logs in openHAB and Home Assistant",
  },
  {
    name: "Bluetooth",
    kind: "STATION",
    sids: [SourceId.LOCAL_MUSIC],
    mid: /^bluetooth$/i,
    controls: EVERY_CONTROL,
    resumption: "NEVER",
    evidence: "denon-webui",
  },
  {
    name: "AirPlay",
    kind: "STATION",
    sids: [SourceId.LOCAL_MUSIC],
    controls: NO_SKIPPING,
    resumption: "NEVER",
    reportsPause: false,
    evidence: "denon-webui",
  },
  {
    name: "A Spotify station",
    kind: "STATION",
    sids: [SourceId.SPOTIFY],
    mid: /^(?!spotify:)/,
    controls: NO_GOING_BACK,
    resumption: "NEVER",
    evidence: "pyheos",
  },
  {
    name: "Spotify Connect, Tidal Connect and their like",
    sids: [SourceId.SPOTIFY, SourceId.CONNECT],
    controls: EVERY_CONTROL,
    resumption: "NEVER",
    evidence: "ioBroker.denon issue 35; pyheos",
  },
  {
    name: "A TuneIn station",
    kind: "STATION",
    sids: [SourceId.TUNEIN],
    controls: LIVE,
    resumption: "STATION_BY_ALBUM_ID",
    evidence: "The specification; pyheos issue 98",
  },
  {
    name: "A Pandora station",
    kind: "STATION",
    sids: [SourceId.PANDORA],
    controls: NO_GOING_BACK,
    resumption: "STATION_BY_NAME",
    createsStations: true,
    evidence: "The specification; the test data of pyheos",
  },
  {
    name: "An iHeartRadio station",
    kind: "STATION",
    sids: [SourceId.IHEARTRADIO],
    controls: LIVE,
    resumption: "STATION_BY_MID",
    createsStations: true,
    evidence: "The specification",
  },
  {
    name: "A Deezer, Napster or Rhapsody station",
    kind: "STATION",
    sids: [SourceId.DEEZER, SourceId.NAPSTER, SourceId.RHAPSODY],
    controls: NO_GOING_BACK,
    resumption: "STATION_BY_MID",
    evidence: "The specification",
  },
  {
    name: "An Amazon Music or Juke station",
    kind: "STATION",
    sids: [SourceId.AMAZON, SourceId.JUKE],
    controls: EVERY_CONTROL,
    resumption: "STATION_BY_MID",
    evidence: "The specification",
  },
  {
    name: "Any other station",
    kind: "STATION",
    controls: LIVE,
    resumption: "STATION_BY_MID",
    evidence: "The specification, for SiriusXM",
  },
  {
    name: "An Amazon Music track",
    kind: "TRACK",
    sids: [SourceId.AMAZON],
    controls: EVERY_CONTROL,
    resumption: "NEVER",
    evidence: "The specification: it plays without entering the queue",
  },
  {
    name: "A Tidal track",
    kind: "TRACK",
    sids: [SourceId.TIDAL],
    controls: EVERY_CONTROL,
    resumption: "QUEUE",
    albumPrefixes: ["LIBALBUM-", ""],
    evidence: "heosd: a hit that is refused in its search container plays from its album",
  },
  {
    name: "Any other track",
    kind: "TRACK",
    controls: EVERY_CONTROL,
    resumption: "QUEUE",
    evidence: "The specification",
  },
  ANYTHING_ELSE,
];

/** The fields that rows are matched against. */
type MediaKey = Pick<NowPlaying, "kind" | "sid"> & { readonly mid?: string | null };

function traitsOf({ kind, sid, mid }: MediaKey): Traits {
  const fits = (row: Row): boolean =>
    (row.kind ?? kind) === kind &&
    (row.sids?.some((each) => each === sid) ?? true) &&
    (row.mid?.test(mid ?? "") ?? true);
  return SOURCE_TRAITS.find(fits) ?? ANYTHING_ELSE;
}

export function controlsFor(media: NowPlaying | null): readonly Control[] {
  return media ? traitsOf(media).controls : [];
}

export function reportsPause(media: NowPlaying | null): boolean {
  return media === null || (traitsOf(media).reportsPause ?? true);
}

export function resumptionOf(media: NowPlaying): Resumption {
  const { resumption } = traitsOf(media);
  if (resumption === "QUEUE") return media.queuePosition ? resumption : "NEVER";
  return resumption === "INPUT" || media.sid !== null ? resumption : "NEVER";
}

/** Whether a source's tracks show in the queue. */
export function queuesTracks(sid: number): boolean {
  return traitsOf({ kind: "TRACK", sid }).resumption === "QUEUE";
}

export function createsStations(sid: number): boolean {
  return traitsOf({ kind: "STATION", sid }).createsStations ?? false;
}

/** The container ids under which a source may know an album, likeliest first. */
export function albumContainerIds(sid: number, albumId: Verbatim): Verbatim[] {
  const { albumPrefixes = ["", "LIBALBUM-"] } = traitsOf({ kind: "TRACK", sid });
  return albumPrefixes.map((prefix) => verbatim(prefix + albumId));
}
