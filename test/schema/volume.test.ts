import { describe, expect, it } from "vitest";
import { GROUPS, PLAYER, SET_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";

const ADJUST = 'mutation ($by: Int!) { adjustVolume(player: "Patio", by: $by) { volume } }';

describe("a player's volume", () => {
  it("is set, and shows in the result and in later queries", async () => {
    const { run, simulator } = await startHouse();
    expect((await run(SET_VOLUME, { player: "Patio", level: 61 })).setVolume?.volume).toBe(61);
    expect((await run(PLAYER, { id: "Patio" })).player?.volume).toBe(61);
    expect(simulator.player("Patio").volume).toBe(61);
  });

  it.each([101, -1])("is refused at %i, and nothing is sent", async (level) => {
    const { failure, commands } = await startHouse();
    expect(await failure(SET_VOLUME, { player: "Patio", level })).toEqual({
      code: "BAD_INPUT",
      message: `level must be from 0 to 100, not ${level}.`,
    });
    expect(commands()).toEqual([]);
  });

  it.each([
    [3, 53],
    [-10, 40],
    [25, 75],
    [2_000_000_000, 100],
    [-2_000_000_000, 0],
    [0, 50],
  ])("is adjusted by %i from 50 to %i", async (by, expected) => {
    const { run, simulator } = await startHouse();
    await run(SET_VOLUME, { player: "Patio", level: 50 });
    expect((await run(ADJUST, { by })).adjustVolume.volume).toBe(expected);
    expect(simulator.player("Patio").volume).toBe(expected);
  });

  it("adds up adjustments that are made at once", async () => {
    const { run, simulator } = await startHouse();
    await run(SET_VOLUME, { player: "Patio", level: 0 });
    await Promise.all([1, 2, 20, 3, 30, 4].map((by) => run(ADJUST, { by })));
    expect(simulator.player("Patio").volume).toBe(60);
    expect((await run(PLAYER, { id: "Patio" })).player?.volume).toBe(60);
  });

  it("takes only the newest of fifty calls that pile up, and resolves all of them", async () => {
    const { subscribe, simulator, clock } = await startHouse({ quirks: { latencyMs: 100 } });
    // One WebSocket keeps the calls in order.
    const calls = Array.from({ length: 50 }, (_, index) =>
      subscribe(SET_VOLUME, { player: "Patio", level: index + 1 }),
    );
    const results = await clock.until(Promise.all(calls.map((call) => call.next())));
    expect(results.filter(({ errors }) => errors)).toEqual([]);
    expect(simulator.traffic.count("player/set_volume")).toBeLessThanOrEqual(2);
    expect(simulator.player("Patio").volume).toBe(50);
  });

  it("is muted, unmuted and toggled", async () => {
    const { run, simulator } = await startHouse();
    const { a, b, c } = await run(`mutation {
      a: setMuted(player: "Patio", muted: true) { muted }
      b: toggleMuted(player: "Patio") { muted }
      c: toggleMuted(player: "Patio") { muted }
    }`);
    expect([a.muted, b.muted, c.muted, simulator.player("Patio").muted]).toEqual([true, false, true, true]);
  });
});

describe("a group's volume", () => {
  const GROUP = "Kitchen + Dining Room";

  it.each([
    [`setGroupVolume(group: "${GROUP}", level: 60)`],
    [`adjustGroupVolume(group: "${GROUP}", by: 5)`],
    [`adjustGroupVolume(group: "${GROUP}", by: -15)`],
    [`setGroupMuted(group: "${GROUP}", muted: true)`],
    [`toggleGroupMuted(group: "${GROUP}")`],
  ])("%s shows what it did to each member", async (field) => {
    const { run, simulator } = await startHouse();
    const [before] = (await run(GROUPS)).groups;
    const { result } = await run(`mutation { result: ${field} { volume muted players { volume muted } } }`);
    const members = ["Kitchen", "Dining Room"].map((name) => simulator.player(name));
    expect(result.players).toEqual(members.map(({ volume, muted }) => ({ volume, muted })));
    expect([result.volume, result.muted]).not.toEqual([before?.volume, before?.muted]);
  });

  it("follows a change to one member", async () => {
    const { run, subscribe } = await startHouse();
    const feed = subscribe("subscription { groups { volume } }");
    await run(SET_VOLUME, { player: "Kitchen", level: 80 });
    await run(SET_VOLUME, { player: "Dining Room", level: 60 });
    expect(await feed.until(({ groups }) => groups[0].volume === 70)).toEqual({ groups: [{ volume: 70 }] });
  });
});
