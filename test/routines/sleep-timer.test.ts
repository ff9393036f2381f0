import { describe, expect, it } from "vitest";
import { PLAYER, SET_VOLUME } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import {
  beginOutage,
  duringClip,
  levelsSentTo,
  restart,
  SLEEP,
  startAnother,
  stateOf,
  storedIn,
  writesOf,
} from "./support.ts";

const CANCEL = 'mutation { cancelSleepTimer(player: "Office") { volume sleepsAt } }';
const sleepsAt = async ({ run }: TestHouse, id = "Office") => (await run(PLAYER, { id })).player?.sleepsAt;

/** The Office plays a station at 25. Its timer of 12 s is halfway through the fade. */
async function startMidFade() {
  const house = await startHouse({ quirks: { repeatsVolumeEvents: true } });
  await house.run(SLEEP, { player: "Office", minutes: 0.2 });
  await house.clock.advance(9000);
  expect(stateOf(house, "Office").volume).toBe(13);
  return house;
}

describe("a sleep timer", () => {
  it("fades a whole group over the last 30 seconds, pauses it, and puts the volumes back", async () => {
    const house = await startHouse({ quirks: { latencyMs: 5 } });
    const { clock, run } = house;
    const endsAt = new Date(clock.now() + 90_000).toISOString();
    expect((await run(SLEEP, { player: "Dining Room", minutes: 1.5 })).setSleepTimer.sleepsAt).toBe(endsAt);
    await clock.advance(59_900);
    expect(writesOf(house)).toEqual([]);
    await clock.advance(15_300);
    expect([stateOf(house, "Kitchen").volume, stateOf(house, "Dining Room").volume]).toEqual([15, 10]);
    await clock.advance(14_700);
    expect(stateOf(house, "Kitchen")).toMatchObject({ state: "play", volume: 0 });
    await clock.advance(1000);
    expect(stateOf(house, "Kitchen")).toMatchObject({ state: "pause", volume: 30 });
    expect(stateOf(house, "Dining Room").volume).toBe(20);
    expect(writesOf(house).slice(-3)).toEqual(["player/set_play_state", "player/set_volume", "player/set_volume"]);
    expect(await sleepsAt(house, "Dining Room")).toBeNull();
  });

  it("fades over the last half of a short time, and stops what cannot pause", async () => {
    const house = await startMidFade();
    await house.clock.advance(3000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });

  it("keeps the volume down until a late pause has taken effect", async () => {
    const house = await startMidFade();
    house.simulator.quirks.lateEffects = { "player/set_play_state": 2000 };
    await house.clock.advance(4500);
    expect(stateOf(house, "Office").volume).toBeLessThan(2);
    await house.clock.advance(1000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });

  it("silences a player that is between two tracks", async () => {
    const house = await startHouse({ quirks: { startDelayMs: 2000 } });
    house.simulator.quirks.stopsBetweenTracks = true;
    await house.run(SLEEP, { player: "Kitchen", minutes: 0.1 });
    await house.clock.advance(5000);
    house.outside("player/play_next", "Kitchen");
    await house.clock.advance(5000);
    expect(stateOf(house, "Kitchen")).toMatchObject({ state: "stop", volume: 30 });
  });

  it("does not unmute a muted room", async () => {
    const house = await startHouse({ quirks: { volumeUnmutes: true } });
    house.outside("player/set_mute", "Office", "state=on");
    await house.run(SLEEP, { player: "Office", minutes: 0.1 });
    await house.clock.advance(6000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", muted: true, volume: 25 });
  });

  it("leaves a paused room alone", async () => {
    const house = await startHouse();
    await house.run(SLEEP, { player: "Bedroom", minutes: 0.1 });
    await house.clock.advance(6000);
    expect([writesOf(house), await sleepsAt(house, "Bedroom")]).toEqual([[], null]);
  });

  it("waits for an announcement", async () => {
    const house = await startMidFade();
    house.simulator.quirks.clipMs = 6000;
    await (await duringClip(house, "Office")).finish();
    await house.clock.advance(1000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25, queue: [] });
  });
});

describe("a person, during the fade of a sleep timer", () => {
  it("cancels it and has the volume back", async () => {
    const house = await startMidFade();
    expect((await house.run(CANCEL)).cancelSleepTimer).toEqual({ volume: 25, sleepsAt: null });
    await house.clock.advance(5000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "play", volume: 25 });
  });

  it("sets a later one and has the volume back until then", async () => {
    const house = await startMidFade();
    await house.run(SLEEP, { player: "Office", minutes: 0.2 });
    await house.clock.advance(5000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "play", volume: 25 });
    await house.clock.advance(7000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });

  it.each<[string, (house: TestHouse) => unknown]>([
    ["this API", ({ run }) => run(SET_VOLUME, { player: "Office", level: 33 })],
    ["the knob", ({ simulator }) => simulator.turnKnob("Office", 33)],
  ])("sets a volume by %s, which stays while the music still ends", async (_, act) => {
    const house = await startMidFade();
    await act(house);
    await house.clock.advance(4000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 33 });
  });
});

describe("a sleep timer and trouble", () => {
  it("outlasts a restart and new pids", async () => {
    const first = await startHouse();
    const { setSleepTimer } = await first.run(SLEEP, { player: "Office", minutes: 0.2 });
    first.simulator.updateFirmware();
    const house = await restart(first, 2000);
    expect(await sleepsAt(house)).toBe(setSleepTimer.sleepsAt);
    await house.clock.advance(10_000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });

  it.each([1000, 60_000])("puts back the first volume after a restart of %i ms in mid-fade", async (downMs) => {
    const house = await restart(await startMidFade(), downMs);
    await house.clock.advance(3000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
    expect(await sleepsAt(house)).toBeNull();
  });

  it("is dropped if it came due long ago, while the server was down", async () => {
    const first = await startHouse();
    await first.run(SLEEP, { player: "Office", minutes: 1 });
    const house = await restart(first, 3_600_000);
    await house.clock.advance(1000);
    expect([writesOf(house), await sleepsAt(house)]).toEqual([[], null]);
    expect((await storedIn(house.dataDir)).sleepTimers).toEqual([]);
  });

  it("finishes after an outage in mid-fade", async () => {
    const house = await startMidFade();
    const endOutage = await beginOutage(house);
    await house.clock.advance(10_000);
    await endOutage();
    await house.clock.advance(2000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });

  it("is dropped after a long outage", async () => {
    const house = await startHouse();
    await house.run(SLEEP, { player: "Office", minutes: 1 });
    const endOutage = await beginOutage(house);
    await house.clock.leap(600_000);
    await endOutage();
    expect([writesOf(house), await sleepsAt(house)]).toEqual([[], null]);
  });

  it("is faded by only one of two servers on the same folder", async () => {
    const house = await startHouse();
    await house.run(SLEEP, { player: "Office", minutes: 0.2 });
    await startAnother(house);
    await house.clock.advance(25_000);
    const levels = levelsSentTo(house, "Office");
    expect(levels).toEqual([...new Set(levels)]);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });
});
