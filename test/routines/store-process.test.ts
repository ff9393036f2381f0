import { spawnSync } from "node:child_process";
import { access, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { clientFor } from "../support/client.ts";
import { SET_VOLUME } from "../support/documents.ts";
import { temporaryFolder } from "../support/folders.ts";
import { launchServer } from "../support/process.ts";
import { FIXTURE, LIMIT, namesOf, SAVE, SCENES, storedIn, storeIn } from "./support.ts";

const canMount = spawnSync("unshare", ["-rm", "mount", "-t", "tmpfs", "tmpfs", "/mnt"]).status === 0;

/** The built server, on a small disk of its own that holds the fixture. `folder` is that disk as seen from here. */
async function launchOnDisk(mode: "ro" | "rw") {
  const dataDir = await temporaryFolder();
  const script = `mount -t tmpfs -o size=64k tmpfs "$DIR" && cp "$FILE" "$DIR/routines.json" &&
    mount -o remount,bind,${mode} "$DIR" && exec "$@"`;
  const { url, child } = await launchServer(["--demo", "--data-dir", dataDir], {
    under: ["unshare", "-rm", "sh", "-c", script, "sh"],
    env: { DIR: dataDir, FILE: fileURLToPath(FIXTURE) },
  });
  return { ...clientFor(url), folder: `/proc/${child.pid}/root${dataDir}` };
}

describe("a disk that takes no writes", () => {
  it.for([
    ["full", "rw"],
    ["read-only", "ro"],
  ] as const)("fails the mutation when it is %s, and changes nothing", async ([state, mode], { skip }) => {
    skip(!canMount && process.env.CI !== "true", "needs `unshare -rm` and tmpfs");
    const { run, failure, folder } = await launchOnDisk(mode);
    const ballast = join(folder, "ballast");
    await expect(writeFile(ballast, Buffer.alloc(100_000))).rejects.toThrow(/ENOSPC|EROFS/);

    const expected = { code: "STORAGE_ERROR", message: expect.stringContaining(`the disk is ${state}`) };
    expect(await failure(SAVE, { name: "New" })).toEqual(expected);
    expect(await failure(LIMIT, { player: "Office", level: 5 })).toEqual(expected);
    expect((await run(SET_VOLUME, { player: "Office", level: 50 })).setVolume?.volume).toBe(50);
    expect(namesOf((await run(SCENES)).scenes)).toEqual(["Café"]);
    expect(await readFile(storeIn(folder))).toEqual(await readFile(FIXTURE));
    if (mode === "ro") return;
    await rm(ballast);
    await run(SAVE, { name: "New" });
    expect(await readdir(folder)).toEqual(["routines.json"]);
  });
});

describe("the built server", () => {
  it("loses no acknowledged scene when it is killed during writes", { timeout: 120_000 }, async () => {
    const dataDir = await temporaryFolder();
    const acknowledged: string[] = [];
    for (const killAfter of [1, 6, 13]) {
      const { url, child, exited } = await launchServer(["--demo", "--data-dir", dataDir]);
      const { send } = clientFor(url);
      let answers = 0;
      const saves = Array.from({ length: 25 }, async (_, index) => {
        const name = `Scene ${killAfter}.${index}`;
        const { errors } = await send(SAVE, { name });
        if (!errors) acknowledged.push(name);
        // The wait lets the signal land at another step of a write in each round.
        if (++answers === killAfter) setTimeout(() => child.kill("SIGKILL"), killAfter % 5);
      });
      await Promise.allSettled(saves);
      expect((await exited).signal).toBe("SIGKILL");
      expect(acknowledged).toContainEqual(expect.stringContaining(`Scene ${killAfter}.`));
      expect(namesOf((await storedIn(dataDir)).scenes)).toEqual(expect.arrayContaining(acknowledged));
    }
  });

  it.skipIf(process.platform !== "linux")("stores in the platform's usual place, but not for a demo", async () => {
    const home = await temporaryFolder();
    const simulator = await startSimulator();
    onTestFinished(() => simulator.close());
    const saveWith = async (...args: string[]) =>
      clientFor((await launchServer(args, { env: { XDG_DATA_HOME: home, TMPDIR: home } })).url).run(SAVE, {
        name: "New",
      });
    await saveWith("--demo");
    await expect(access(join(home, "heos-graphql"))).rejects.toThrow("ENOENT");
    await saveWith("--speaker", simulator.address);
    expect(namesOf((await storedIn(join(home, "heos-graphql"))).scenes)).toEqual(["New"]);
  });
});
