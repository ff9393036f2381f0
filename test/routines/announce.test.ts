import { describe, expect, it } from "vitest";
import type { Quirks } from "../../src/simulator/quirks.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { ANNOUNCE, CLIP, duringClip, isPlayingClip, namesOf, stateOf, writesOf } from "./support.ts";

type Arrange = (house: TestHouse) => unknown;
const OWN_URL = "http://127.0.0.1:9/podcast.mp3";
const inBedroom =
  (...commands: [command: string, rest: string][]): Arrange =>
  ({ outside }) =>
    commands.map(([command, rest]) => outside(`player/${command}`, "Bedroom", rest));
const THIRD: [string, string] = ["play_queue", "qid=3"];

const STARTS: [what: string, room: string, arrange?: Arrange][] = [
  ["a first track that plays", "Bedroom", inBedroom(["set_play_state", "state=play"])],
  ["a later track that plays", "Bedroom", inBedroom(THIRD)],
  ["a paused first track", "Bedroom"],
  ["a paused later track", "Bedroom", inBedroom(THIRD, ["set_play_state", "state=pause"])],
  ["a stopped first track", "Bedroom", inBedroom(["set_play_state", "state=stop"])],
  ["a stopped later track", "Bedroom", inBedroom(THIRD, ["set_play_state", "state=stop"])],
  ["a muted room", "Bedroom", inBedroom(THIRD, ["set_mute", "state=on"])],
  ["a muted and paused room", "Bedroom", inBedroom(["set_mute", "state=on"])],
  ["repeat one", "Bedroom", inBedroom(THIRD, ["set_play_mode", "repeat=on_one"])],
  ["repeat all and shuffle", "Bedroom", inBedroom(THIRD, ["set_play_mode", "repeat=on_all&shuffle=on"])],
  ["a station", "Office"],
  ["a stopped station", "Office", ({ outside }) => outside("player/set_play_state", "Office", "state=stop")],
  ["an input", "Living Room", ({ outside }) => outside("browse/play_input", "Living Room", "input=inputs/phono")],
  [
    "another room's input",
    "Patio",
    ({ outside, simulator }) =>
      outside("browse/play_input", "Patio", `spid=${simulator.player("Office").pid}&input=inputs/aux_in_1`),
  ],
  ["nothing loaded", "Patio"],
  ["a group's leader", "Kitchen"],
  ["a group's member", "Dining Room"],
];

const SPEAKERS: [what: string, quirks: Partial<Quirks>][] = [
  ["plain speakers", {}],
  [
    "slow speakers that stop between tracks, repeat events and unmute",
    { stopsBetweenTracks: true, startDelayMs: 2500, latencyMs: 20, repeatsVolumeEvents: true, volumeUnmutes: true },
  ],
  [
    "speakers that answer before they act",
    {
      lateEffects: {
        "player/set_volume": 300,
        "player/set_mute": 300,
        "player/set_play_mode": 300,
        "player/set_play_state": 300,
        "browse/play_stream": 300,
      },
    },
  ],
  ["a clip that is over before it can be read", { clipMs: 10, latencyMs: 50 }],
];

describe.each(SPEAKERS)("an announcement with %s", (_, quirks) => {
  it.each(STARTS)("puts back %s", async (_what, room, arrange) => {
    const house = await startHouse();
    const { clock, simulator, run } = house;
    arrange?.(house);
    await clock.settle();
    Object.assign(simulator.quirks, quirks);
    const rooms = namesOf(simulator.player(room).together);
    const before = rooms.map((each) => stateOf(house, each));

    const result = await clock.until(run(ANNOUNCE, { players: [room], volume: 60 }), 19_000);
    expect(result.announce).toMatchObject([{ name: room, volume: before[rooms.indexOf(room)]?.volume }]);
    expect(simulator.traffic.count(({ args }) => args.url === CLIP)).toBe(1);
    expect(simulator.traffic.count("group/set_group")).toBe(0);
    await clock.advance(3000);
    expect(rooms.map((each) => stateOf(house, each))).toEqual(before);
  });
});

describe("an announcement", () => {
  it("is heard unmuted at its volume in the whole group, and the music never at that volume", async () => {
    const house = await startHouse();
    house.outside("player/set_mute", "Kitchen", "state=on");
    const statesAtRaise: unknown[] = [];
    house.simulator.override(
      ({ args }) => args.level === "60",
      (exchange) => {
        statesAtRaise.push(house.simulator.player("Kitchen").state);
        exchange.proceed();
      },
    );
    const { finish } = await duringClip(house, "Dining Room");
    for (const room of ["Kitchen", "Dining Room"])
      expect(stateOf(house, room)).toMatchObject({ volume: 60, muted: false });
    await finish();
    expect(statesAtRaise).toEqual(["pause", "pause"]);
  });

  it("leaves the volume alone when it is given none", async () => {
    const house = await startHouse();
    await house.clock.until(house.run(ANNOUNCE, { players: ["Office"] }));
    expect(writesOf(house)).toContain("browse/play_stream");
    expect(writesOf(house)).not.toContain("player/set_volume");
  });

  it.each([0, 300])("loads a silent room's track muted, if muting takes %i ms", async (lateMs) => {
    const house = await startHouse({ quirks: { lateEffects: { "player/set_mute": lateMs } } });
    house.outside("player/play_queue", "Bedroom", "qid=3");
    house.outside("player/set_play_state", "Bedroom", "state=pause");
    const muted: boolean[] = [];
    house.simulator.override("player/play_queue", (exchange) => {
      muted.push(house.simulator.player("Bedroom").muted);
      exchange.proceed();
    });
    await (await duringClip(house, "Bedroom")).finish();
    expect(muted).toEqual([true]);
  });

  it("goes back to a URL of the user's own, and removes only its clip", async () => {
    const house = await startHouse({ quirks: { clipMs: Number.POSITIVE_INFINITY } });
    house.outside("browse/play_stream", "Patio", `url=${OWN_URL}`);
    await house.clock.advance(2000);
    house.simulator.quirks.clipMs = 3000;
    const { finish } = await duringClip(house, "Patio");
    house.simulator.quirks.clipMs = Number.POSITIVE_INFINITY;
    expect((await finish()).errors).toBeUndefined();
    expect(stateOf(house, "Patio")).toMatchObject({ queue: [OWN_URL], position: 1, state: "play", volume: 40 });
  });

  it("plays in several rooms at once, and once in a group that is named twice", async () => {
    const house = await startHouse();
    const players = ["Kitchen", "Dining Room", "Office", "Patio"];
    const before = players.map((room) => stateOf(house, room));
    const result = house.run(ANNOUNCE, { players, volume: 50 });
    await house.clock.untilTrue(() => players.every((room) => isPlayingClip(house, room)));
    expect(namesOf((await house.clock.until(result)).announce)).toEqual(players);
    expect(house.simulator.traffic.count(({ args }) => args.url === CLIP)).toBe(3);
    expect(players.map((room) => stateOf(house, room))).toEqual(before);
  });

  it("takes turns with one that overlaps it", async () => {
    const house = await startHouse();
    const before = stateOf(house, "Kitchen");
    const first = await duringClip(house, "Kitchen");
    const second = house.run(ANNOUNCE, { players: ["Dining Room"], url: OWN_URL, volume: 70 });
    await house.clock.advance(2500);
    expect(isPlayingClip(house, "Kitchen")).toBe(true);
    await house.clock.untilTrue(() => isPlayingClip(house, "Kitchen", OWN_URL));
    await first.finish();
    await house.clock.until(second);
    expect(stateOf(house, "Kitchen")).toEqual(before);
  });

  it("does not take a passing stop for the end", async () => {
    const house = await startHouse({ quirks: { clipMs: 10_000 } });
    const { finish } = await duringClip(house, "Office");
    const state = (word: string) =>
      house.simulator.emit("player_state_changed", `pid=${house.simulator.player("Office").pid}&state=${word}`);
    state("stop");
    await house.clock.advance(1000);
    state("play");
    await house.clock.advance(8000);
    expect(isPlayingClip(house, "Office")).toBe(true);
    expect((await finish()).errors).toBeUndefined();
  });

  it("uses a favourite where the station cannot be played by what now-playing says", async () => {
    const house = await startHouse();
    house.outside("browse/play_preset", "Patio", "preset=1");
    const before = stateOf(house, "Patio");
    const { finish } = await duringClip(house, "Patio");
    house.simulator.override("browse/play_stream", (exchange) => exchange.fail(2), { times: 1 });
    expect((await finish()).errors).toBeUndefined();
    expect(stateOf(house, "Patio")).toEqual(before);
  });

  it("leaves a room silent whose source cannot be resumed", async () => {
    const house = await startHouse();
    const office = house.simulator.player("Office");
    const { nowPlaying } = office;
    if (nowPlaying) office.playback.start({ ...nowPlaying, sid: 4 });
    expect((await (await duringClip(house, "Office")).finish()).errors).toBeUndefined();
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25, queue: [] });
  });
});
