import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import { mutate } from "../devices/support.ts";
import { type HouseOptions, startHouse, type TestHouse } from "../support/house.ts";
import { ANNOUNCE, APPLY, duringClip, listenToMusic, restart, SAVE, stateOf, warningsOf } from "./support.ts";

const announce = (house: TestHouse, room: string) =>
  house.clock.until(house.send(ANNOUNCE, { players: [room], volume: 50 }));
const secondsOf = ({ simulator }: TestHouse, room: string) =>
  simulator.player(room).playback.playhead.positionMs / 1000;
const isInStandby = ({ simulator }: TestHouse) => simulator.player("Living Room").power.isInStandby;

/** The kitchen and the dining room are a little over a minute into a track. */
async function startMidTrack(options?: HouseOptions, position = 1) {
  const house = await startHouse(options);
  house.outside("player/play_queue", "Kitchen", `qid=${position}`);
  await house.clock.advance(3000);
  house.simulator.player("Kitchen").playback.seek(62_000);
  await house.clock.advance(1000);
  return house;
}

describe("a track goes on from where it was", () => {
  // After a clip the queue begins again by itself, so its first track is a case of its own.
  describe.each([1, 3])("at place %i of the queue", (position) => {
    it.each(MODEL_NAMES)("after an announcement on %s", async (models) => {
      const house = await startMidTrack({ models }, position);
      await announce(house, "Dining Room");
      expect(stateOf(house, "Kitchen")).toMatchObject({ position, state: "play", volume: 30 });
      expect(secondsOf(house, "Kitchen")).toBeGreaterThanOrEqual(63);
      expect(secondsOf(house, "Kitchen")).toBeLessThan(67);
    });

    it("in a room that was paused", async () => {
      const house = await startMidTrack({}, position);
      await mutate(house, 'pause(player: "Kitchen") { id }');
      const before = stateOf(house, "Kitchen");
      expect([(await announce(house, "Kitchen")).errors, stateOf(house, "Kitchen")]).toEqual([undefined, before]);
      expect(secondsOf(house, "Kitchen")).toBeCloseTo(63, -1);
    });
  });

  it("in a scene, also after a restart, but a scene that is on does not jump back", async () => {
    const first = await startMidTrack();
    await first.clock.until(first.run(SAVE, { name: "Side A", players: ["Kitchen", "Dining Room"] }));
    first.outside("browse/play_preset", "Kitchen", "preset=2");
    const house = await restart(first);
    await house.clock.until(house.run(APPLY, { scene: "Side A" }));
    expect(secondsOf(house, "Kitchen")).toBeCloseTo(63, -1);
    await house.clock.advance(30_000);
    await house.clock.until(house.run(APPLY, { scene: "Side A" }));
    expect(secondsOf(house, "Kitchen")).toBeGreaterThan(90);
  });

  it.each<[string, (house: TestHouse) => unknown]>([
    ["closed", ({ simulator }) => simulator.device("Kitchen").upnp.close()],
    [
      "silent",
      ({ simulator }) => Object.assign(simulator.device("Kitchen").upnp, { override: () => new Promise(() => {}) }),
    ],
  ])("unless the device's port is %s, which delays a doorbell by a second at most", async (_, spoil) => {
    const house = await startMidTrack();
    const before = stateOf(house, "Kitchen");
    spoil(house);
    const askedAt = house.clock.now();
    const { finish } = await duringClip(house, "Kitchen");
    expect(house.clock.now() - askedAt).toBeLessThanOrEqual(1000);
    expect([(await finish()).errors, stateOf(house, "Kitchen")]).toEqual([undefined, before]);
    expect(secondsOf(house, "Kitchen")).toBeLessThan(5);
  });
});

describe.each(["receiver", "amplifier"] as const)("the model %s in standby", (models) => {
  async function startAsleep() {
    const house = await startHouse({ models });
    house.simulator.standBy("Living Room");
    await house.clock.advance(3000);
    return house;
  }

  it("goes back there after an announcement, and has its own level for the next time", async () => {
    const house = await startHouse({ models });
    const { volume } = stateOf(house, "Living Room");
    house.simulator.standBy("Living Room");
    await house.clock.advance(3000);
    const { finish } = await duringClip(house, "Living Room", 50);
    expect(isInStandby(house)).toBe(false);
    expect([(await finish()).errors, warningsOf(house)]).toEqual([undefined, []]);
    expect(house.simulator.player("Living Room").power.beforeStandby).toEqual({ volume, muted: false });
  });

  it.each(['playFavorite(player: "Living Room", preset: 1)', 'setPower(player: "Living Room", on: true)'])(
    "stays on if somebody asks for %s during the clip",
    async (field) => {
      const house = await startAsleep();
      const { finish } = await duringClip(house, "Living Room", 50);
      expect((await mutate(house, `${field} { id }`)).codes).toEqual([]);
      await finish();
      await house.clock.advance(5000);
      expect(isInStandby(house)).toBe(false);
    },
  );

  it("goes back there though the server is stopped during the clip", async () => {
    const first = await startAsleep();
    const { finish } = await duringClip(first, "Living Room", 50);
    const [house] = await Promise.all([restart(first), finish().catch(() => {})]);
    await house.clock.advance(10_000);
    expect(isInStandby(house)).toBe(true);
  });
});

describe("a receiver that is on", () => {
  it("at volume 0 is not taken to be in standby", async () => {
    const house = await startHouse({ models: "receiver" });
    house.simulator.turnKnob("Living Room", 0);
    await house.clock.advance(3000);
    await announce(house, "Living Room");
    expect([isInStandby(house), stateOf(house, "Living Room").volume]).toEqual([false, 0]);
  });

  it("and is switched off during a clip gets its level back first, and its music stays off", async () => {
    const house = await startHouse({ models: "receiver" });
    await house.clock.advance(3000);
    const { finish } = await duringClip(house, "Office", 50);
    const loudest = listenToMusic(house);
    expect((await mutate(house, 'setPower(player: "Office", on: false) { poweredOn }')).result).toEqual({
      poweredOn: false,
    });
    await finish();
    await house.clock.advance(10_000);
    expect([house.simulator.player("Office").power.beforeStandby?.volume, loudest("Office")]).toEqual([25, 0]);
    expect(stateOf(house, "Office").queue).toEqual([]);
  });
});
