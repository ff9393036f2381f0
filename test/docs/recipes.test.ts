import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { describe, expect, it, vi } from "vitest";
// This loads the store's packages, which would otherwise take real time while test time runs on.
import "../routines/support.ts";
import { startHouse } from "../support/house.ts";
import { canRun } from "../support/programs.ts";
import { recipeFor, startHome, TOKENS } from "./recipe-support.ts";

/** Debian's own Python, since another on the PATH would not see Debian's packages. */
const PYTHON = "/usr/bin/python3";
const AWKWARD_TEXT = `Zoë's "tea" \\ $HOME {{ is }} <ready> & 100%`;
const SOON = { timeout: 20_000 };
// Announcements take real time here.
vi.setConfig({ testTimeout: 90_000 });

describe.skipIf(!canRun("sh", "-c", "curl --version && jq --version"))("with curl and jq, the recipe", () => {
  it("for a doorbell rings once in every room, and puts the rooms back", async () => {
    const { simulator, origin, heard } = await startHome();
    const { text, blocks, sh } = await recipeFor("Ring in every room from a doorbell", origin);
    const [create = "", ring = "", check = "", remove = ""] = blocks;
    const house = () => simulator.players.map(({ volume, state, nowPlaying }) => [volume, state, nowPlaying?.name]);
    const before = house();

    const { path } = JSON.parse(await sh(create)).data.createTrigger;
    const press = ring.replace("/trigger/SECRET", path);
    const [answer] = await Promise.all([sh(press), fetch(origin + path, { method: "POST", body: "<pressed/>" })]);
    expect(text).toContain(`The answer is \`${answer}\``);
    await expect.poll(() => [...heard.values()], SOON).toEqual(before.map(() => 35));
    await expect.poll(house, SOON).toEqual(before);
    expect(new Set(simulator.fetchedUrls).size).toBe(1);

    expect(JSON.parse(await sh(check)).data.triggers).toEqual([
      { name: "Doorbell", lastRunAt: expect.any(String), problem: null },
    ]);
    await sh(remove);
    expect(await sh(press)).toContain("no such trigger");
  });

  it("for a shell script speaks any text, and fails with the reason", async () => {
    const { simulator, origin, heard, lastSpoken } = await startHome();
    const { blocks, folder, sh } = await recipeFor("Speak from a shell script", origin);
    const [script = "", use = ""] = blocks;
    await writeFile(join(folder, "say.sh"), script);
    await writeFile(join(folder, "text"), AWKWARD_TEXT);

    await sh(use.replace("The backup is done", () => "$(cat text)"));
    expect([await lastSpoken(), heard.size]).toEqual([AWKWARD_TEXT, simulator.players.length]);
    await expect(sh("sh say.sh")).rejects.toMatchObject({ code: 1, stderr: expect.stringMatching(/^text must/) });
  });
});

describe.skipIf(!canRun(PYTHON, "-c", "import jinja2, yaml"))("with Python's Jinja and YAML, the recipe", () => {
  it("for Home Assistant speaks in the rooms that are named, or in all", async () => {
    const { simulator, origin, heard, lastSpoken } = await startHome();
    const [configuration = "", action = ""] = (await recipeFor("Speak from Home Assistant", origin)).blocks;
    const perform = async (yaml: string) => {
      const script = fileURLToPath(new URL("rest-command.py", import.meta.url));
      const { url, ...request } = JSON.parse(execFileSync(PYTHON, [script, configuration, yaml], { encoding: "utf8" }));
      expect(await (await fetch(url, request)).json()).toEqual({ data: { announce: expect.any(Array) } });
    };

    await perform(action);
    expect(await lastSpoken()).toBe("The washing is done");
    expect([...heard.keys()].sort()).toEqual(["Dining Room", "Kitchen", "Office"]);
    await perform(JSON.stringify({ action: "rest_command.heos_say", data: { message: AWKWARD_TEXT } }));
    expect([await lastSpoken(), heard.size]).toEqual([AWKWARD_TEXT, simulator.players.length]);
  });
});

describe("the recipe", () => {
  it("for an iOS Shortcut speaks its input in every room", async () => {
    const { simulator, origin, heard, lastSpoken } = await startHome();
    const { text } = await recipeFor("Speak from an iOS Shortcut", origin);
    /** The code in one row of the table. */
    const row = (setting: string) => {
      const line = text.split("\n").find((each) => each.startsWith(`| ${setting} |`)) ?? "";
      return Array.from(line.matchAll(/`(.*?)`/g), ([, code = ""]) => code);
    };
    const [dictionary = "", key = ""] = row("Dictionary in the body");
    const response = await fetch(row("URL").join(), {
      method: row("Method").join(),
      headers: [row("Header"), ["Content-Type", "application/json"]],
      body: JSON.stringify(Object.fromEntries([row("Text in the body"), [dictionary, { [key]: AWKWARD_TEXT }]])),
    });
    expect(await response.json()).toEqual({ data: { announce: expect.any(Array) } });
    expect([await lastSpoken(), heard.size]).toEqual([AWKWARD_TEXT, simulator.players.length]);
  });

  it("for waking up fades the music in at 6:45, and stops it", async () => {
    const { simulator, origin, clock } = await startHouse({ server: { token: TOKENS.HEOS_GRAPHQL_TOKEN } });
    const { blocks, sh } = await recipeFor("Wake up to music", origin);
    const [saveScene = "", saveSchedule = "", check = ""] = blocks;
    const bedroom = simulator.player("Bedroom");
    // The shell takes real time, in which `clock.until` could let any amount of test time pass.
    const saved = sh(saveScene).then(() => true);
    while (!(await Promise.race([saved, delay(20, false)]))) await clock.advance(200);
    expect(bedroom.state).toBe("stop");

    const { nextAt } = JSON.parse(await sh(saveSchedule)).data.saveSchedule;
    expect(nextAt).toBe("2030-01-01T05:45:00.000Z");
    clock.step(Date.parse(nextAt) - clock.now() - 90_000);
    await clock.advance(89_000);
    expect(bedroom.state).toBe("stop");
    await clock.advance(61_000);
    expect([bedroom.state, bedroom.nowPlaying?.name]).toEqual(["play", "Night Owl Jazz"]);
    expect(Math.abs(bedroom.volume - 10)).toBeLessThanOrEqual(1);
    await clock.advance(65_000);
    expect(bedroom.volume).toBe(20);
    await clock.advance(44 * 60_000);
    expect(bedroom.state).not.toBe("play");

    expect(JSON.parse(await sh(check)).data.schedules).toEqual([
      { name: "Wake up", nextAt: "2030-01-02T05:45:00.000Z", lastRunAt: expect.any(String), problem: null },
    ]);
  });
});
