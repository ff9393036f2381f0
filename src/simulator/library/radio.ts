import { cycle, hashOf } from "../random.ts";
import { SERVICE_ALBUMS, tracksOf } from "./albums.ts";
import { type Container, folder, Sid, type Source, type Station } from "./media.ts";
import { ServiceOption } from "./service-options.ts";

const PLAYLIST = tracksOf(SERVICE_ALBUMS);

export function station(sid: number, name: string): Station {
  const number = Math.abs(hashOf(name)) % 1_000_000;
  return { kind: "station", sid, mid: `s${number}`, name, art: name, onAir: cycle(PLAYLIST, number) };
}

/** Amazon packs a whole request into a station's id. */
export const LONG_STATION: Station = {
  ...station(Sid.amazon, "All Day Acoustic"),
  mid: `catalog/stations/acoustic/?token%3D${"0123456789abcdef".repeat(64)}`,
};

export function isOnAirTrack(mid: string): boolean {
  return PLAYLIST.some((track) => track.mid === mid);
}

export function nextOnStation(playing: Station): Station {
  return { ...playing, onAir: cycle(PLAYLIST, playing.onAir ? PLAYLIST.indexOf(playing.onAir) + 1 : 0) };
}

const STATIONS_BY_CATEGORY = Object.entries({
  "Local Radio": ["Lighthouse FM 98.4", "Old Town Radio", "Valley Community 101.7"],
  Music: ["Night Owl Jazz", "Rock & Pop 24", "Radio Lumière", "100% Chill", "ラジオ夕凪", "Concert Hall One"],
  "News & Talk": ["The Morning Ledger", "Science Hour+"],
}).map(([category, names]) => ({ category, stations: names.map((name) => station(Sid.tuneIn, name)) }));

export const RADIO_STATIONS: readonly Station[] = STATIONS_BY_CATEGORY.flatMap(({ stations }) => stations);

export const TUNE_IN: Source = {
  kind: "source",
  sid: Sid.tuneIn,
  type: "music_service",
  name: "TuneIn",
  art: "TuneIn",
  needs: "account",
  criteria: [{ scid: 4, name: "Station", wildcard: false, candidates: () => RADIO_STATIONS }],
  items: (): Container[] =>
    STATIONS_BY_CATEGORY.map(({ category, stations }, index) =>
      folder(`browse?c%3D${index + 1}%26filter%3Ds`, category, () => stations, {
        options: [ServiceOption.addFavorite],
      }),
    ),
};

const MAX_CREATED_STATIONS = 100;

/** A service whose stations are made from a search text. */
export class StationService {
  #stations = ["Juniper Arcade Radio", "Sunday Soul Radio"].map((name) => station(Sid.pandora, name));

  readonly source: Source = {
    kind: "source",
    sid: Sid.pandora,
    type: "music_service",
    name: "Pandora",
    art: "Pandora",
    needs: "account",
    options: [ServiceOption.createStation],
    items: () => [
      folder("stations", "My Stations", () => this.#stations, {
        options: [ServiceOption.createStation, ServiceOption.addFavorite],
      }),
    ],
  };

  stationsFor(text: string): Station[] {
    return [`${text} Radio`, `${text} Deep Cuts`].map((name) => station(Sid.pandora, name));
  }

  keep(stations: readonly Station[]): void {
    const others = this.#stations.filter((kept) => !stations.some(({ mid }) => mid === kept.mid));
    this.#stations = [...others, ...stations].slice(-MAX_CREATED_STATIONS);
  }
}
