import { describe, expect, it } from "vitest";
import { WATCH_SYSTEM } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { launch, launchServer } from "../support/process.ts";

const commandFor =
  (url: string) =>
  (...args: string[]) =>
    launch(args, { env: { HEOS_GRAPHQL_URL: url } }).exited;

describe("status", () => {
  it("shows a line for each room, or JSON", async () => {
    const { url, run } = await startHouse();
    await run('mutation { setMuted(player: "Patio", muted: true) { id } }');
    const { code, stdout } = await commandFor(url)("status");
    expect(code).toBe(0);
    expect(stdout.split("\n")).toEqual([
      "ROOM         STATE    VOLUME    PLAYING",
      "Bedroom      paused   15        Perigee · Ines Valdera",
      "Dining Room  playing  20        with Kitchen",
      "Kitchen      playing  30        Low Tide Letters · The Marigold Ferries",
      "Living Room  stopped  35",
      "Office       playing  25        Return to Sender · Juniper Arcade · Lighthouse FM 98.4",
      "Patio        stopped  40 muted",
      "",
    ]);
    expect(JSON.parse((await commandFor(url)("status", "--json")).stdout).data.players).toHaveLength(6);
  });

  it("exits with 1 during an outage, and says what is wrong", async () => {
    const { url, simulator, stream, clock } = await startHouse();
    const system = stream(WATCH_SYSTEM);
    await system.next();
    await simulator.close();
    const { problem } = (await clock.until(system.until((data) => data.system.problem?.includes("refused")))).system;
    const { code, stdout, stderr } = await commandFor(url)("status");
    expect({ code, stderr }).toEqual({ code: 1, stderr: `error: ${problem}\n` });
    expect(stdout).toMatch(/^Patio +offline +40$/m);
  });
});

describe("scene", () => {
  it("saves, lists and applies scenes", async () => {
    const { url } = await launchServer(["--demo"]);
    const command = commandFor(url);
    expect(await command("scene")).toMatchObject({ code: 0, stdout: "", stderr: expect.stringMatching(/--save/) });
    const saved = await command("scene", "--save", "Late", "night", "--room", "Patio", "--room", "Bedroom");
    expect(saved).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Saved Late night, with \w+, \w+.\n$/) });
    expect((await command("scene")).stdout).toMatch(/^Late night {2}(Patio, Bedroom|Bedroom, Patio)\n$/);

    await command("run", 'mutation { setVolume(player: "Patio", level: 3) { id } }');
    expect(await command("scene", "late night")).toMatchObject({ code: 0, stdout: "Applied Late night.\n" });
    expect((await command("status")).stdout).toMatch(/^Patio +stopped +40$/m);
    expect(await command("scene", "Party")).toMatchObject({ code: 1, stderr: expect.stringMatching(/"Party"/) });
  });
});
