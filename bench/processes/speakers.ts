import { systemClock } from "../../src/clock.ts";
import type { Quirks } from "../../src/simulator/quirks.ts";
import { startSimulator } from "../../src/simulator/simulator.ts";

// The simulator as a process of its own, steered by messages.

const { players, quirks }: { players: number; quirks: Partial<Quirks> } = JSON.parse(process.argv[2] ?? "");
const simulator = await startSimulator({ players, quirks });
let positionMs = 0;

const actions = {
  rooms: () => simulator.players.map(({ name, pid }) => ({ name, pid })),
  volumeOf: (room: string) => simulator.player(room).volume,
  turnKnob: (room: string, level: number) => simulator.turnKnob(room, level),
  setQuirks: (changed: Partial<Quirks>) => void Object.assign(simulator.quirks, changed),
  /** Gives every player a station, and stops it, so that progress comes only from `reportProgress`. */
  loadEveryPlayer: () => {
    for (const { pid } of simulator.players) simulator.run(`heos://browse/play_preset?pid=${pid}&preset=1`);
    for (const { pid } of simulator.players) simulator.run(`heos://player/set_play_state?pid=${pid}&state=stop`);
  },
  reportProgress: (count: number) => {
    positionMs += 5000;
    for (const { pid } of simulator.players.slice(0, count)) {
      simulator.emit("player_now_playing_progress", `pid=${pid}&cur_pos=${positionMs}&duration=0`);
    }
  },
  flood: (count: number) => {
    const { pid } = simulator.player("Patio");
    for (let index = 0; index < count; index++)
      simulator.emit("player_volume_changed", `pid=${pid}&level=${index % 100}&mute=off`);
  },
  /** The commands since the last call, without the heart beats. */
  takeTraffic: () => {
    const traffic = simulator.traffic.all(({ command }) => command !== "system/heart_beat");
    simulator.traffic.clear();
    return traffic.map(({ command, at }) => ({ command, msAgo: systemClock.monotonic() - at }));
  },
};

export type Actions = typeof actions;

process.on("message", (message: [keyof Actions, ...unknown[]] | "usage") => {
  if (message === "usage") return;
  const [name, ...args] = message;
  process.send?.({ result: Reflect.apply(actions[name], null, args) });
});
console.log(`listening at ${simulator.address}`);
