import { LOCAL_ALBUMS, tracksOf } from "./albums.ts";
import {
  type Container,
  folder,
  type Item,
  type Playable,
  Sid,
  type Source,
  type Station,
  type Track,
} from "./media.ts";
import { RADIO_STATIONS, station } from "./radio.ts";
import { ServiceOption } from "./service-options.ts";

const MAX_HISTORY = 100;

export function heosService(sid: number, name: string, items: () => readonly Item[]): Source {
  return { kind: "source", type: "heos_service", sid, name, art: name, items };
}

/** What belongs to the HEOS account: playlists, history and favourites. */
export class AccountLibrary {
  readonly playlists = new Map<string, Container>();
  favorites: readonly Station[] = [
    ...RADIO_STATIONS.filter((_, index) => [0, 3, 4].includes(index)),
    station(Sid.pandora, "Juniper Arcade Radio"),
  ];
  #history: readonly Playable[] = [];
  #lastPlaylistId = 180_000;

  readonly sources: readonly Source[] = [
    heosService(Sid.playlists, "Playlists", () => [...this.playlists.values()]),
    heosService(Sid.history, "History", () => [
      folder("TRACKS", "Songs", () => this.#history.filter(({ kind }) => kind === "song"), { playable: true }),
      folder("STATIONS", "Stations", () => this.#history.filter(({ kind }) => kind === "station")),
    ]),
    { ...heosService(Sid.favorites, "Favorites", () => this.favorites), options: [ServiceOption.removeFavorite] },
  ].map((source) => ({ ...source, needs: "account" }));

  constructor() {
    for (const [offset, name] of ["Sunday Morning", "Dinner & Friends", "Focus"].entries()) {
      this.savePlaylist(
        name,
        tracksOf(LOCAL_ALBUMS).filter((_, index) => index % 6 === offset),
      );
    }
  }

  savePlaylist(name: string, tracks: readonly Track[]): void {
    const cid = String(++this.#lastPlaylistId);
    this.playlists.set(
      cid,
      folder(cid, name, () => tracks, { type: "playlist", playable: true }),
    );
  }

  addFavorite(favorite: Station): void {
    if (!this.favorites.some(({ mid }) => mid === favorite.mid)) this.favorites = [...this.favorites, favorite];
  }

  removeFavorite(mid: string): void {
    this.favorites = this.favorites.filter((favorite) => favorite.mid !== mid);
  }

  addToHistory(media: Playable): void {
    if (media.kind === "song" ? media.url !== undefined : media.input) return;
    this.#history = [media, ...this.#history.filter(({ mid }) => mid !== media.mid)].slice(0, MAX_HISTORY);
  }
}
