import { albumFolders, foldersBy, SERVICE_ALBUMS, tracksOf } from "./albums.ts";
import { type Container, folder, Sid, type Source } from "./media.ts";
import { station } from "./radio.ts";
import { albumCriteria } from "./search.ts";
import { ServiceOption } from "./service-options.ts";

export type LibrarySection = "track" | "album" | "station" | "playlist";

const { addTrack, addAlbum, addStation, addPlaylist, addFavorite } = ServiceOption;
const { removeTrack, removeAlbum, removeStation, removePlaylist } = ServiceOption;

const TRACKS = tracksOf(SERVICE_ALBUMS);
const ALBUMS = albumFolders(SERVICE_ALBUMS, [addTrack, addAlbum]);
const STATIONS = ["Fresh Finds", "Deep Focus"].map((name) => station(Sid.napster, name));
const PLAYLISTS = ["Rainy Day", "Kitchen Dancing", "Late & Low"].map((name, offset) =>
  folder(`pp.${offset + 1}`, name, () => TRACKS.filter((_, index) => index % 3 === offset), {
    type: "playlist",
    playable: true,
    options: [addTrack, addPlaylist],
  }),
);

const IDS: Readonly<Record<LibrarySection, readonly string[]>> = {
  track: TRACKS.map(({ mid }) => mid),
  album: ALBUMS.map(({ cid }) => cid),
  station: STATIONS.map(({ mid }) => mid),
  playlist: PLAYLISTS.map(({ cid }) => cid),
};

export const UNLINKED_SERVICE: Source = {
  kind: "source",
  sid: Sid.deezer,
  type: "music_service",
  name: "Deezer",
  art: "Deezer",
  needs: "link",
  items: () => [],
};

/** A streaming service with search, and a library that the listener adds to. */
export class MusicService {
  /** The mids and cids in the listener's library. */
  readonly saved = new Set([...IDS.track.slice(0, 2), ...IDS.album.slice(1, 2)]);

  readonly source: Source = {
    kind: "source",
    sid: Sid.napster,
    type: "music_service",
    name: "Napster",
    art: "Napster",
    needs: "account",
    criteria: [
      ...albumCriteria(SERVICE_ALBUMS, false),
      { scid: 6, name: "Playlist", wildcard: false, candidates: () => PLAYLISTS },
    ],
    items: () => [
      folder("new", "New Releases", () => ALBUMS, { options: [addAlbum] }),
      folder("artists", "Artists", () => foldersBy(SERVICE_ALBUMS, "artist", [addTrack, addAlbum])),
      folder("playlists", "Playlists", () => PLAYLISTS, { options: [addPlaylist] }),
      folder("stations", "Stations", () => STATIONS, { options: [addStation, addFavorite] }),
      folder("library", "My Music", () => this.#libraryFolders()),
    ],
  };

  offers(section: LibrarySection, id: string): boolean {
    return IDS[section].includes(id);
  }

  #libraryFolders(): Container[] {
    const hasMid = ({ mid }: { mid: string }): boolean => this.saved.has(mid);
    const hasCid = ({ cid }: Container): boolean => this.saved.has(cid);
    return [
      folder("library/tracks", "Tracks", () => TRACKS.filter(hasMid), { playable: true, options: [removeTrack] }),
      folder("library/albums", "Albums", () => ALBUMS.filter(hasCid), { options: [removeAlbum] }),
      folder("library/stations", "Stations", () => STATIONS.filter(hasMid), { options: [removeStation] }),
      folder("library/playlists", "Playlists", () => PLAYLISTS.filter(hasCid), { options: [removePlaylist] }),
    ];
  }
}
