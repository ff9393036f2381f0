import { chmod, copyFile, lstat, mkdir, readFile, rename, stat, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { lock } from "proper-lockfile";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { clientFor } from "../support/client.ts";
import { PLAYER, SET_VOLUME } from "../support/documents.ts";
import { temporaryFolder } from "../support/folders.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { launchServer } from "../support/process.ts";
import {
  ANNOUNCE,
  beginOutage,
  duringClip,
  FIXTURE,
  isPlayingClip,
  listenToMusic,
  restart,
  SAVE,
  SCENES,
  SLEEP,
  stateOf,
  storedIn,
  storeIn,
  warningsOf,
} from "./support.ts";

describe("the built server, ended during a clip,", () => {
  it.each(["SIGHUP", "SIGKILL"] as const)(
    "by %s has the music back at its level, and the clip removed",
    async (signal) => {
      const simulator = await startSimulator({ quirks: { clipMs: 60_000 } });
      onTestFinished(() => simulator.close());
      const dataDir = await temporaryFolder();
      const args = ["--speaker", simulator.address, "--data-dir", dataDir];
      const { url, child, exited } = await launchServer(args);
      const kitchen = simulator.player("Kitchen");
      const now = () => ({
        volume: kitchen.volume,
        state: kitchen.state,
        on: kitchen.nowPlaying?.name,
        queue: kitchen.queue.length,
      });
      const before = now();
      clientFor(url)
        .send(ANNOUNCE, { players: ["Kitchen"], volume: 70 })
        .catch(() => {});
      await vi.waitFor(() => expect(now()).toMatchObject({ volume: 70, state: "play", on: "Url Stream" }), 10_000);
      child.kill(signal);
      await exited;
      if (signal === "SIGKILL") {
        kitchen.playback.next();
        await launchServer(args);
      }
      await vi.waitFor(() => expect(now()).toEqual(before), 10_000);
    },
  );
});

describe("the next start", () => {
  /** Ends the server in a clip while it cannot reach the speakers, which leaves all as a crash does. */
  async function crashInClip(room: string) {
    const house = await startHouse();
    const before = stateOf(house, room);
    house.send(ANNOUNCE, { players: [room], volume: 70 }).catch(() => {});
    await house.clock.untilTrue(() => isPlayingClip(house, room));
    await beginOutage(house);
    await house.close();
    await house.clock.advance(5000);
    await house.simulator.speaker("Living Room").acceptConnections();
    return { house, before };
  }

  it.each(["Kitchen", "Bedroom", "Office", "Patio"])("puts %s back, and empties its record", async (room) => {
    const { house: first, before } = await crashInClip(room);
    const house = await restart(first);
    await house.clock.advance(5000);
    expect(stateOf(house, room)).toEqual(before);
    expect(await storedIn(house.dataDir)).toEqual({ version: 1, scenes: [], volumeLimits: [], sleepTimers: [] });
  });

  it("starts no music an hour later, but turns the room down and removes the clip", async () => {
    const house = await restart((await crashInClip("Office")).house, 3_600_000);
    await house.clock.advance(5000);
    expect(stateOf(house, "Office")).toMatchObject({ volume: 25, state: "stop", queue: [] });
    expect(warningsOf(house)).toEqual([expect.stringContaining('"Office" was left in an announcement')]);
  });

  it("leaves what a person has chosen since", async () => {
    const { house: first } = await crashInClip("Office");
    first.simulator.turnKnob("Office", 41);
    first.outside("browse/play_preset", "Office", "preset=2");
    const house = await restart(first);
    await house.clock.advance(5000);
    expect(stateOf(house, "Office")).toMatchObject({ volume: 41, media: "Night Owl Jazz", state: "play", queue: [] });
  });

  it.each([6000, 12_000])(
    "has a room stopped and unmuted whose station took %i ms to load as the server closed",
    async (ms) => {
      const first = await startHouse();
      first.outside("player/set_play_state", "Office", "state=stop");
      await first.clock.advance(3000);
      const [before, loudest] = [stateOf(first, "Office"), listenToMusic(first)];
      first.send(ANNOUNCE, { players: ["Office"], volume: 70 }).catch(() => {});
      await first.clock.untilTrue(() => isPlayingClip(first, "Office"));
      first.simulator.quirks.lateEffects = { "browse/play_stream": ms };
      await first.clock.untilTrue(() => stateOf(first, "Office").muted);
      await first.close();
      await first.clock.advance(10_000);
      const house = await restart(first);
      await house.clock.advance(5000);
      expect([stateOf(house, "Office"), loudest("Office")]).toEqual([before, 0]);
    },
  );

  it("does not undo a level that a person set while a sleep timer was fading", async () => {
    const first = await startHouse();
    await first.run(SLEEP, { player: "Office", minutes: 0.2 });
    await first.clock.advance(8000);
    await first.run(SET_VOLUME, { player: "Office", level: 6 });
    const house = await restart(first, 1000);
    await house.clock.advance(5000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 6 });
  });
});

describe("a room that was out of reach for too long", () => {
  it("is turned down and loses the clip when it returns", async () => {
    const house = await startHouse();
    const { queue } = stateOf(house, "Kitchen");
    const { finish } = await duringClip(house, "Kitchen", 70);
    const endOutage = await beginOutage(house);
    await finish();
    await endOutage();
    await house.clock.advance(1000);
    expect(stateOf(house, "Kitchen")).toMatchObject({ volume: 30, queue });
  });
});

describe("a doorbell", () => {
  it("rings though the store cannot be written, and the log says what is at risk", async () => {
    const dataDir = await temporaryFolder();
    await mkdir(`${storeIn(dataDir)}.draft/in-the-way`, { recursive: true });
    const house = await startHouse({ server: { dataDir } });
    const before = stateOf(house, "Office");
    expect((await (await duringClip(house, "Office")).finish()).errors).toBeUndefined();
    expect(stateOf(house, "Office")).toEqual(before);
    expect(warningsOf(house)).toEqual([expect.stringContaining('it could not put "Office" back')]);
  });

  it("rings while a sleep timer waits for a slow store, and the music does not come back louder", async () => {
    const house = await startHouse();
    const loudest = listenToMusic(house);
    await house.run(SLEEP, { player: "Office", minutes: 0.5 });
    const release = await lock(storeIn(house.dataDir), { realpath: false });
    await house.clock.advance(15_100);
    const { finish } = await duringClip(house, "Office", 70);
    await release();
    await house.run(SCENES);
    await finish();
    await house.clock.advance(15_000);
    expect([stateOf(house, "Office"), loudest("Office")]).toMatchObject([{ state: "stop", volume: 25 }, 25]);
  });
});

describe("a store behind a symbolic link", () => {
  it.each(["file", "folder"])(
    "to a %s that is away counts as unreadable, and a save keeps the link and the mode",
    async (kind) => {
      const [home, disk] = [await temporaryFolder(), await temporaryFolder()];
      const target = join(disk, "data");
      await mkdir(target);
      await copyFile(FIXTURE, storeIn(target));
      await chmod(storeIn(target), 0o640);
      const [dataDir, link] = kind === "file" ? [home, storeIn(home)] : [join(home, "data"), join(home, "data")];
      await symlink(kind === "file" ? storeIn(target) : target, link);
      const house = await startHouse({ server: { dataDir } });

      await rename(target, `${target}-away`);
      for (const operation of [SCENES, SAVE])
        expect((await house.failure(operation, { name: "New" })).code).toBe("STORAGE_ERROR");
      expect((await house.run(SET_VOLUME, { player: "Patio", level: 90 })).setVolume?.volume).toBe(35);
      expect(warningsOf(house).join()).toContain("symbolic link whose target is missing");
      await rename(`${target}-away`, target);
      await house.run(SAVE, { name: "New" });
      expect([(await lstat(link)).isSymbolicLink(), (await stat(storeIn(target))).mode & 0o777]).toEqual([true, 0o640]);
      expect((await storedIn(target)).scenes).toHaveLength(2);
    },
  );
});

describe("a store that was edited by hand", () => {
  async function startEdited(edit: (text: string) => string) {
    const dataDir = await temporaryFolder();
    await writeFile(storeIn(dataDir), edit(await readFile(FIXTURE, "utf8")));
    return startHouse({ server: { dataDir } });
  }
  const withLimit = (player: object) => (text: string) => {
    const contents = JSON.parse(text);
    const [patio] = contents.volumeLimits;
    return JSON.stringify({
      ...contents,
      volumeLimits: [patio, { player: { ...patio.player, ...player }, level: 50 }],
    });
  };
  const limitOf = async ({ run }: TestHouse, id: string) => (await run(PLAYER, { id })).player?.volumeLimit;

  it.each([
    [{ name: "Office" }, 50, 'The volume limit for "Office" has the id of another player'],
    [{ name: "Ofice" }, null, '"Patio" has several volume limits'],
    [{ id: "", name: "Cellar" }, null, 'The volume limit for "Cellar" names no player'],
  ])("keeps the first limit when it is copied as %j, and the log says what is odd", async (player, office, warning) => {
    const house = await startEdited(withLimit(player));
    expect([await limitOf(house, "Patio"), await limitOf(house, "Office")]).toEqual([35, office]);
    expect(warningsOf(house)).toEqual([expect.stringContaining(warning)]);
  });

  it.each([
    ['"name": "Café",', '"name": "Café"', 6],
    ['"name": "Café",', "\"name\": 'Café',", 5],
    ['"version": 1,', '"version": 1,,', 2],
    ['"volume": 35,', '"volume": 35, // loud', 14],
  ])("names the line where %s has become %s", async (right, wrong, line) => {
    const { run } = await startEdited((text) => text.replace(right, wrong));
    expect((await run("{ system { storageProblem } }")).system.storageProblem).toContain(`before line ${line})`);
  });
});
