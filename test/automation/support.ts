import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Simulator } from "../../src/simulator/simulator.ts";
import type { TestHouse } from "../support/house.ts";
import { canRun } from "../support/programs.ts";

export const ANNOUNCE = `mutation ($players: [ID!], $url: String, $clip: String, $text: String, $language: String, $volume: Int) {
  announce(players: $players, url: $url, clip: $clip, text: $text, language: $language, volume: $volume) { name }
}`;

/** Why the tests of real speech are skipped, or false. */
export const NO_ESPEAK = !canRun("espeak-ng", "--version") && "espeak-ng is not installed";

/** A speech program takes real time, so the clock runs only once the server has turned to the speakers. */
export async function startAnnouncing({ send, simulator }: TestHouse, variables: Record<string, unknown>) {
  const firstCommand = simulator.traffic.next();
  const result = send(ANNOUNCE, { players: ["Office"], ...variables });
  await Promise.race([result, firstCommand]);
  return { result };
}

export async function announce(house: TestHouse, variables: Record<string, unknown>) {
  return house.clock.until((await startAnnouncing(house, variables)).result, 600_000);
}

export const playedUrls = ({ simulator }: { simulator: Simulator }) =>
  simulator.traffic.all("browse/play_stream").flatMap(({ args }) => args.url ?? []);

export const download = async (url = "") => Buffer.from(await (await fetch(url)).arrayBuffer());

/** From now on, lists for how long each URL is heard in a room, in milliseconds. */
export function timeClips(simulator: Simulator, room: string, now: () => number) {
  const lengths: number[] = [];
  let startedAt: number | null = null;
  simulator.onChange = () => {
    const { state, nowPlaying } = simulator.player(room);
    const isOn = state === "play" && nowPlaying?.kind === "song" && nowPlaying.url !== undefined;
    if (startedAt !== null && !isOn) lengths.push(now() - startedAt);
    startedAt = isOn ? (startedAt ?? now()) : null;
  };
  return lengths;
}

/** A WAV file with a tone, written without the server's code. */
export function wavOf(seconds: number, { rate = 8000, channels = 1 } = {}) {
  const data = Buffer.alloc(Math.round(seconds * rate) * channels * 2);
  for (let at = 0; at < data.length; at += 2) data.writeInt16LE(Math.round(8000 * Math.sin(at / 20)), at);
  const numbers = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const format = numbers(16, 1 + channels * 0x10000, rate, rate * channels * 2, channels * 2 + 16 * 0x10000);
  const body = Buffer.concat([Buffer.from("WAVEfmt "), format, Buffer.from("data"), numbers(data.length), data]);
  return Buffer.concat([Buffer.from("RIFF"), numbers(body.length), body]);
}

export const secondsOfWav = (file: Buffer) => file.readUInt32LE(40) / file.readUInt32LE(28);

/** Silence at 128 kbit/s, after its first frame's header. */
export const mp3Of = (seconds: number) => Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0])], seconds * 16_000);

export async function addClips(dataDir: string, files: Record<string, Buffer | string>) {
  const folder = join(dataDir, "clips");
  await mkdir(folder, { recursive: true });
  for (const [name, contents] of Object.entries(files)) await writeFile(join(folder, name), contents);
  return folder;
}
