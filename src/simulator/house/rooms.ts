export interface Room {
  readonly name: string;
  readonly model: string;
  readonly network: "wired" | "wifi";
  readonly volume: number;
  /** Labels by input name. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** Slot names. Each slot starts with the input at its own position. */
  readonly quickSelects?: readonly string[];
}

const MAX_ROOMS = 64;

const DEFAULT_ROOMS: readonly Room[] = [
  {
    name: "Living Room",
    model: "Denon AVR-X3800H",
    network: "wired",
    volume: 35,
    inputs: { tvaudio: "TV Audio", bluray: "Blu-ray", game: "Game", phono: "Phono", cd: "CD", cable_sat: "CBL/SAT" },
    quickSelects: ["TV", "Film Night", "Games", "Records", "Quick Select 5", "Quick Select 6"],
  },
  { name: "Kitchen", model: "Denon Home 250", network: "wifi", volume: 30 },
  { name: "Dining Room", model: "Denon Home 150", network: "wifi", volume: 20 },
  { name: "Bedroom", model: "HEOS 1", network: "wifi", volume: 15 },
  { name: "Office", model: "HEOS 5", network: "wired", volume: 25, inputs: { aux_in_1: "AUX In" } },
  { name: "Patio", model: "HEOS Amp", network: "wifi", volume: 40 },
];

const MORE_NAMES = "Bathroom,Hallway,Guest Room,Library,Garage,Studio,Attic,Cellar,Gym,Nursery".split(",");

export function roomsFor(count: number = DEFAULT_ROOMS.length): Room[] {
  if (!Number.isInteger(count) || count < 1 || count > MAX_ROOMS) {
    throw new RangeError(`The simulator takes 1 to ${MAX_ROOMS} players, not ${count}`);
  }
  return Array.from({ length: count }, (_, index) => DEFAULT_ROOMS[index] ?? extraRoom(index));
}

function extraRoom(index: number): Room {
  const name = MORE_NAMES[index - DEFAULT_ROOMS.length] ?? `Room ${index + 1}`;
  return { name, model: "Denon Home 150", network: index % 4 === 0 ? "wired" : "wifi", volume: 20 };
}
