// The store loads these on first use. That takes real time, during which test time must not run on.
import "proper-lockfile";
import "../../src/routines/store/format.ts";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Result } from "../support/client.ts";
import { startServer, type TestHouse } from "../support/house.ts";

export const CLIP = "http://127.0.0.1:9/doorbell.mp3";
export const ANNOUNCE = `mutation ($players: [ID!]!, $url: String! = "${CLIP}", $volume: Int) {
  announce(players: $players, url: $url, volume: $volume) { name volume playState }
}`;
export const FADE = `mutation ($player: ID!, $to: Int!, $seconds: Float!) {
  fadeVolume(player: $player, to: $to, seconds: $seconds) { volume }
}`;
export const SLEEP = `mutation ($player: ID!, $minutes: Float!) {
  setSleepTimer(player: $player, minutes: $minutes) { sleepsAt }
}`;
export const LIMIT = `mutation ($player: ID!, $level: Int) {
  setVolumeLimit(player: $player, level: $level) { volume volumeLimit }
}`;
export const SAVE = `mutation ($name: String!, $players: [ID!]) {
  saveScene(name: $name, players: $players) { id name savedAt players { name } }
}`;
export const APPLY = "mutation ($scene: ID!) { applyScene(scene: $scene) { name } }";
export const SCENES = "{ scenes { name } }";

export const FIXTURE = new URL("fixtures/version-1.json", import.meta.url);
export const storeIn = (dataDir: string) => join(dataDir, "routines.json");
export const storedIn = async (dataDir: string) => JSON.parse(await readFile(storeIn(dataDir), "utf8"));
export const namesOf = (things: readonly { name: string }[]) => things.map(({ name }) => name);

/** All that a routine must put back, as the simulator has it. */
export function stateOf({ simulator }: TestHouse, room: string) {
  const { volume, muted, state, repeat, shuffle, nowPlaying, playback, queue, together } = simulator.player(room);
  return {
    volume,
    muted,
    state,
    repeat,
    shuffle,
    media: nowPlaying?.name ?? null,
    position: playback.qid,
    queue: queue.map(({ name, url }) => url ?? name),
    group: namesOf(together),
  };
}

/** The commands received that change something. */
export const writesOf = ({ commands }: TestHouse) =>
  commands().filter((command) => /\/(set_|play_|remove_|toggle_|volume_|clear_|add_)/.test(command));

/** The levels sent to a room, in order. */
export function levelsSentTo({ simulator }: TestHouse, room: string) {
  const pid = String(simulator.player(room).pid);
  const sent = simulator.traffic.all("player/set_volume").filter(({ args }) => args.pid === pid);
  return sent.map(({ args }) => Number(args.level));
}

export function isPlayingClip({ simulator }: TestHouse, room: string, url = CLIP) {
  const { nowPlaying, state } = simulator.player(room);
  return nowPlaying?.kind === "song" && nowPlaying.url === url && state === "play";
}

/** Starts an announcement, and returns when its clip is heard. `finish` runs the clock until it has been answered. */
export async function duringClip(house: TestHouse, room: string, volume: number | null = 60) {
  const result = house.send(ANNOUNCE, { players: [room], volume });
  await house.clock.untilTrue(() => isPlayingClip(house, room));
  return { finish: () => house.clock.until(result, 600_000) };
}

/** Cuts the server off from speakers that play on. Returns the function that ends the outage. */
export async function beginOutage({ simulator, clock, send }: TestHouse) {
  const speaker = simulator.speaker("Living Room");
  speaker.refuseConnections();
  speaker.dropSockets();
  await clock.settle();
  return async () => {
    await speaker.acceptConnections();
    await clock.untilTrue(async () => (await send("{ system { status } }")).data.system.status === "CONNECTED");
  };
}

/** Another server on the same speakers and the same folder. */
export async function startAnother(house: TestHouse): Promise<TestHouse> {
  const { clock, simulator, dataDir } = house;
  const started = await startServer(clock, { speakers: [simulator.address], dataDir });
  await clock.until(started.server.ready);
  await clock.settle();
  return { ...house, ...started };
}

export async function restart(house: TestHouse, downMs = 0) {
  await house.close();
  await house.clock.leap(downMs);
  return startAnother(house);
}

/** From now on, notes the highest level at which each room plays anything but a clip. */
export function listenToMusic({ simulator }: TestHouse) {
  const loudest = new Map<string, number>();
  const listen = () => {
    for (const { name, state, muted, volume, nowPlaying } of simulator.players) {
      const isMusic = state === "play" && !muted && !(nowPlaying?.kind === "song" && nowPlaying.url);
      if (isMusic) loudest.set(name, Math.max(volume, loudest.get(name) ?? 0));
    }
  };
  simulator.onChange = () => queueMicrotask(listen);
  listen();
  return (room: string) => loudest.get(room) ?? 0;
}

export const codesOf = ({ errors = [] }: Result) => errors.map(({ extensions }) => extensions.code);
export const warningsOf = ({ logs }: TestHouse) =>
  logs.map((line) => JSON.parse(line)).flatMap(({ level, msg }) => (level >= 40 ? msg : []));
