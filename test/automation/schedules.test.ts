import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import {
  beginOutage,
  codesOf,
  levelsSentTo,
  listenToMusic,
  restart,
  SAVE,
  startAnother,
  stateOf,
  storedIn,
  storeIn,
  warningsOf,
} from "../routines/support.ts";
import { type HouseOptions, startHouse, type TestHouse } from "../support/house.ts";

const FIELDS =
  "id name scene { name } time timeZone days fadeInSeconds stopAfterMinutes enabled nextAt lastRunAt problem";
const SAVE_SCHEDULE = `mutation ($schedule: ScheduleInput!) { saveSchedule(schedule: $schedule) { ${FIELDS} } }`;
const EVERY_DAY = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];
const [MINUTE, HOUR] = [60_000, 3_600_000];

/** A house on Tuesday, 1 January 2030, just after midnight UTC. The scene "Radio" plays at 25 in the silent office. */
async function startWithScene(options?: HouseOptions) {
  const house = await startHouse(options);
  await house.clock.advance(3000);
  await house.clock.until(house.run(SAVE, { name: "Radio", players: ["Office"] }));
  for (const { ownPlayback } of house.simulator.players) ownPlayback.stop();
  await house.clock.advance(1000);
  return house;
}

const inputOf = (changes: object) => ({
  schedule: { name: "Wake up", scene: "Radio", time: "0:02", timeZone: "UTC", days: EVERY_DAY, ...changes },
});
const save = async ({ run }: TestHouse, changes = {}) => (await run(SAVE_SCHEDULE, inputOf(changes))).saveSchedule;
const scheduleOf = async ({ run }: TestHouse) => (await run(`{ schedules { ${FIELDS} } }`)).schedules[0];
const setClock = ({ clock }: TestHouse, time: string) => clock.step(Date.parse(time) - clock.now());
const runUntil = ({ clock }: TestHouse, time: string) => clock.advance(Date.parse(time) - clock.now());

function stepped(house: TestHouse, ms: number) {
  house.clock.step(ms);
  return house;
}

/** From now on, lists the minutes in which the office begins to play. Somebody stops it five seconds later. */
function listenForAlarms({ simulator, clock }: TestHouse) {
  const alarms: string[] = [];
  const { playback } = simulator.player("Office");
  let wasPlaying = false;
  simulator.onChange = () => {
    const hasBegun = playback.state === "play" && !wasPlaying;
    wasPlaying = playback.state === "play";
    if (!hasBegun) return;
    alarms.push(`${new Date(clock.now()).toISOString().slice(0, 16)}Z`);
    clock.after(5000, () => playback.stop());
  };
  return alarms;
}

describe("saveSchedule", () => {
  it("takes a time with or without its zero, tidies what it is given, and replaces a namesake", async () => {
    const house = await startWithScene();
    const days = ["SUNDAY", "WEDNESDAY", "SUNDAY"];
    const first = await save(house, { time: "7:30", timeZone: "europe/berlin", days, scene: "radio" });
    expect(first).toMatchObject({
      scene: { name: "Radio" },
      time: "07:30",
      timeZone: "Europe/Berlin",
      days: ["WEDNESDAY", "SUNDAY"],
      nextAt: "2030-01-02T06:30:00.000Z",
      lastRunAt: null,
      problem: null,
    });
    const second = await save(house, { name: "WAKE UP", time: "07:30", timeZone: null, enabled: false });
    const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    expect(second).toMatchObject({ id: first.id, time: "07:30", timeZone, nextAt: null });
    expect(await house.run("query ($id: ID!) { schedules { name } node(id: $id) { id } }", { id: first.id })).toEqual({
      schedules: [{ name: "WAKE UP" }],
      node: { id: first.id },
    });
  });

  it("refuses what is wrong, names it, and keeps the schedule that is there", async () => {
    const house = await startWithScene();
    const saved = await save(house);
    const wrong = {
      time: ["24:00", "7:60", "7:5", "7.30", "7:30 pm", "", "* * * * *"],
      timeZone: ["Mars/Olympus", "+01:00", "BST", "est", ""],
      fadeInSeconds: [-1, 86_401],
      stopAfterMinutes: [0, 1441],
      name: [" "],
    };
    for (const [field, values] of Object.entries(wrong)) {
      for (const value of values) {
        const failure = await house.failure(SAVE_SCHEDULE, inputOf({ [field]: value }));
        expect(failure, String(value)).toMatchObject({ code: "BAD_INPUT", message: expect.stringContaining(field) });
      }
    }
    expect(codesOf(await house.send(SAVE_SCHEDULE, inputOf({ scene: "Party" })))).toEqual(["NOT_FOUND"]);
    expect(await scheduleOf(house)).toEqual(saved);
  });

  it("stops at 100 schedules, and still replaces one", async () => {
    const first = await startWithScene();
    await save(first);
    const stored = await storedIn(first.dataDir);
    stored.schedules = Array.from({ length: 100 }, (_, index) => ({ ...stored.schedules[0], name: `No. ${index}` }));
    await writeFile(storeIn(first.dataDir), JSON.stringify(stored));
    const house = await restart(first);
    expect(codesOf(await house.send(SAVE_SCHEDULE, inputOf({})))).toEqual(["LIMIT_EXCEEDED"]);
    expect(await save(house, { name: "No. 7", time: "9:00" })).toMatchObject({ time: "09:00" });
  });
});

describe("a schedule", () => {
  it.each(MODEL_NAMES)("fades in from silence on %s, and stops later", async (models) => {
    const house = await startWithScene({ models });
    house.simulator.turnKnob("Office", 55);
    await save(house, { time: "0:01", fadeInSeconds: 20, stopAfterMinutes: 2 });
    const loudest = listenToMusic(house);
    await runUntil(house, "2030-01-01T00:00:59Z");
    expect(loudest("Office")).toBe(0);
    await runUntil(house, "2030-01-01T00:01:10Z");
    expect([stateOf(house, "Office").state, loudest("Office") < 15]).toEqual(["play", true]);
    await runUntil(house, "2030-01-01T00:01:30Z");
    expect([stateOf(house, "Office").volume, loudest("Office")]).toEqual([25, 25]);
    await runUntil(house, "2030-01-01T00:03:20Z");
    expect(stateOf(house, "Office")).toMatchObject({ state: expect.stringMatching(/pause|stop/), volume: 25 });
    expect(await scheduleOf(house)).toMatchObject({
      lastRunAt: "2030-01-01T00:01:00.000Z",
      nextAt: "2030-01-02T00:01:00.000Z",
      problem: null,
    });
  });

  it("wakes a receiver from standby, and takes it down from the level that it wakes at", async () => {
    const house = await startWithScene({ models: "receiver" });
    house.simulator.standBy("Office");
    await save(house, { time: "0:01", fadeInSeconds: 60 });
    await runUntil(house, "2030-01-01T00:01:03Z");
    expect([stateOf(house, "Office").state, stateOf(house, "Office").volume < 3]).toEqual(["play", true]);
    await runUntil(house, "2030-01-01T00:02:10Z");
    expect(stateOf(house, "Office")).toMatchObject({ state: "play", volume: 25, muted: false });
  });

  it.each([0, 60])("stays with a device that wakes long after it says that it plays, fading for %i s", async (fade) => {
    const house = await startWithScene({ quirks: { wakesAfterPlayMs: 7000, wakeVolume: 60 } });
    house.simulator.standBy("Office");
    await save(house, { time: "0:01", fadeInSeconds: fade });
    await runUntil(house, "2030-01-01T00:01:08Z");
    expect(house.simulator.player("Office").power.isInStandby).toBe(false);
    expect(stateOf(house, "Office").volume).toBeLessThanOrEqual(fade ? 2 : 25);
    await runUntil(house, "2030-01-01T00:02:15Z");
    expect([stateOf(house, "Office").volume, (await scheduleOf(house)).problem]).toEqual([25, null]);
  });

  it("has its timer before its music, and says so if the server was killed in between", async () => {
    const first = await startWithScene();
    await save(first, { time: "0:01", fadeInSeconds: 60, stopAfterMinutes: 10 });
    let atCrash = "";
    first.simulator.override("player/set_volume", (exchange) => {
      atCrash ||= readFileSync(storeIn(first.dataDir), "utf8");
      exchange.proceed();
    });
    await runUntil(first, "2030-01-01T00:01:05Z");
    await first.close();
    await writeFile(storeIn(first.dataDir), atCrash);
    const house = await startAnother(first);
    expect((await scheduleOf(house)).problem).toMatch(/server ended while it was applying the scene/);
    expect((await house.run('{ player(id: "Office") { sleepsAt } }')).player.sleepsAt).toBe("2030-01-01T00:11:00.000Z");
  });

  it("stops fading in when the sleeper turns the knob", async () => {
    const house = await startWithScene();
    await save(house, { time: "0:01", fadeInSeconds: 60 });
    await runUntil(house, "2030-01-01T00:01:30Z");
    house.simulator.turnKnob("Office", 4);
    await runUntil(house, "2030-01-01T00:02:10Z");
    expect(stateOf(house, "Office").volume).toBe(4);
  });

  it("says in the log where a restart leaves its fade", async () => {
    const house = await startWithScene();
    await save(house, { time: "0:01", fadeInSeconds: 60 });
    await runUntil(house, "2030-01-01T00:01:21Z");
    await restart(house);
    expect(warningsOf(house)).toEqual([expect.stringMatching(/fade on "Office" ended.*at 9, not 25/)]);
    expect(stateOf(house, "Office").volume).toBe(9);
  });

  it("without days runs once, and a subscriber sees it disabled", async () => {
    const house = await startWithScene();
    const feed = house.subscribe("subscription { schedules { enabled lastRunAt nextAt } }");
    expect((await feed.next()).data.schedules).toEqual([]);
    await save(house, { days: [] });
    const alarms = listenForAlarms(house);
    await runUntil(house, "2030-01-01T00:02:30Z");
    const { schedules } = await feed.until((data) => data.schedules[0]?.lastRunAt);
    expect(schedules).toEqual([{ enabled: false, lastRunAt: "2030-01-01T00:02:00.000Z", nextAt: null }]);
    setClock(house, "2030-01-02T00:01:50Z");
    await house.clock.advance(MINUTE);
    expect(alarms).toEqual(["2030-01-01T00:02Z"]);
  });

  it.each<[string, (house: TestHouse) => unknown]>([
    ["is disabled", (house) => save(house, { enabled: false })],
    ["is deleted", ({ run }) => run('mutation { deleteSchedule(schedule: "wake up") }')],
    ["is for another day", (house) => save(house, { days: ["MONDAY"] })],
    ["is saved a moment after its time", (house) => save(house, { time: "0:00" })],
  ])("that %s does not run", async (_, change) => {
    const house = await startWithScene();
    await save(house);
    await change(house);
    const alarms = listenForAlarms(house);
    await runUntil(house, "2030-01-01T00:02:30Z");
    expect([alarms, warningsOf(house)]).toEqual([[], []]);
  });

  it("says that its scene has been deleted", async () => {
    const house = await startWithScene();
    await save(house);
    await house.run('mutation { deleteScene(scene: "Radio") }');
    await runUntil(house, "2030-01-01T00:02:30Z");
    expect(await scheduleOf(house)).toMatchObject({ scene: null, problem: 'Its scene "Radio" has been deleted.' });
  });

  it("with a wrong zone in the file says so, and costs nothing else", async () => {
    const first = await startWithScene();
    await save(first);
    const stored = await storedIn(first.dataDir);
    stored.schedules.push({ ...stored.schedules[0], name: "Edited", timeZone: "Berlin" });
    await writeFile(storeIn(first.dataDir), JSON.stringify(stored));
    const house = await restart(first);
    const alarms = listenForAlarms(house);
    await runUntil(house, "2030-01-01T00:02:30Z");
    expect(await scheduleOf(house)).toMatchObject({ nextAt: null, problem: expect.stringContaining('"Berlin"') });
    expect(alarms).toEqual(["2030-01-01T00:02Z"]);
  });
});

describe("when the clocks change, a schedule runs once", () => {
  it.each([
    ["Europe/Berlin", "2:30", "2030-03-31", ["2030-03-30T01:30Z", "2030-03-31T01:00Z", "2030-04-01T00:30Z"]],
    ["Europe/Berlin", "2:30", "2030-10-27", ["2030-10-26T00:30Z", "2030-10-27T00:30Z", "2030-10-28T01:30Z"]],
    ["America/New_York", "2:30", "2030-03-10", ["2030-03-09T07:30Z", "2030-03-10T07:00Z", "2030-03-11T06:30Z"]],
    ["America/New_York", "1:30", "2030-11-03", ["2030-11-02T05:30Z", "2030-11-03T05:30Z", "2030-11-04T06:30Z"]],
    ["Australia/Sydney", "7:00", "2030-04-07", ["2030-04-05T20:00Z", "2030-04-06T21:00Z", "2030-04-07T21:00Z"]],
  ])("in %s at %s on %s", async (timeZone, time, _, expected) => {
    const house = await startWithScene();
    setClock(house, expected[0] ?? "");
    house.clock.step(-HOUR);
    await save(house, { time, timeZone });
    const alarms = listenForAlarms(house);
    // Looks at each half hour from an hour before the usual time until an hour and a half after it.
    for (const due of expected) {
      for (let offset = -HOUR; offset <= 1.5 * HOUR; offset += HOUR / 2) {
        house.clock.step(Date.parse(due) + offset - house.clock.now());
        await house.clock.advance(16_000);
      }
    }
    expect([alarms, warningsOf(house)]).toEqual([expected, []]);
  });

  it("also if the server is started in the repeated hour", async () => {
    const first = await startWithScene();
    setClock(first, "2030-10-27T00:29:50Z");
    await save(first, { time: "2:30", timeZone: "Europe/Berlin" });
    const alarms = listenForAlarms(first);
    await first.clock.advance(30_000);
    const house = await restart(first, 59 * MINUTE);
    await house.clock.advance(2 * MINUTE);
    expect([alarms, (await scheduleOf(house)).nextAt]).toEqual([["2030-10-27T00:30Z"], "2030-10-28T01:30:00.000Z"]);
  });
});

describe("a schedule never runs twice", () => {
  it.each<[string, (house: TestHouse) => unknown]>([
    ["after a restart", (house) => restart(house)],
    ["after the clock is set back", ({ clock }) => clock.step(-MINUTE)],
    ["after both", (house) => restart(house).then(({ clock }) => clock.step(-MINUTE))],
    ["after it is saved again with the clock set back", (house) => save(stepped(house, -MINUTE))],
  ])("%s", async (_, disturb) => {
    const house = await startWithScene();
    await save(house, { time: "0:02" });
    const alarms = listenForAlarms(house);
    await runUntil(house, "2030-01-01T00:02:20Z");
    await disturb(house);
    await house.clock.advance(2 * MINUTE);
    expect(alarms).toEqual(["2030-01-01T00:02Z"]);
  });

  it("with two servers on one folder", async () => {
    const house = await startWithScene();
    await save(house, { fadeInSeconds: 2 });
    const other = await startAnother(house);
    await runUntil(house, "2030-01-01T00:02:00Z");
    // The servers take turns at the file's lock in real time.
    await expect.poll(async () => (await scheduleOf(other)).lastRunAt, { timeout: 20_000 }).not.toBeNull();
    await house.clock.advance(30_000);
    expect(
      house.simulator.traffic.count(({ command }) => /play_(stream|state)/.test(command) && !/get_/.test(command)),
    ).toBe(1);
    expect(levelsSentTo(house, "Office").filter((level) => level === 1)).toHaveLength(1);
  });
});

describe("a late schedule", () => {
  const LATENESS: [string, (house: TestHouse, ms: number) => Promise<TestHouse>, RegExp][] = [
    ["the server was down", (house, ms) => restart(house, ms), /was not running/],
    ["the machine was suspended", async (house, ms) => stepped(house, ms), /suspended, or its clock was set/],
    [
      "the speakers were away",
      async (house, ms) => {
        const end = await beginOutage(house);
        await house.clock.advance(ms - 30_000);
        await end();
        return house;
      },
      /out of reach/,
    ],
  ];

  it.each(LATENESS)("runs within five minutes, when %s", async (_, delay) => {
    const first = await startWithScene();
    await save(first, { time: "0:01" });
    const alarms = listenForAlarms(first);
    const house = await delay(first, 5 * MINUTE);
    await house.clock.advance(20_000);
    expect([alarms.length, (await scheduleOf(house)).problem]).toEqual([1, null]);
  });

  it.each(LATENESS)(
    "says why it did not run later than that, when %s, and runs the next day",
    async (_, delay, why) => {
      const first = await startWithScene();
      await save(first, { time: "0:01" });
      const alarms = listenForAlarms(first);
      const house = await delay(first, 7 * MINUTE);
      await house.clock.advance(20_000);
      const missed = await scheduleOf(house);
      expect(missed).toMatchObject({ lastRunAt: null, nextAt: "2030-01-02T00:01:00.000Z" });
      expect([alarms, missed.problem]).toEqual([[], expect.stringMatching(why)]);
      expect(missed.problem).toContain("at 2030-01-01 00:01 (UTC)");
      expect(warningsOf(house).join()).toContain(missed.problem);
      setClock(house, "2030-01-02T00:00:50Z");
      await house.clock.advance(20_000);
      expect([alarms, (await scheduleOf(house)).problem]).toEqual([["2030-01-02T00:01Z"], null]);
    },
  );
});

it("an alarm rings once, though the store cannot be written", async () => {
  const house = await startWithScene();
  await save(house);
  await writeFile(storeIn(house.dataDir), "{ damaged");
  const alarms = listenForAlarms(house);
  await runUntil(house, "2030-01-01T00:03:30Z");
  expect([alarms, warningsOf(house).join()]).toEqual([["2030-01-01T00:02Z"], expect.stringMatching(/not be saved/)]);
});
