import { expect, it, onTestFinished } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { clientFor } from "../support/client.ts";
import { temporaryFolder } from "../support/folders.ts";
import { launchServer } from "../support/process.ts";
import { ANNOUNCE, addClips, download, NO_ESPEAK, playedUrls, secondsOfWav, timeClips, wavOf } from "./support.ts";

it("a speaker fetches real speech and a file from the built server, and plays each to its end", async ({ skip }) => {
  skip(Boolean(NO_ESPEAK), String(NO_ESPEAK));
  const simulator = await startSimulator({ quirks: { fetchesUrls: true, clipMs: 0 } });
  onTestFinished(() => simulator.close());
  const dataDir = await temporaryFolder();
  await addClips(dataDir, { "gong.wav": wavOf(0.8) });
  const { url } = await launchServer(["--speaker", simulator.address, "--data-dir", dataDir]);
  const lengths = timeClips(simulator, "Office", () => performance.now());

  for (const sound of [{ text: "Dinner is ready" }, { clip: "gong" }])
    await clientFor(url).run(ANNOUNCE, { players: ["Office"], volume: 40, ...sound });
  const links = playedUrls({ simulator });
  const [speech = 0, gong] = (await Promise.all(links.map(download))).map(secondsOfWav);
  expect([simulator.fetchedUrls, speech > 0.7, gong]).toEqual([links, true, 0.8]);
  // A busy machine can only make them longer. A timer may fire a little early.
  expect(lengths[0]).toBeGreaterThan(speech * 1000 - 50);
  expect(lengths[1]).toBeGreaterThan(750);
  expect(simulator.player("Office")).toMatchObject({ state: "play", volume: 25, queue: [] });
});
