import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { editPayload, fileWith } from "../doctor/support.ts";
import { temporaryFolder } from "../support/folders.ts";
import { startSpeakers } from "../support/house.ts";
import { launch } from "../support/process.ts";

const doctor = (speaker: string, ...flags: string[]) => launch(["doctor", "--speaker", speaker, ...flags]);

describe("heos-graphql doctor", () => {
  it("reports, and records a house that `simulate --replay` serves", async () => {
    const { simulator } = await startSpeakers({ players: 2 });
    editPayload(simulator, "player/get_players", { battery: 80 });
    const path = join(await temporaryFolder(), "house.json");
    const { code, stdout, stderr } = await doctor(simulator.address, "--record", path).exited;
    expect(code).toBe(0);
    expect(stderr).toContain("Reading Kitchen…\n");
    expect(stdout).toMatch(/Kitchen +Denon Home 250.*unknown field "battery".*can work here.*Recorded to/s);
    expect(await readFile(path, "utf8")).toMatch(/^\{\n {2}"format": "heos-graphql recording",\n {2}"version": 1,/);

    const replaying = launch(["simulate", "--replay", path, "--port", "0"]);
    const [, address = ""] = await replaying.printed(/--speaker (\S+)/);
    const again = await doctor(address, "--record", path).exited;
    expect(again).toMatchObject({ code: 0, stdout: expect.stringMatching(/Denon Home 250.*"battery".*Recorded to/s) });
    expect(again.stdout).not.toContain("Kitchen");
    replaying.child.kill("SIGTERM");
    expect(await replaying.exited).toMatchObject({ code: 0, stderr: "" });
  });

  it("exits with 1, and writes no file, when no speaker is reached", async () => {
    const { simulator } = await startSpeakers({ players: 1 });
    simulator.speaker("Living Room").cutPower();
    const folder = await temporaryFolder();
    const { code, stdout } = await doctor(simulator.address, "--record", join(folder, "house.json")).exited;
    expect(code).toBe(1);
    expect(stdout).toMatch(/refused the connection.*cannot work here.*Nothing was recorded/s);
    expect(await readdir(folder)).toEqual([]);
  });

  it("records a speaker that the server cannot use", async () => {
    const { simulator } = await startSpeakers({ players: 1 });
    simulator.speaker("Living Room").loseProxy();
    const path = await fileWith("");
    expect((await doctor(simulator.address, "--record", path).exited).code).toBe(1);
    expect(await readFile(path, "utf8")).toContain("eid=7&text=no proxy device provided");
  });

  it("still reports and records when Ctrl+C ends the listening", async () => {
    const { simulator } = await startSpeakers({ players: 1 });
    const path = await fileWith("");
    const { child, output, exited } = doctor(simulator.address, "--listen", "600", "--record", path);
    while (!output.stderr.includes("Listening for 600 s")) await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await exited).toMatchObject({ code: 0, stdout: expect.stringContaining("Stopped early") });
    expect(await readFile(path, "utf8")).toContain("heos://player/get_players");
  });

  it("does not let a speaker's text steer the terminal", async () => {
    const { simulator } = await startSpeakers({ players: 1 });
    const text = "\u001b[2J\u009b\u202e\nForged";
    editPayload(simulator, "player/get_players", { name: text, model: text, network: text, [text]: 1 });
    const { stdout, stderr } = await doctor(simulator.address).exited;
    expect(stdout).toContain("?[2J???Forged");
    expect((stdout + stderr).replace(/\n(?!Forged)/g, "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  it("exits with 2 for a wrong flag, before it asks the speaker anything or touches a file", async () => {
    const { simulator } = await startSpeakers({ players: 1 });
    const notes = await fileWith("my notes");
    const folder = await temporaryFolder();
    const cases: [string[], RegExp][] = [
      [["--listen", "soon"], /--listen .*must be a whole number/],
      [["--listen", "3601"], /--listen must be from 0 to 3600/],
      [["--record", notes], /it exists, and is not a recording/],
      [["--record", folder], /it is a folder/],
      [["--record", join(folder, "missing", "house.json")], /its folder does not exist/],
      [["--recrod"], /unknown option/],
    ];
    for (const [flags, message] of cases) {
      const stderr = expect.stringMatching(message);
      expect(await doctor(simulator.address, ...flags).exited).toMatchObject({ code: 2, stdout: "", stderr });
    }
    expect(simulator.traffic.count()).toBe(0);
    expect(await readFile(notes, "utf8")).toBe("my notes");
  });
});

describe("heos-graphql simulate --replay", () => {
  it.each([
    [[], /^error: The file ".*house\.json" is not valid JSON \(.*\)\.\n$/],
    [["--players", "3"], /--replay and --players cannot be used together/],
  ])("names what is wrong, with the flags %j", async (flags, message) => {
    const { exited } = launch(["simulate", "--port", "0", "--replay", await fileWith("{"), ...flags]);
    expect(await exited).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });
});
