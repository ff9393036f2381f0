import { array, assert, integer, property } from "fast-check";
import { describe, expect, it } from "vitest";
import { shareLevel } from "../../src/routines/volume/balance.ts";
import { mutate } from "../devices/support.ts";
import { regroup } from "../scenarios/support.ts";
import { SET_VOLUME } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import {
  ANNOUNCE,
  APPLY,
  codesOf,
  duringClip,
  FADE,
  isPlayingClip,
  LIMIT,
  levelsSentTo,
  listenToMusic,
  SAVE,
  SLEEP,
  stateOf,
  warningsOf,
} from "./support.ts";

const GROUP = 'group: "Kitchen + Dining Room"';
const volumesOf = (house: TestHouse, ...rooms: string[]) => rooms.map((room) => stateOf(house, room).volume);

async function startAt(levels: Record<string, number>, options?: Parameters<typeof startHouse>[0]) {
  const house = await startHouse(options);
  for (const [room, level] of Object.entries(levels)) house.simulator.turnKnob(room, level);
  await house.clock.advance(1500);
  return house;
}

describe("a group's slider", () => {
  const slide = async (house: TestHouse, ...levels: number[]) => {
    for (const level of levels) await mutate(house, `setGroupVolume(${GROUP}, level: ${level}) { id }`);
    return volumesOf(house, "Kitchen", "Dining Room");
  };

  it.each([[[60]], [Array.from({ length: 20 }, (_, step) => 22 + 2 * step)], [[100, 0, 60]]])(
    "ends the same by any path when a member has a limit: %j",
    async (path) => {
      const house = await startAt({ Kitchen: 20, "Dining Room": 20 });
      await house.run(LIMIT, { player: "Kitchen", level: 20 });
      expect(await slide(house, ...path)).toEqual([20, 60]);
      expect(await slide(house, 59)).toEqual([20, 59]);
    },
  );

  it("keeps its balance through both ends, and takes a new one when a member changes", async () => {
    const house = await startHouse();
    expect(await slide(house, 0, 100, 1, 25)).toEqual([30, 20]);
    house.simulator.turnKnob("Dining Room", 10);
    await house.clock.settle();
    expect(await slide(house, 40)).toEqual([60, 20]);
  });

  it("steps down at once from where every member has stopped at its limit", async () => {
    const house = await startAt({ Kitchen: 20, "Dining Room": 20 });
    for (const player of ["Kitchen", "Dining Room"]) await house.run(LIMIT, { player, level: 30 });
    await slide(house, 90);
    await mutate(house, `adjustGroupVolume(${GROUP}, by: -2) { id }`);
    expect(volumesOf(house, "Kitchen", "Dining Room")).toEqual([28, 28]);
  });

  it("turns nobody up for a lower number, and has the mean that was asked for", () => {
    const balances = array(integer({ min: 1, max: 100 }), { minLength: 2, maxLength: 6 });
    const holds = property(balances, integer({ min: 1, max: 100 }), (balance, level) => {
      const [lower, higher] = [shareLevel(balance, level - 1), shareLevel(balance, level)];
      expect(lower.filter((each, index) => each > (higher[index] ?? 0))).toEqual([]);
      expect(higher.reduce((sum, each) => sum + each)).toBe(level * balance.length);
    });
    assert(holds, { seed: 1, numRuns: 200 });
  });
});

describe("music at 15, after a clip at 70", () => {
  it.each<[string, number, (house: TestHouse) => unknown]>([
    [
      "a refused setVolume",
      15,
      (house) => {
        house.simulator.override("player/set_volume", (exchange) => exchange.fail(7), { times: 1 });
        return house.failure(SET_VOLUME, { player: "Office", level: 10 });
      },
    ],
    ["a step down", 13, (house) => mutate(house, 'adjustVolume(player: "Office", by: -2) { id }')],
    ["a big step down", 0, (house) => mutate(house, 'adjustVolume(player: "Office", by: -20) { id }')],
    ["the knob turned down a little", 15, ({ simulator }) => simulator.turnKnob("Office", 68)],
    ["the knob turned up", 15, ({ simulator }) => simulator.turnKnob("Office", 90)],
    ["the knob turned below the music", 9, ({ simulator }) => simulator.turnKnob("Office", 9)],
    ["a fade", 5, (house) => mutate(house, 'fadeVolume(player: "Office", to: 5, seconds: 1) { id }')],
    [
      "a station chosen through the API",
      15,
      (house) => mutate(house, 'playFavorite(player: "Office", preset: 2) { id }'),
    ],
    ["joining a group", 15, (house) => mutate(house, 'joinGroup(player: "Office", to: "Kitchen") { id }')],
  ])("and %s meanwhile, is at %i", async (_, volume, act) => {
    const house = await startAt({ Office: 15 });
    const loudest = listenToMusic(house);
    const { finish } = await duringClip(house, "Office", 70);
    await act(house);
    await finish();
    expect([stateOf(house, "Office").volume, stateOf(house, "Office").state, loudest("Office")]).toEqual([
      volume,
      "play",
      15,
    ]);
  });

  it("stays silent, and says so, if the room cannot be turned down again", async () => {
    const house = await startAt({ Office: 15 });
    const loudest = listenToMusic(house);
    const { finish } = await duringClip(house, "Office", 70);
    const relent = house.simulator.override("player/set_volume", (exchange) => exchange.reply());
    expect((await finish()).errors?.[0]?.message).toBe('"Office" accepted the change, but is still at volume 70.');
    expect((await mutate(house, 'playFavorite(player: "Office", preset: 1) { id }')).codes).toEqual(["TIMEOUT"]);
    relent();
    await house.clock.advance(30_000);
    expect([stateOf(house, "Office").volume, loudest("Office")]).toEqual([15, 15]);
  });

  it("is back at 15 within a second where no event says that the queue has gone on", async () => {
    const house = await startAt({ Bedroom: 15 }, { quirks: { clipMs: 3100 } });
    const { finish } = await duringClip(house, "Bedroom", 70);
    house.simulator.quirks.losesEvents = true;
    await house.clock.advance(4000);
    expect(stateOf(house, "Bedroom").volume).toBe(15);
    await finish();
  });

  it("is back at once although the reply to the clip's command is lost", async () => {
    const house = await startAt({ Bedroom: 15 });
    house.simulator.override("browse/play_stream", (exchange) => exchange.applySilently(), { times: 1 });
    const { finish } = await duringClip(house, "Bedroom", 70);
    await house.clock.advance(3100);
    expect(stateOf(house, "Bedroom")).toMatchObject({ volume: 15, state: "pause" });
    expect((await finish()).errors).toBeUndefined();
  });
});

describe("a clip", () => {
  it("is not played in a room that refuses to go down to its level", async () => {
    const house = await startHouse();
    house.simulator.override("player/set_volume", (exchange) => exchange.fail(7));
    expect(codesOf(await house.clock.until(house.send(ANNOUNCE, { players: ["Office"], volume: 5 })))).toContain(
      "HEOS_ERROR",
    );
    expect(house.simulator.traffic.count(({ args }) => "url" in args)).toBe(0);
    expect(stateOf(house, "Office")).toMatchObject({ volume: 25, state: "play" });
  });
});

describe("a scene at 70", () => {
  it.each([false, true])(
    "never makes a room loud that still plays with others (grouping refused: %s)",
    async (isRefused) => {
      const house = await startAt({ Patio: 70 });
      await house.run(SAVE, { name: "Loud", players: ["Patio"] });
      house.simulator.turnKnob("Patio", 10);
      regroup(house, "Kitchen", "Dining Room", "Patio");
      await house.clock.advance(2000);
      if (isRefused) house.simulator.refuseGrouping(Infinity, 7);
      const loudest = listenToMusic(house);
      expect(codesOf(await house.clock.until(house.send(APPLY, { scene: "Loud" })))).toEqual(
        isRefused ? ["HEOS_ERROR"] : [],
      );
      expect([loudest("Patio"), stateOf(house, "Patio").volume]).toEqual([10, isRefused ? 10 : 70]);
    },
  );

  it.each<[string, string, (house: TestHouse) => void]>([
    [
      "a track that is gone",
      "NOT_FOUND",
      ({ simulator, outside }) => {
        simulator.enqueue("Patio", { name: "Rare", albumId: "nowhere" });
        outside("player/play_queue", "Patio", "qid=1");
      },
    ],
    ["what a phone sent", "UNSUPPORTED", ({ simulator }) => simulator.cast("Patio", "Spotify")],
  ])("with %s leaves the radio at 10", async (_, code, arrange) => {
    const house = await startHouse();
    arrange(house);
    house.simulator.turnKnob("Patio", 70);
    await house.clock.advance(2000);
    expect(await house.send(SAVE, { name: "Loud", players: ["Patio"] })).toMatchObject({
      data: { saveScene: { name: "Loud" } },
      errors: [
        { message: expect.stringContaining('The scene is saved, but "Patio"'), extensions: { code: "UNSUPPORTED" } },
      ],
    });
    house.simulator.turnKnob("Patio", 10);
    house.outside("player/clear_queue", "Patio");
    house.outside("browse/play_preset", "Patio", "preset=1");
    await house.clock.advance(2000);
    const loudest = listenToMusic(house);
    expect(codesOf(await house.clock.until(house.send(APPLY, { scene: "Loud" })))).toEqual([code]);
    expect([loudest("Patio"), stateOf(house, "Patio").volume]).toEqual([10, 10]);
  });
});

describe("a step of the wall clock", () => {
  it.each([
    [-120_000, FADE, { to: 0, seconds: 10 }, 0],
    [120_000, FADE, { to: 0, seconds: 10 }, 0],
    [-120_000, SLEEP, { minutes: 0.15 }, 20],
    [3_600_000, SLEEP, { minutes: 0.15 }, 20],
  ])("by %i ms changes nothing for a fade or a sleep timer", async (stepMs, operation, variables, volume) => {
    const house = await startAt({ Office: 20 });
    await house.run(operation, { player: "Office", ...variables });
    await house.clock.advance(6000);
    house.clock.step(stepMs);
    await house.clock.advance(1000);
    expect(stateOf(house, "Office").volume).toBeGreaterThan(4);
    await house.clock.advance(4000);
    expect([Math.max(...levelsSentTo(house, "Office")) <= 20, stateOf(house, "Office").volume]).toEqual([true, volume]);
  });

  it("moves the time at which a waiting sleep timer ends", async () => {
    const house = await startHouse();
    await house.run(SLEEP, { player: "Office", minutes: 1 });
    house.clock.step(-3_600_000);
    const endsAt = new Date(house.clock.now() + 60_000).toISOString();
    await house.clock.advance(10_000);
    expect((await house.run('{ player(id: "Office") { sleepsAt } }')).player.sleepsAt).toBe(endsAt);
    await house.clock.advance(51_000);
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25 });
  });

  it("does not hold up announcements after a room has stopped", async () => {
    const house = await startHouse();
    house.outside("player/set_play_state", "Office", "state=stop");
    await house.clock.settle();
    house.clock.step(-3_600_000);
    const result = house.send(ANNOUNCE, { players: ["Office"] });
    await house.clock.untilTrue(() => isPlayingClip(house, "Office"), 3000);
    expect((await house.clock.until(result)).errors).toBeUndefined();
  });
});

describe("a fade", () => {
  it("reads the room before its next step, after a suspend in which the knob was turned", async () => {
    const house = await startHouse();
    await house.run(FADE, { player: "Office", to: 80, seconds: 60 });
    await house.clock.advance(3000);
    house.simulator.quirks.losesEvents = true;
    house.simulator.turnKnob("Office", 4);
    await house.clock.leap(30_000);
    await house.clock.advance(3000);
    expect(stateOf(house, "Office").volume).toBe(4);
  });

  it("is not finished hours late", async () => {
    const house = await startHouse();
    await house.run(FADE, { player: "Office", to: 80, seconds: 60 });
    await house.clock.leap(8 * 3_600_000);
    expect([stateOf(house, "Office").volume, warningsOf(house)]).toEqual([
      25,
      [expect.stringContaining('The fade on "Office" ended')],
    ]);
  });

  it("does not unmute a room that is muted halfway", async () => {
    const house = await startHouse({ quirks: { volumeUnmutes: true } });
    await house.run(FADE, { player: "Office", to: 80, seconds: 4 });
    await house.clock.advance(1000);
    house.outside("player/set_mute", "Office", "state=on");
    await house.clock.advance(4000);
    expect(stateOf(house, "Office").muted).toBe(true);
  });
});

describe("a sleep timer", () => {
  it("puts the volume back when two clips span its end", async () => {
    const house = await startAt({ Office: 20 });
    const loudest = listenToMusic(house);
    await house.run(SLEEP, { player: "Office", minutes: 0.2 });
    await house.clock.advance(8000);
    const clips = [1, 2].map(() => house.run(ANNOUNCE, { players: ["Office"], volume: 70 }));
    await house.clock.until(Promise.all(clips));
    await house.clock.advance(2000);
    expect([stateOf(house, "Office"), loudest("Office")]).toMatchObject([{ state: "stop", volume: 20 }, 20]);
  });

  it("leaves a room faded, and says so, that refuses to fall silent", async () => {
    const house = await startHouse();
    house.simulator.override("player/set_play_state", (exchange) => exchange.fail(7));
    await house.run(SLEEP, { player: "Office", minutes: 0.1 });
    await house.clock.advance(10_000);
    expect(stateOf(house, "Office").volume).toBeLessThan(3);
    expect(warningsOf(house).join()).toContain('"Office" may still be playing');
  });
});

describe("a group's volume, set during a clip,", () => {
  it.each([
    [[55], [55, 27]],
    [[30], [30, 15]],
    [
      [55, 30],
      [30, 15],
    ],
    [[10], [15, 5]],
  ])("to %j gives the clip that level, and the music no more than %j", async (steps, music) => {
    const house = await startHouse({ quirks: { clipMs: 20_000 } });
    const levels = () => ["Kitchen", "Dining Room"].map((room) => stateOf(house, room).volume);
    house.simulator.turnKnob("Dining Room", 10);
    const { finish } = await duringClip(house, "Kitchen", 60);
    for (const level of steps)
      await house.clock.until(house.run(`mutation { setGroupVolume(group: "Kitchen", level: ${level}) { id } }`));
    expect(levels()).toEqual([steps.at(-1), steps.at(-1)]);
    await finish();
    expect(levels()).toEqual(music);
  });
});

describe("a scene of one room that was saved in a group", () => {
  it.each([
    ["has left it", 'leaveGroup(player: "Dining Room")'],
    ["is still in it", 'pause(player: "Kitchen")'],
  ])("starts the other room no louder than it was, if that %s", async (_, field) => {
    const house = await startHouse();
    house.simulator.turnKnob("Dining Room", 10);
    await house.clock.until(house.run(SAVE, { name: "Breakfast", players: ["Kitchen"] }));
    await house.clock.until(house.run(`mutation { ${field} { id } }`));
    house.simulator.turnKnob("Dining Room", 70);
    await house.clock.settle();
    const loudest = listenToMusic(house);
    await house.clock.until(house.run(APPLY, { scene: "Breakfast" }));
    expect([stateOf(house, "Kitchen").group, loudest("Dining Room")]).toEqual([["Kitchen", "Dining Room"], 10]);
  });
});

it.each([40, null])(
  "a device that wakes a second into a clip at %s rings, and gets its own level back",
  async (volume) => {
    const house = await startHouse({ quirks: { wakesAfterPlayMs: 1000, wakeVolume: 45, clipMs: 5000 } });
    house.simulator.standBy("Office");
    await house.clock.advance(3000);
    const { finish } = await duringClip(house, "Office", volume);
    await house.clock.advance(1500);
    expect(stateOf(house, "Office").volume).toBe(volume ?? 25);
    expect([(await finish()).errors, stateOf(house, "Office").volume]).toEqual([undefined, 25]);
  },
);

it("a room that a scene takes along is not turned up from a level whose event was lost", async () => {
  const house = await startHouse();
  const { simulator, clock } = house;
  await clock.until(house.run(SAVE, { name: "Breakfast", players: ["Kitchen"] }));
  await mutate(house, 'leaveGroup(player: "Dining Room") { id }');
  await clock.advance(5000);
  simulator.quirks.losesEvents = true;
  simulator.turnKnob("Dining Room", 3);
  simulator.quirks.losesEvents = false;
  const loudest = listenToMusic(house);
  await clock.until(house.run(APPLY, { scene: "Breakfast" }));
  expect(loudest("Dining Room")).toBe(3);
});
