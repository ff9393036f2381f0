import { cycle, hashOf } from "../random.ts";
import { albumFolders, foldersBy, LOCAL_ALBUMS, tracksOf } from "./albums.ts";
import { type Container, folder, lazy, Sid, type Source, type Track } from "./media.ts";
import { albumCriteria } from "./search.ts";
import { ServiceOption } from "./service-options.ts";

const MOODS = "Amber Quiet Electric Distant Golden Hollow Paper Silver Velvet Wandering Early".split(" ");
const THINGS = "Skies Harbour Signals Gardens Avenue Echoes Tides Lanterns Rooftops Fields Mirrors Trains Snow".split(
  " ",
);

function longFolder(cid: string, name: string, length: number): Container {
  const models = tracksOf(LOCAL_ALBUMS);
  const track = (_: unknown, index: number): Track => ({
    ...cycle(models, index * 7),
    mid: `${cid}/${index + 1}`,
    name: `${cycle(MOODS, index)} ${cycle(THINGS, index)} No. ${index + 1}`,
  });
  const tracks = lazy(() => Array.from({ length }, track));
  return folder(cid, name, tracks, { playable: true, options: [ServiceOption.playableContainer] });
}

const FOLDERS: readonly Container[] = [
  longFolder("folder/mixtapes", "Mixtapes", 500),
  longFolder("folder/archive", "The Archive", 5_000),
  folder("folder/inbox", "Inbox", () => []),
];

const CRITERIA = albumCriteria(LOCAL_ALBUMS, true);

export const MEDIA_SERVER: Source = {
  kind: "source",
  sid: hashOf("media server"),
  type: "dlna_server",
  name: "Home Server",
  art: "Home Server",
  criteria: CRITERIA,
  items: () => [
    folder("artists", "Artists", () => foldersBy(LOCAL_ALBUMS, "artist")),
    folder("albums", "Albums", () => albumFolders(LOCAL_ALBUMS)),
    folder("genres", "Genres", () => foldersBy(LOCAL_ALBUMS, "genre")),
    folder("folders", "Folders", () => FOLDERS),
  ],
};

export const LOCAL_MUSIC: Source = {
  kind: "source",
  sid: Sid.localMusic,
  type: "heos_server",
  name: "Local Music",
  art: "Local Music",
  criteria: CRITERIA,
  items: () => [MEDIA_SERVER],
};
