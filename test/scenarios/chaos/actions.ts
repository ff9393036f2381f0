import type { Chaos } from "../../../src/simulator/quirks.ts";
import { pick, type Random } from "../../../src/simulator/random.ts";
import type { Simulator } from "../../../src/simulator/simulator.ts";

export function troubleFor(seed: number, losesEvents: boolean): Chaos {
  return {
    seed,
    loseCommands: 0.01,
    loseReplies: 0.02,
    dropSockets: 0.03,
    loseEvents: losesEvents ? 0.1 : 0,
    delayCommands: 0.15,
    maxDelayMs: 1500,
    splitFrames: 0.3,
  };
}

/** A client's mutation. Where it sets a level or plays a URL, `serial` makes its command unlike the last hundred. */
export function someMutation({ players }: Simulator, random: Random, serial: number): string {
  const [room, other] = [pick(players, random), pick(players, random)];
  const player = `player: "${room.name}"`;
  const field = pick(
    [
      `setVolume(${player}, level: ${serial % 101})`,
      `setVolume(${player}, level: ${serial % 101})`,
      `adjustVolume(${player}, by: ${pick([-3, 2], random)})`,
      `toggleMuted(${player})`,
      `setGroupVolume(group: "${room.leader.pid}", level: ${serial % 101})`,
      `${pick(["play", "pause", "stop", "playNext"], random)}(${player})`,
      `setPlayMode(${player}, repeat: ${pick(["OFF", "ALL", "ONE"], random)}, shuffle: ${random() < 0.5})`,
      `playUrl(${player}, url: "http://127.0.0.1:9/${serial}.mp3")`,
      `playFavorite(${player}, preset: ${pick([1, 2, 3], random)})`,
      room.queue.length > 20 ? `clearQueue(${player})` : `removeFromQueue(${player}, positions: [1])`,
      room === other ? `leaveGroup(${player})` : `joinGroup(${player}, to: "${other.name}")`,
      `leaveGroup(${player})`,
    ],
    random,
  );
  return `mutation { ${field} { __typename } }`;
}

/** Somebody with the HEOS app, or a hand on a knob. */
export function actFromOutside(simulator: Simulator, random: Random): void {
  const [room, other] = [pick(simulator.players, random), pick(simulator.players, random)];
  const run = (command: string, rest = "") => simulator.run(`heos://${command}?pid=${room.pid}${rest}`);
  pick(
    [
      () => run("player/set_volume", `&level=${Math.floor(random() * 101)}`),
      () => run("player/toggle_mute"),
      () => run("player/set_play_state", `&state=${pick(["play", "pause", "stop"], random)}`),
      () => run("player/play_next"),
      () => run("player/set_play_mode", `&shuffle=${pick(["on", "off"], random)}`),
      () => run("group/set_group", room === other ? "" : `,${other.pid}`),
      () => room.online && simulator.enqueue(room.name, { name: `Café ${Math.floor(random() * 1000)}` }),
    ],
    random,
  )();
}

/** Something that happens to a device. A reboot ends by itself, and `calm` ends the rest. */
export function causeMishap(simulator: Simulator, random: Random): void {
  const speaker = simulator.speakers.find(({ openSockets }) => openSockets > 0) ?? pick(simulator.speakers, random);
  const { name } = pick(simulator.players, random);
  pick(
    [
      () => speaker.reboot(),
      () => speaker.dropSockets(),
      () => pick(simulator.speakers, random).reboot(),
      () => simulator.updateFirmware(name),
      () => simulator.refuseGrouping(3000),
    ],
    random,
  )();
}

export async function calm(simulator: Simulator): Promise<void> {
  simulator.quirks.chaos = null;
  await Promise.all(simulator.speakers.map((speaker) => speaker.restore()));
}
