import { describe, expect, it, onTestFinished } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { addClips, download, secondsOfWav } from "../automation/support.ts";
import { temporaryFolder } from "../support/folders.ts";
import { launch, launchServer } from "../support/process.ts";
import { canRun } from "../support/programs.ts";

/** The built server, and a simulator that fetches what it is told to play. Both run in real time. */
async function start() {
  const simulator = await startSimulator({ quirks: { fetchesUrls: true, startDelayMs: 100, clipMs: 500 } });
  onTestFinished(() => simulator.close());
  const dataDir = await temporaryFolder();
  const { url } = await launchServer(["--speaker", simulator.address, "--data-dir", dataDir]);
  return {
    simulator,
    dataDir,
    announce: (args: string[], input?: string) =>
      launch(["announce", ...args], { env: { HEOS_GRAPHQL_URL: url }, input }).exited,
    lastSound: () => download(simulator.fetchedUrls.at(-1)),
  };
}

describe("announce", { timeout: 90_000 }, () => {
  it("plays a file of the clips folder at the volume given, and ends when the room is back", async () => {
    const { simulator, dataDir, announce, lastSound } = await start();
    await addClips(dataDir, { "Dinner gong.mp3": "a gong" });
    const result = await announce(["--clip", "dinner gong", "--room", "Patio", "--volume", "12"]);
    expect(result).toMatchObject({ code: 0, stdout: "Announced in Patio.\n", stderr: "" });
    expect(String(await lastSound())).toBe("a gong");
    expect(simulator.traffic.all("player/set_volume").map(({ args }) => args.level)).toEqual(["12", "40"]);
  });

  it("names the clips there are when it is given another, and plays nothing", async () => {
    const { simulator, announce } = await start();
    const stderr = expect.stringMatching(/^error: .*"gong".*"chime", "doorbell"/);
    expect(await announce(["--clip", "gong"])).toMatchObject({ code: 1, stdout: "", stderr });
    expect(simulator.traffic.all("browse/play_stream")).toEqual([]);
  });

  it("claims no success for a room that could not play it", async () => {
    const { announce } = await start();
    const result = await announce(["--room", "Office", "--audio-url", "http://127.0.0.1:9/bell.mp3"]);
    expect(result).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("Could Not Download") });
  });

  it.skipIf(!canRun("espeak-ng", "--version"))("speaks with espeak-ng, alone and after a clip", async () => {
    const { announce, lastSound } = await start();
    const secondsFor = async (args: string[], input?: string) => {
      expect(await announce(["--room", "Patio", ...args], input)).toMatchObject({ code: 0, stderr: "" });
      return secondsOfWav(await lastSound());
    };
    const words = await secondsFor(["Dinner", "is", "ready"]);
    expect(words).toBeGreaterThan(0.7);
    const chime = await secondsFor(["--clip", "chime"]);
    expect(await secondsFor(["--clip", "chime", "-"], "Dinner is ready\n")).toBeCloseTo(chime + words, 0);
  });
});
