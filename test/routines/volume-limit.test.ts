import { describe, expect, it } from "vitest";
import { clientFor } from "../support/client.ts";
import { PLAYER, SET_VOLUME } from "../support/documents.ts";
import { type HouseOptions, startHouse } from "../support/house.ts";
import { APPLY, beginOutage, CLIP, LIMIT, levelsSentTo, restart, SAVE, stateOf } from "./support.ts";

/** The Kitchen, at 30, may go up to 35. */
async function startLimited(options?: HouseOptions) {
  const house = await startHouse(options);
  await house.run(LIMIT, { player: "Kitchen", level: 35 });
  return house;
}

describe("a volume limit", () => {
  it.each([
    'setVolume(player: "Kitchen", level: 90)',
    'adjustVolume(player: "Kitchen", by: 8)',
    'setGroupVolume(group: "Kitchen + Dining Room", level: 90)',
    'adjustGroupVolume(group: "Kitchen + Dining Room", by: 10)',
    'fadeVolume(player: "Kitchen", to: 90, seconds: 2)',
    `announce(players: ["Dining Room"], url: "${CLIP}", volume: 90)`,
  ])("is reached and never passed by %s", async (field) => {
    const house = await startLimited();
    await house.clock.until(house.run(`mutation { ${field} { volume } }`));
    await house.clock.advance(3000);
    expect(Math.max(...levelsSentTo(house, "Kitchen"))).toBe(35);
    expect(house.commands().filter((command) => /volume_up|group\/set_volume/.test(command))).toEqual([]);
  });

  it("does not make the rest of its group louder each time the same group volume is set", async () => {
    const house = await startLimited();
    const levelsAfter = async (field, argument) => {
      await house.clock.until(house.run(`mutation { ${field}(group: "Kitchen + Dining Room", ${argument}) { id } }`));
      return [stateOf(house, "Kitchen").volume, stateOf(house, "Dining Room").volume];
    };
    expect(await levelsAfter("setGroupVolume", "level: 60")).toEqual([35, 48]);
    expect(await levelsAfter("setGroupVolume", "level: 60")).toEqual([35, 48]);
    expect(await levelsAfter("adjustGroupVolume", "by: 5")).toEqual([35, 52]);
    expect(await levelsAfter("setGroupVolume", "level: 60")).toEqual([35, 48]);
    // Raising the limit takes a new balance, so a lower number still turns nobody up.
    await house.run(LIMIT, { player: "Kitchen", level: 90 });
    expect(await levelsAfter("setGroupVolume", "level: 40")).toEqual([34, 46]);
  });

  it("clamps a scene that was saved before it", async () => {
    const house = await startHouse();
    await house.run(SAVE, { name: "Loud" });
    await house.run(LIMIT, { player: "Patio", level: 20 });
    await house.run(SET_VOLUME, { player: "Patio", level: 5 });
    await house.run(APPLY, { scene: "Loud" });
    expect(levelsSentTo(house, "Patio")).toEqual([20, 5, 20]);
  });

  it("turns a louder player down as it is set, and keeps it muted", async () => {
    const house = await startHouse({ quirks: { volumeUnmutes: true } });
    house.outside("player/set_mute", "Patio", "state=on");
    await house.clock.settle();
    expect((await house.run(LIMIT, { player: "Patio", level: 10 })).setVolumeLimit).toEqual({
      volume: 10,
      volumeLimit: 10,
    });
    await house.clock.settle();
    expect(stateOf(house, "Patio")).toMatchObject({ volume: 10, muted: true });
  });

  it("is lifted by null", async () => {
    const { run } = await startLimited();
    expect((await run(LIMIT, { player: "Kitchen", level: null })).setVolumeLimit.volumeLimit).toBeNull();
    expect((await run(SET_VOLUME, { player: "Kitchen", level: 90 })).setVolume?.volume).toBe(90);
  });

  it("needs the admin scope, to set and to lift", async () => {
    const house = await startLimited({ server: { token: "for-admin", controlToken: "for-control" } });
    const { failure, run } = clientFor(house.url, "for-control");
    for (const level of [90, null]) expect((await failure(LIMIT, { player: "Kitchen", level })).code).toBe("FORBIDDEN");
    expect((await run(SET_VOLUME, { player: "Kitchen", level: 90 })).setVolume?.volume).toBe(35);
  });

  it("outlasts a restart and new pids, and corrects what was set meanwhile", async () => {
    const first = await startLimited();
    await first.close();
    first.simulator.updateFirmware();
    first.simulator.turnKnob("Kitchen", 80);
    const house = await restart(first);
    expect((await house.run(PLAYER, { id: "Kitchen" })).player).toMatchObject({ volume: 35, volumeLimit: 35 });
  });
});

describe("a change from outside that passes the limit", () => {
  it.each([{}, { repeatsVolumeEvents: true, latencyMs: 100 }, { lateEffects: { "player/set_volume": 300 } }])(
    "is turned down within a second, with one command each time, given %j",
    async (quirks) => {
      const house = await startLimited({ quirks });
      for (const level of [80, 36, 80, 100]) {
        house.simulator.turnKnob("Kitchen", level);
        await house.clock.advance(1000);
        expect(stateOf(house, "Kitchen").volume).toBe(35);
      }
      expect(levelsSentTo(house, "Kitchen")).toEqual([35, 35, 35, 35]);
    },
  );

  it("is turned down when it comes by way of the group", async () => {
    const house = await startLimited();
    house.simulator.run(`heos://group/set_volume?gid=${house.simulator.player("Kitchen").pid}&level=75`);
    await house.clock.advance(1000);
    expect([stateOf(house, "Kitchen").volume, stateOf(house, "Dining Room").volume]).toEqual([35, 60]);
  });

  it("is turned down after an outage, even just after another correction", async () => {
    const house = await startLimited();
    house.simulator.turnKnob("Kitchen", 70);
    await house.clock.advance(600);
    const endOutage = await beginOutage(house);
    house.simulator.turnKnob("Kitchen", 80);
    await endOutage();
    await house.clock.advance(1000);
    expect(stateOf(house, "Kitchen").volume).toBe(35);
  });

  it("is fought ever more rarely if a program insists, and promptly again once that is over", async () => {
    const house = await startLimited();
    const { simulator, clock } = house;
    const relent = simulator.override("player/set_volume", (exchange) => {
      exchange.proceed();
      exchange.after(100, () => simulator.turnKnob("Kitchen", 80));
    });
    simulator.turnKnob("Kitchen", 80);
    await clock.advance(120_000);
    expect(levelsSentTo(house, "Kitchen").length).toBeLessThan(15);
    expect(house.logs.join()).toContain("keeps turning");

    relent();
    await clock.leap(600_000);
    await clock.advance(20_000);
    await clock.leap(600_000);
    await clock.advance(20_000);
    simulator.turnKnob("Kitchen", 90);
    await clock.advance(1000);
    expect(stateOf(house, "Kitchen").volume).toBe(35);
  });
});
