import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { PLAYER, SET_VOLUME } from "../support/documents.ts";
import { temporaryFolder } from "../support/folders.ts";
import { startHouse } from "../support/house.ts";
import {
  APPLY,
  FIXTURE,
  LIMIT,
  namesOf,
  SAVE,
  SCENES,
  SLEEP,
  startAnother,
  stateOf,
  storedIn,
  storeIn,
} from "./support.ts";

const VERSION_1 = await readFile(FIXTURE, "utf8");
const ITS_SCENES = [{ name: "Café" }];

async function startWith(contents: string | Buffer) {
  const dataDir = await temporaryFolder();
  await writeFile(storeIn(dataDir), contents);
  return startHouse({ server: { dataDir } });
}

describe("a file of version 1", () => {
  it("gives its scene, its limit and its timers", async () => {
    const house = await startWith(VERSION_1);
    expect((await house.run(PLAYER, { id: "Patio" })).player).toMatchObject({ volume: 35, volumeLimit: 35 });
    expect((await house.run(PLAYER, { id: "Office" })).player?.sleepsAt).toBe("2030-01-01T00:30:00.000Z");
    await house.clock.until(house.run(APPLY, { scene: "Café" }));
    const group = ["Kitchen", "Dining Room"];
    expect(stateOf(house, "Kitchen")).toMatchObject({
      group,
      position: 3,
      repeat: "on_all",
      shuffle: true,
      volume: 22,
    });
    expect(stateOf(house, "Living Room")).toMatchObject({ media: "Living Room - Phono", state: "play", muted: true });
    expect(stateOf(house, "Office")).toMatchObject({ media: "Lighthouse FM 98.4", state: "play" });
    await house.clock.advance(5000);
    expect(stateOf(house, "Bedroom").volume).toBe(18);
  });

  it.each([
    ["a byte-order mark", `\ufeff${VERSION_1}`],
    ["CRLF", VERSION_1.replace(/\r?\n/g, "\r\n")],
    ["a space in its times", VERSION_1.replace(/(\d)T(\d\d:)/g, "$1 $2")],
    ["UTF-16", Buffer.from(`\ufeff${VERSION_1}`, "utf16le")],
  ])("opens the same with %s", async (_, contents) => {
    const { run, dataDir } = await startWith(contents);
    expect((await run(SCENES)).scenes).toEqual(ITS_SCENES);
    await run(SAVE, { name: "New" });
    expect((await storedIn(dataDir)).scenes[0]).toEqual(JSON.parse(VERSION_1).scenes[0]);
  });

  it("keeps fields that this version does not know", async () => {
    const { run, dataDir } = await startWith(
      VERSION_1.replace("{", '{"note": 1,').replace('"savedAt"', '"icon": 2, "savedAt"'),
    );
    await run(SAVE, { name: "New" });
    expect(await storedIn(dataDir)).toMatchObject({ note: 1, scenes: [{ icon: 2 }, { name: "New" }] });
  });
});

describe("a file that cannot be read", () => {
  it.each([
    ["cut short", VERSION_1.slice(0, 200), /is not valid JSON/],
    ["empty", "", /is not valid JSON/],
    ["of another shape", "[]", /is damaged \(at the top/],
    ["wrong in one value", VERSION_1.replace('"level": 35', '"level": 350'), /is damaged \(at volumeLimits\.0\.level/],
    ["in a legacy code page", Buffer.from(VERSION_1, "latin1"), /save it as UTF-8/],
    ["from a newer version", '{"version": 2}', /format version 2, from a newer heos-graphql/],
  ])("is explained and never overwritten when %s, and the rest works", async (_, contents, problem) => {
    const { run, failure, logs, dataDir } = await startWith(contents);
    const expected = { code: "STORAGE_ERROR", message: expect.stringMatching(problem) };
    expect(await failure(SCENES)).toEqual(expected);
    expect(await failure(SAVE, { name: "New" })).toEqual(expected);
    expect(await failure(LIMIT, { player: "Patio", level: 5 })).toEqual(expected);
    expect(await failure(SLEEP, { player: "Patio", minutes: 5 })).toEqual(expected);
    expect((await run(SET_VOLUME, { player: "Patio", level: 50 })).setVolume?.volume).toBe(50);
    expect(logs.filter((line) => problem.test(line))).toHaveLength(1);
    expect(await readFile(storeIn(dataDir))).toEqual(Buffer.from(contents));
  });

  it("leaves the last limits in force, and is used again once it is repaired or moved away", async () => {
    const { run, failure, dataDir } = await startWith(VERSION_1);
    await writeFile(storeIn(dataDir), "{");
    expect((await failure(SCENES)).code).toBe("STORAGE_ERROR");
    expect((await run(SET_VOLUME, { player: "Patio", level: 90 })).setVolume?.volume).toBe(35);
    await writeFile(storeIn(dataDir), VERSION_1);
    expect((await run(SCENES)).scenes).toEqual(ITS_SCENES);
    await rm(storeIn(dataDir));
    await run(SAVE, { name: "New" });
    expect((await run(SCENES)).scenes).toEqual([{ name: "New" }]);
  });
});

describe("the data folder", () => {
  it("is made when it is first needed, and holds one file by the time a mutation answers", async () => {
    const dataDir = join(await temporaryFolder(), "not", "yet");
    const { run } = await startHouse({ server: { dataDir } });
    await run(SAVE, { name: "New" });
    expect(await readdir(dataDir)).toEqual(["routines.json"]);
    expect(await storedIn(dataDir)).toMatchObject({ version: 1, scenes: [{ name: "New" }] });
  });

  it("is named in the error if the file is a folder", async () => {
    const dataDir = await temporaryFolder();
    await mkdir(storeIn(dataDir));
    const { failure } = await startHouse({ server: { dataDir } });
    expect((await failure(SAVE, { name: "New" })).message).toContain(
      `${storeIn(dataDir)} cannot be read: it is a folder`,
    );
  });

  it("loses nothing when two servers write at once", async () => {
    const first = await startHouse();
    const second = await startAnother(first);
    const names = Array.from({ length: 20 }, (_, index) => `Scene ${index}`);
    await Promise.all(names.map((name, index) => (index % 2 ? first : second).run(SAVE, { name })));
    for (const { run } of [first, second]) expect(namesOf((await run(SCENES)).scenes)).toEqual(names);
  });

  it("brings one server's limit to the other unasked", async () => {
    const first = await startHouse();
    const feed = (await startAnother(first)).subscribe('subscription { player(id: "Patio") { volumeLimit } }');
    expect((await feed.next()).data.player.volumeLimit).toBeNull();
    await first.run(LIMIT, { player: "Patio", level: 50 });
    expect((await feed.next()).data.player.volumeLimit).toBe(50);
  });
});
