import { hashOf } from "../random.ts";
import { type Container, folder, Sid, type Track } from "./media.ts";

export interface Album {
  readonly id: string;
  readonly name: string;
  readonly artist: string;
  readonly genre: string;
  readonly tracks: readonly Track[];
}

/** An album's name, artist and genre, then its titles with `|` between them. */
type AlbumRow = readonly [name: string, artist: string, genre: string, titles: string];

/** Ids that work only if the client sends them back byte for byte. */
const AWKWARD_MIDS: Readonly<Record<string, string>> = { "A + B = C": "a+b%2520c" };

// biome-ignore format: one album to a line
const LOCAL_ROWS: readonly AlbumRow[] = [
  ["Harbour Lights", "The Marigold Ferries", "Indie", "Low Tide Letters|Paper Lanterns|Salt on the Window|Northbound|A Map of Small Islands|Gulls at Noon|The Long Pier|Last Boat Home"],
  ["Slow Orbit", "Ines Valdera", "Ambient", "Perigee|Weightless Hours|Blue Shift|Night Side|Drift Correction|Earthrise in Amber"],
  ["Café Électrique", "Zoé Marchandeau", "Electronic", "Néon sur Seine|Déjà Demain|Crème de Minuit|Métro Fantôme|L'Été Synthétique|Café"],
  ["Salt & Cedar", "Wren & the Tallow Band", "Folk", "Woodsmoke|Bread & Honey|The Orchard Road|Two Rivers|Kettle Song|Winter Wheat|Home by Dark"],
  ["100% Voltage", "Plus+Minus Club", "Rock & Pop", "A + B = C|100% Awake|Rock & Pop|Live Wire Waltz|50%25 Off|Short Circuit Summer"],
  ["夜の図書館", "星野ミナト", "Jazz", "雨のしおり|月曜日の猫|静かな階段|終電ブルース|夜明けの珈琲"],
  ["Blue Hour Sessions", "Otis Pellam Quartet", "Jazz", "Half Past Indigo|Fire Escape|Walking Uphill|Ballad for a Doorman|Brushes|Closing Time Rain"],
  ["Glasshouse", "The Marigold Ferries", "Indie", "Seedlings|Warm Front|Everything Leans to the Light|Ivy|Summer Rain|Open the Vents"],
  ["Études for Snow", "Søren Ålvik", "Classical", "First Flakes|Étude in White|Footprints|Fjord, Frozen|Thaw"],
  ["Midnight Cartography", "Ines Valdera", "Ambient", "Contour Lines|True North|Unnamed Lake|Rain Shadow|Edge of the Sheet"],
  ["Corazón de Neón", "Las Luciérnagas del Sur", "Rock & Pop", "Mañana Será|Azotea|Señales de Humo|Luna de Papel|Último Verano"],
  ["Soft Machinery", "Halden Kite", "Electronic", "Boot Sequence|Velvet Gears|Idle Hands|Pilot Light|Sleep Mode"],
];

// biome-ignore format: one album to a line
const SERVICE_ROWS: readonly AlbumRow[] = [
  ["Golden Static", "Juniper Arcade", "Rock & Pop", "Turn the Dial|Honey in the Wires|Rooftop Weather|Summer Frequency|Afterglow Avenue|Sign Off"],
  ["Tidewater", "Amara Okonde", "Soul", "Easy Current|Rain on Sunday|Deep End|Hold the Light|River Knows"],
  ["Northern Rooms", "Fjällnatt", "Ambient", "Birch|Stove Light|Aurora, Late|Quiet Earth|Blue Morning"],
  ["Postcards from Nowhere", "Juniper Arcade", "Rock & Pop", "Wish You Were Near|Motel Pool|Airmail|Night Bus|Return to Sender"],
  ["春の電車", "青空レコーズ", "Indie", "始発|桜トンネル|海の見える駅|ただいま"],
  ["Brass & Thunder", "The Eastgate Irregulars", "Jazz", "Second Line Stomp|Rain Dance|Big Weather|Slow Parade|All Clear"],
];

export const LOCAL_ALBUMS: readonly Album[] = LOCAL_ROWS.map((row, index) =>
  albumFrom(row, Sid.localMusic, `album/${index + 1}`),
);

export const SERVICE_ALBUMS: readonly Album[] = SERVICE_ROWS.map((row, index) =>
  albumFrom(row, Sid.napster, `Alb.${7001 + index}`),
);

function albumFrom([name, artist, genre, titles]: AlbumRow, sid: number, id: string): Album {
  const tracks = titles.split("|").map(
    (title, index): Track => ({
      kind: "song",
      sid,
      mid: AWKWARD_MIDS[title] ?? `${id}/${index + 1}`,
      name: title,
      artist,
      album: name,
      albumId: id,
      art: name,
      durationMs: (150 + (Math.abs(hashOf(title)) % 150)) * 1_000,
    }),
  );
  return { id, name, artist, genre, tracks };
}

export function tracksOf(albums: readonly Album[]): Track[] {
  return albums.flatMap(({ tracks }) => tracks);
}

export function albumFolders(albums: readonly Album[], options?: readonly number[]): Container[] {
  return albums.map(({ id, name, artist, tracks }) =>
    folder(id, name, () => tracks, { type: "album", artist, playable: true, options }),
  );
}

/** A folder of albums for each artist, or for each genre. */
export function foldersBy(albums: readonly Album[], by: "artist" | "genre", options?: readonly number[]): Container[] {
  const albumsOf = (name: string): Container[] =>
    albumFolders(
      albums.filter((album) => album[by] === name),
      options,
    );
  return [...new Set(albums.map((album) => album[by]))]
    .sort()
    .map((name, index) => folder(`${by}/${index + 1}`, name, () => albumsOf(name), { type: by }));
}
