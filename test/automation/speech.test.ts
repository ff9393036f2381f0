import { chmod, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { Speech } from "../../src/routines/sounds/speech.ts";
import { enginesFor } from "../../src/routines/sounds/speech-engines.ts";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import { codesOf, listenToMusic, stateOf, writesOf } from "../routines/support.ts";
import { TestClock } from "../support/clock.ts";
import { temporaryFolder } from "../support/folders.ts";
import { type HouseOptions, startHouse, type TestHouse } from "../support/house.ts";
import {
  ANNOUNCE,
  addClips,
  announce,
  download,
  mp3Of,
  NO_ESPEAK,
  playedUrls,
  secondsOfWav,
  startAnnouncing,
  timeClips,
  wavOf,
} from "./support.ts";

const SPEAKS = "process.stdout.write(wav)";

/** Writes a program that notes each call, and then does `action` with two seconds of sound in `wav`. */
async function voiceThat(action: string, name = "my voice") {
  const folder = await temporaryFolder();
  const [path, notes] = [join(folder, name), join(folder, "calls")];
  await writeFile(join(folder, "two.wav"), wavOf(2, { rate: 22_050, channels: 2 }));
  await writeFile(notes, "");
  await writeFile(
    path,
    `#!${process.execPath}
    const fs = require("node:fs");
    const [args, wav] = [process.argv.slice(2), fs.readFileSync(__dirname + "/two.wav")];
    const call = { args, input: fs.readFileSync(0, "utf8"), env: process.env, pid: process.pid };
    fs.appendFileSync(__dirname + "/calls", JSON.stringify(call) + "\\n");
    ${action}`,
  );
  await chmod(path, 0o755);
  const calls = async () =>
    (await readFile(notes, "utf8")).split("\n").flatMap((line) => (line ? JSON.parse(line) : []));
  return { folder, path, calls };
}

async function startWithVoice(action = SPEAKS, options: HouseOptions = {}) {
  const { path, calls } = await voiceThat(action);
  const server = { speechCommand: `"${path}" --model 'a b'` };
  return { ...(await startHouse({ quirks: { fetchesUrls: true }, ...options, server })), calls };
}

describe("espeak-ng", () => {
  it("speaks a text, a longer one for longer, and another language differently", async ({ skip }) => {
    skip(Boolean(NO_ESPEAK), String(NO_ESPEAK));
    const house = await startHouse({ quirks: { fetchesUrls: true } });
    const lengths = timeClips(house.simulator, "Office", house.clock.now);
    const long = "Dinner is ready, so please wash your hands and come down to the kitchen.";
    for (const variables of [{ text: "12" }, { text: long }, { text: "12", language: "de" }, { text: "--help" }])
      expect((await announce(house, variables)).errors).toBeUndefined();
    const files = await Promise.all(playedUrls(house).map(download));
    expect(lengths).toEqual(files.map((file) => Math.round(secondsOfWav(file) * 1000)));
    expect(lengths[0]).toBeGreaterThan(300);
    expect(lengths[1]).toBeGreaterThan(3000);
    expect(files[0]?.equals(files[2] ?? Buffer.alloc(0))).toBe(false);
  });

  it("says that it has no voice for a language", async ({ skip }) => {
    skip(Boolean(NO_ESPEAK), String(NO_ESPEAK));
    const house = await startHouse();
    const { errors } = await announce(house, { text: "Hello", language: "zzz" });
    expect(errors).toMatchObject([
      { message: expect.stringMatching(/no voice.*zzz/), extensions: { code: "BAD_INPUT" } },
    ]);
  });

  it("that is missing gives UNSUPPORTED, which says how to get it", async () => {
    const house = await startHouse();
    vi.stubEnv("PATH", await temporaryFolder());
    const { errors } = await announce(house, { clip: "chime", text: "Hello" });
    expect(errors?.[0]?.message).toMatch(/apt install espeak-ng.*--speech-command/);
    expect([errors?.[0]?.extensions.code, writesOf(house)]).toEqual(["UNSUPPORTED", []]);
  });
});

// A stand-in that follows the manual of `say`, which has never been run here.
it("on macOS, say stands in for espeak-ng, with the voice of the language", async () => {
  const list = String.raw`"Alex   en_US  # Hello\nEddy (German (Germany))  de_DE  # Hallo\n"`;
  const action = `args.includes("?") ? process.stdout.write(${list}) : fs.writeFileSync(args[args.indexOf("-o") + 1], wav)`;
  const { folder, calls } = await voiceThat(action, "say");
  vi.stubEnv("PATH", folder);
  const speech = new Speech(enginesFor(null, "darwin"), new TestClock(), new AbortController().signal);
  expect(await speech.speak("Hallo [[volm 1]]", "de")).toHaveLength(2 * 44_100);
  const { args, input } = (await calls()).at(-1);
  expect([args.slice(0, 2), input]).toEqual([["-v", "Eddy (German (Germany))"], "Hallo [ [volm 1]]"]);
  await expect(speech.speak("Salut", "fr")).rejects.toThrow(/no voice for the language "fr"/);
});

describe("--speech-command", () => {
  it("gets the text on its standard input alone, and none of the server's secrets", async () => {
    const house = await startWithVoice();
    vi.stubEnv("HEOS_GRAPHQL_TOKEN", "s3cret");
    const text = `--help; $(touch x) \`id\` "é" 🔔`;
    const lengths = timeClips(house.simulator, "Office", house.clock.now);
    expect((await announce(house, { text: `${text}\r\n\0again`, language: "pt_BR" })).errors).toBeUndefined();
    const [{ args, input, env }] = await house.calls();
    expect([args, input, env.SPEECH_LANGUAGE]).toEqual([["--model", "a b"], `${text} again\n`, "pt-BR"]);
    expect([JSON.stringify(env).includes("s3cret"), lengths]).toEqual([false, [2000]]);
  });

  it("runs once for a text that is spoken again", async () => {
    const house = await startWithVoice();
    for (const text of ["One", "Two", "One"]) await announce(house, { text });
    expect([(await house.calls()).map(({ input }) => input), playedUrls(house).length]).toEqual([
      ["One\n", "Two\n"],
      3,
    ]);
  });

  it.each([
    ['console.error("loading\\nno such model"); process.exit(3)', "UNSUPPORTED", /failed: "no such model"/],
    ['process.stdout.write("plain text")', "UNSUPPORTED", /10 bytes, which are not an uncompressed WAV/],
    ["", "UNSUPPORTED", /0 bytes/],
    ["const more = () => process.stdout.write(wav, more); more()", "LIMIT_EXCEEDED", /more than 16 MB/],
  ])("that does %j is an error, and no room is touched", async (action, code, message) => {
    const house = await startWithVoice(action);
    const { errors } = await announce(house, { text: "Hello" });
    expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code } }]);
    expect(writesOf(house)).toEqual([]);
  });

  it("that hangs is killed after 30 seconds, and holds up no doorbell", async () => {
    const house = await startWithVoice("setInterval(() => {}, 1000)");
    const result = house.send(ANNOUNCE, { text: "Hello" });
    await expect.poll(house.calls, { timeout: 20_000 }).toHaveLength(1);
    expect((await announce(house, { clip: "chime" })).errors).toBeUndefined();
    expect(codesOf(await house.clock.until(result, 30_000))).toEqual(["TIMEOUT"]);
    const [{ pid }] = await house.calls();
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), 20_000);
  });

  it("that does not exist is named", async () => {
    const house = await startHouse({ server: { speechCommand: "no-such-voice --key s3cret" } });
    expect((await announce(house, { text: "Hello" })).errors?.[0]?.message).toMatch(
      /^The program "no-such-voice" of --speech-command was not found\. Give its full path(?!.*s3cret)/,
    );
  });

  it.each([
    ["piper | sox", /without a shell/],
    ['piper "voice', /quote that is not closed/],
    [" ", /empty/],
  ])("is refused as %j", async (speechCommand, message) => {
    await expect(startHouse({ server: { speechCommand } })).rejects.toThrow(message);
  });

  it("is not run for a wrong text or language", async () => {
    const house = await startWithVoice();
    for (const variables of [{ text: " \n" }, { text: "é".repeat(1001) }, { text: "Hi", language: "--stdout" }])
      expect(codesOf(await announce(house, variables))).toEqual(["BAD_INPUT"]);
    expect(await house.calls()).toEqual([]);
  });
});

describe("a clip and a text", () => {
  it.each([
    ["chime", 4200],
    ["gong", 3500],
  ])("play as one file where the clip is %s", async (clip, ms) => {
    const house = await startWithVoice();
    await addClips(house.dataDir, { "gong.wav": wavOf(1.5) });
    const lengths = timeClips(house.simulator, "Office", house.clock.now);
    expect([(await announce(house, { clip, text: "Hello" })).errors, lengths]).toEqual([undefined, [ms]]);
  });

  it.each(MODEL_NAMES)(
    "play in turn on %s where the clip is an MP3, and no music is heard at their volume",
    async (models) => {
      const house = await startWithVoice(SPEAKS, { models });
      await addClips(house.dataDir, { "gong.mp3": mp3Of(3) });
      await house.clock.advance(3000);
      const before = stateOf(house, "Office");
      const loudest = listenToMusic(house);
      expect((await announce(house, { clip: "gong", text: "Hello", volume: 55 })).errors).toBeUndefined();
      expect(playedUrls(house).map((url) => url.slice(-4))).toEqual([".mp3", ".wav"]);
      expect([stateOf(house, "Office"), loudest("Office")]).toEqual([before, 25]);
    },
  );

  const PRESET = 'playFavorite(player: "Office", preset: 2) { id }';
  const asks = (field: string) => (house: TestHouse) => house.clock.until(house.run(`mutation { ${field} }`));
  const playsPreset = { media: "Night Owl Jazz", state: "play", volume: 25, queue: [] };

  describe.each([
    ["early in the clip", 500],
    ["late in the clip", 2500],
    ["between the two", 6000],
  ])("end after the clip if, %s,", (_, ms) => {
    it.each<[string, (house: TestHouse) => unknown, object]>([
      ["a client picks other music", asks(PRESET), playsPreset],
      ["another app does", ({ outside }) => outside("browse/play_preset", "Office", "preset=2"), playsPreset],
      ["a client stops the room", asks('stop(player: "Office") { id }'), { state: "stop", volume: 25, queue: [] }],
      ["somebody switches it off", ({ simulator }) => simulator.standBy("Office"), { state: "stop", volume: 0 }],
    ])("%s", async (_, stepIn, expected) => {
      const house = await startWithVoice();
      house.simulator.quirks.slowCommands["player/remove_from_queue"] = 3000;
      await addClips(house.dataDir, { "gong.mp3": mp3Of(3) });
      const { result } = await startAnnouncing(house, { clip: "gong", text: "Hello", volume: 55 });
      await house.clock.advance(ms);
      await stepIn(house);
      await house.clock.until(result);
      expect([playedUrls(house).length, stateOf(house, "Office")]).toMatchObject([1, expected]);
    });
  });
});
