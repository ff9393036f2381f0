import { describe, expect, it } from "vitest";
import type { Quirks } from "../../src/simulator/quirks.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { beginOutage, FADE, levelsSentTo, stateOf } from "./support.ts";

/** The Patio starts at 40. */
const UP = { player: "Patio", to: 100, seconds: 6 };
const SPEAKERS: [string, Partial<Quirks>][] = [
  ["plain speakers", {}],
  ["repeated events", { repeatsVolumeEvents: true }],
  ["slow answers", { latencyMs: 400 }],
  ["echoes that come several steps late", { lateEffects: { "player/set_volume": 800 }, repeatsVolumeEvents: true }],
];

describe.each(SPEAKERS)("a fade with %s", (_, quirks) => {
  it("answers at once, and arrives with five commands a second at most", async () => {
    const house = await startHouse({ quirks });
    expect((await house.clock.until(house.run(FADE, UP), 1000)).fadeVolume.volume).toBe(40);
    await house.clock.advance(8000);
    const levels = levelsSentTo(house, "Patio");
    expect(levels.length).toBeGreaterThan(6);
    expect(levels).toEqual(levels.toSorted((a, b) => a - b));
    expect(stateOf(house, "Patio").volume).toBe(100);
    const times = house.simulator.traffic.all("player/set_volume").map(({ at }) => at);
    expect(Math.min(...times.slice(5).map((at, index) => at - (times[index] ?? 0)))).toBeGreaterThan(1000);
  });

  it("gives way to a hand on the knob", async () => {
    const house = await startHouse({ quirks });
    await house.clock.until(house.run(FADE, UP));
    await house.clock.advance(2100);
    house.simulator.turnKnob("Patio", 10);
    await house.clock.settle();
    const sent = levelsSentTo(house, "Patio");
    await house.clock.advance(6000);
    expect(sent).not.toEqual([]);
    // A step that was already on its way is undone.
    expect(
      levelsSentTo(house, "Patio")
        .slice(sent.length)
        .filter((level) => level !== 10),
    ).toEqual([]);
    expect(stateOf(house, "Patio").volume).toBe(10);
  });
});

describe("a fade", () => {
  it.each([
    'setVolume(player: "Kitchen", level: 10)',
    'adjustVolume(player: "Kitchen", by: -5)',
    'setGroupVolume(group: "Kitchen + Dining Room", level: 10)',
  ])("ends with %s", async (field) => {
    const house = await startHouse();
    await house.run(FADE, { ...UP, player: "Kitchen" });
    await house.clock.advance(2000);
    await house.run(`mutation { ${field} { volume } }`);
    const { volume } = stateOf(house, "Kitchen");
    await house.clock.advance(5000);
    expect(stateOf(house, "Kitchen").volume).toBe(volume);
  });

  it("is replaced by a later one", async () => {
    const house = await startHouse();
    await house.run(FADE, UP);
    await house.clock.advance(2000);
    await house.run(FADE, { player: "Patio", to: 5, seconds: 1 });
    await house.clock.advance(5000);
    expect(stateOf(house, "Patio").volume).toBe(5);
  });

  it("of no length has arrived when it answers", async () => {
    const house = await startHouse();
    expect((await house.run(FADE, { ...UP, seconds: 0 })).fadeVolume.volume).toBe(100);
    expect(levelsSentTo(house, "Patio")).toEqual([100]);
  });

  it("sends each level once, however long it takes", async () => {
    const house = await startHouse();
    await house.run(FADE, { player: "Patio", to: 37, seconds: 10 });
    await house.clock.advance(10_000);
    expect(levelsSentTo(house, "Patio")).toEqual([39, 38, 37]);
  });

  it.each<[string, (house: TestHouse) => void, number]>([
    ["goes on after an outage", () => {}, 100],
    ["goes on under a new pid", ({ simulator }) => simulator.updateFirmware(), 100],
    ["ends if the knob was turned during an outage", ({ simulator }) => simulator.turnKnob("Patio", 7), 7],
  ])("%s", async (_, meanwhile, volume) => {
    const house = await startHouse();
    await house.run(FADE, { ...UP, seconds: 20 });
    await house.clock.advance(2000);
    const endOutage = await beginOutage(house);
    meanwhile(house);
    await house.clock.advance(2000);
    await endOutage();
    await house.clock.advance(18_000);
    expect(stateOf(house, "Patio").volume).toBe(volume);
  });

  it("is not finished late after an outage that outlasts it", async () => {
    const house = await startHouse();
    await house.run(FADE, UP);
    await house.clock.advance(1000);
    const endOutage = await beginOutage(house);
    await house.clock.advance(6000);
    await endOutage();
    await house.clock.advance(2000);
    expect(stateOf(house, "Patio").volume).toBe(50);
    expect(house.logs.join()).toContain("The fade on");
  });
});
