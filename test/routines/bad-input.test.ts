import { readdir } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { LIMITS } from "../../src/errors/limits.ts";
import { startHouse } from "../support/house.ts";
import { ANNOUNCE, CLIP, SAVE, storedIn } from "./support.ts";

describe("bad input to a routine", () => {
  it.each([
    ['saveScene(name: "")', /name must not be empty/],
    ['saveScene(name: "  ")', /name must not be empty/],
    [`saveScene(name: "${"x".repeat(129)}")`, /the most is 128/],
    ['saveScene(name: "a\\nb")', /line break/],
    ['saveScene(name: "A", players: [])', /players must not be empty/],
    ['fadeVolume(player: "Patio", to: 101, seconds: 1)', /to must be from 0 to 100/],
    ['fadeVolume(player: "Patio", to: 5, seconds: -1)', /seconds must be from 0 to 86400/],
    ['fadeVolume(player: "Patio", to: 5, seconds: 1e999)', /seconds must be from 0 to 86400/],
    ['setSleepTimer(player: "Patio", minutes: 0)', /minutes must be more than 0/],
    ['setSleepTimer(player: "Patio", minutes: -1)', /minutes must be/],
    ['setSleepTimer(player: "Patio", minutes: 1441)', /minutes must be/],
    ['setSleepTimer(player: "Patio", minutes: 1e999)', /minutes must be/],
    ['setVolumeLimit(player: "Patio", level: -1)', /level must be from 0 to 100/],
    ['setVolumeLimit(player: "Patio", level: 101)', /level must be from 0 to 100/],
    [`announce(players: [], url: "${CLIP}")`, /players must not be empty/],
    [`announce(players: ["Patio"], url: "${CLIP}", volume: 101)`, /volume must be from 0 to 100/],
    ['announce(players: ["Patio"], url: "doorbell.mp3")', /http or https URL/],
    [`announce(players: ["Patio"], url: "${CLIP}\\r\\n")`, /line break/],
    [`announce(players: ["Patio"], url: "${CLIP.padEnd(8193, "x")}")`, /the most is 8192/],
  ])("is refused, and nothing changes: case %#", async (field, message) => {
    const { failure, commands, dataDir } = await startHouse();
    expect(await failure(`mutation { ${field} { id } }`)).toEqual({
      code: "BAD_INPUT",
      message: expect.stringMatching(message),
    });
    expect([commands(), await readdir(dataDir)]).toEqual([[], []]);
  });

  it.each([
    `announce(players: ["Patio", "Attic"], url: "${CLIP}") { id }`,
    'saveScene(name: "A", players: ["Attic"]) { id }',
    'applyScene(scene: "Attic") { id }',
    'deleteScene(scene: "Attic")',
  ])("names what is not there: %s", async (field) => {
    const { failure, commands } = await startHouse();
    expect(await failure(`mutation { ${field} }`)).toEqual({
      code: "NOT_FOUND",
      message: expect.stringContaining("Attic"),
    });
    expect(commands()).toEqual([]);
  });

  it("stops at 100 scenes, which can still be replaced", async () => {
    const { run, failure, dataDir } = await startHouse({ players: 1 });
    for (let number = 1; number <= 100; number++) await run(SAVE, { name: `Scene ${number}` });
    const before = await storedIn(dataDir);
    expect(await failure(SAVE, { name: "One more" })).toEqual({
      code: "LIMIT_EXCEEDED",
      message: "Over the limit of 100 scenes.",
    });
    expect(await storedIn(dataDir)).toEqual(before);
    expect((await run(SAVE, { name: "scene 7" })).saveScene.name).toBe("scene 7");
  });

  it("lets only so many announcements wait", async () => {
    const house = await startHouse();
    const calls = Array.from({ length: LIMITS.waitingAnnouncements.most + 2 }, () =>
      house.subscribe(ANNOUNCE, { players: ["Patio"] }),
    );
    expect((await calls.at(-1)?.next())?.errors).toMatchObject([{ extensions: { code: "LIMIT_EXCEEDED" } }]);
  });
});
