import { describe, expect, it } from "vitest";
import { SET_VOLUME } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { ANNOUNCE, beginOutage, CLIP, duringClip, isPlayingClip, stateOf } from "./support.ts";

const ENDLESS = { quirks: { clipMs: Number.POSITIVE_INFINITY } };
const OWN_URL = "http://127.0.0.1:9/podcast.mp3";
type Act = (house: TestHouse) => unknown;
const mutate =
  (field: string): Act =>
  ({ clock, run }) =>
    clock.until(run(`mutation { ${field} { name } }`));
const outside =
  (command: string, rest: string): Act =>
  (house) =>
    house.outside(command, "Kitchen", rest);

function reportLength({ simulator }: TestHouse, room: string, ms: number) {
  simulator.emit("player_now_playing_progress", `pid=${simulator.player(room).pid}&cur_pos=0&duration=${ms}`);
}

describe("a clip that goes wrong", () => {
  it.each(["Kitchen", "Bedroom", "Office", "Patio"])("is an error, and %s is put back", async (room) => {
    const house = await startHouse({ quirks: { clipError: "Could Not Download", startDelayMs: 500 } });
    const before = stateOf(house, room);
    expect(await house.clock.until(house.failure(ANNOUNCE, { players: [room], volume: 60 }))).toEqual({
      code: "HEOS_ERROR",
      message: `"${room}": The clip failed: Could Not Download.`,
    });
    expect(stateOf(house, room)).toEqual(before);
  });

  it("lets the track go on where it was if the speaker refuses it", async () => {
    const house = await startHouse();
    await house.clock.advance(10_000);
    const before = stateOf(house, "Kitchen");
    house.simulator.override("browse/play_stream", (exchange) => exchange.fail(14));
    const failure = await house.clock.until(house.failure(ANNOUNCE, { players: ["Kitchen"], volume: 60 }));
    expect(failure.heosErrorId).toBe(14);
    expect(stateOf(house, "Kitchen")).toEqual(before);
    expect(house.simulator.player("Kitchen").positionMs).toBeGreaterThanOrEqual(10_000);
  });

  it("is given up if it never starts", async () => {
    const house = await startHouse({ quirks: { startDelayMs: 600_000 } });
    const before = stateOf(house, "Kitchen");
    const failure = await house.clock.until(house.failure(ANNOUNCE, { players: ["Kitchen"], volume: 60 }));
    expect(failure).toEqual({ code: "TIMEOUT", message: '"Kitchen": The clip did not start within 20 s.' });
    expect(stateOf(house, "Kitchen")).toEqual(before);
  });

  it.each([
    ["no length", 0, 60_000],
    ["a length of 90 s", 90_000, 92_000],
    ["a length of an hour", 3_600_000, 300_000],
  ])("is cut off if it never ends and reports %s", async (_, lengthMs, cutOffMs) => {
    const house = await startHouse(ENDLESS);
    const before = stateOf(house, "Office");
    const { finish } = await duringClip(house, "Office");
    reportLength(house, "Office", lengthMs);
    await house.clock.leap(cutOffMs - 1000);
    expect(isPlayingClip(house, "Office")).toBe(true);
    await house.clock.advance(1500);
    expect(isPlayingClip(house, "Office")).toBe(false);
    expect((await finish()).errors).toBeUndefined();
    expect(stateOf(house, "Office")).toEqual(before);
  });

  it.each(["off", "on_one"])("ends on a player that hides its play mode, with repeat %s", async (repeat) => {
    const house = await startHouse({ quirks: { noPlayMode: ["Bedroom"] } });
    house.simulator.player("Bedroom").playback.repeat = repeat === "off" ? "off" : "on_one";
    const before = stateOf(house, "Bedroom");
    expect((await (await duringClip(house, "Bedroom")).finish()).errors).toBeUndefined();
    expect(stateOf(house, "Bedroom")).toEqual(before);
  });
});

describe("what a person changes during a clip", () => {
  it.each<[string, number, Act]>([
    ["this API", 44, ({ run }) => run(SET_VOLUME, { player: "Kitchen", level: 44 })],
    ["the knob, if that is quieter", 12, ({ simulator }) => simulator.turnKnob("Kitchen", 12)],
  ])("stays: the volume, by %s", async (_, volume, act) => {
    const house = await startHouse();
    const before = ["Kitchen", "Dining Room"].map((room) => stateOf(house, room));
    const { finish } = await duringClip(house, "Kitchen");
    await act(house);
    await finish();
    expect([stateOf(house, "Kitchen"), stateOf(house, "Dining Room")]).toEqual([{ ...before[0], volume }, before[1]]);
  });

  it.each<[string, Act, object]>([
    ["mute, by this API", mutate('setMuted(player: "Kitchen", muted: true)'), { muted: true }],
    ["mute, from outside", outside("player/set_mute", "state=on"), { muted: true }],
    ["repeat, by this API", mutate('setPlayMode(player: "Kitchen", repeat: ALL)'), { repeat: "on_all" }],
    ["repeat, from outside", outside("player/set_play_mode", "repeat=on_all"), { repeat: "on_all" }],
    ["pause, by this API", mutate('pause(player: "Dining Room")'), { state: "pause" }],
    ["pause, from outside", outside("player/set_play_state", "state=pause"), { state: "pause" }],
    ["stop, by this API", mutate('stop(player: "Kitchen")'), { state: "pause" }],
    ["a track, by this API", mutate('playQueueItem(player: "Kitchen", position: 1)'), { position: 1 }],
    ["a track, from outside", outside("player/play_queue", "qid=5"), { position: 5 }],
    ["a station, by this API", mutate('playFavorite(player: "Kitchen", preset: 2)'), { position: 0 }],
    ["a station, from outside", outside("browse/play_preset", "preset=2"), { position: 0 }],
  ])("stays: %s", async (_, act, change) => {
    const house = await startHouse();
    house.outside("player/play_queue", "Kitchen", "qid=3");
    Object.assign(house.simulator.quirks, { stopsBetweenTracks: true, startDelayMs: 2000, volumeUnmutes: true });
    const { media: _media, ...before } = stateOf(house, "Kitchen");
    const { finish } = await duringClip(house, "Kitchen");
    await act(house);
    expect((await finish()).errors).toBeUndefined();
    await house.clock.advance(3000);
    expect(stateOf(house, "Kitchen")).toMatchObject({ ...before, ...change });
  });

  it("stays: a stop from outside, well before the clip's end", async () => {
    const house = await startHouse(ENDLESS);
    const { finish } = await duringClip(house, "Office");
    reportLength(house, "Office", 30_000);
    house.outside("player/set_play_state", "Office", "state=stop");
    await finish();
    expect(stateOf(house, "Office")).toMatchObject({ state: "stop", volume: 25, media: "Lighthouse FM 98.4" });
  });

  it.each<[string, Act]>([
    ["this API", mutate(`playUrl(player: "Kitchen", url: "${OWN_URL}")`)],
    ["another controller", outside("browse/play_stream", `url=${OWN_URL}`)],
  ])("stays: a URL, by %s", async (_, act) => {
    const house = await startHouse({ quirks: { ...ENDLESS.quirks, startDelayMs: 2000 } });
    const { queue } = stateOf(house, "Kitchen");
    const { finish } = await duringClip(house, "Kitchen");
    await act(house);
    await finish();
    await house.clock.advance(3000);
    expect(isPlayingClip(house, "Kitchen", OWN_URL)).toBe(true);
    expect(stateOf(house, "Kitchen")).toMatchObject({ volume: 30, queue: [...queue, OWN_URL] });
  });

  it.each(["replace", "now"] as const)("stays: an album, queued from outside with %s", async (placement) => {
    const house = await startHouse();
    const { finish } = await duringClip(house, "Bedroom");
    const album = house.simulator.player("Kitchen").queue;
    house.simulator.player("Bedroom").playback.add(album, placement);
    expect((await finish()).errors).toBeUndefined();
    expect(stateOf(house, "Bedroom")).toMatchObject({ state: "play", media: album[0]?.name, volume: 15 });
    expect(stateOf(house, "Bedroom").queue).not.toContain(CLIP);
  });

  it("stays: an edit of the queue, and the track and the clip are still found", async () => {
    const house = await startHouse();
    house.outside("player/play_queue", "Kitchen", "qid=3");
    const before = stateOf(house, "Kitchen");
    const { finish } = await duringClip(house, "Kitchen");
    house.outside("player/remove_from_queue", "Kitchen", "qid=1");
    await finish();
    expect(stateOf(house, "Kitchen")).toEqual({ ...before, position: 2, queue: before.queue.slice(1) });
  });

  it("stays: a new group, whose music is not touched", async () => {
    const house = await startHouse();
    const { finish } = await duringClip(house, "Office");
    await mutate('joinGroup(player: "Office", to: "Kitchen")')(house);
    const kitchen = stateOf(house, "Kitchen");
    expect((await finish()).errors).toBeUndefined();
    expect([stateOf(house, "Kitchen"), stateOf(house, "Office").volume]).toEqual([kitchen, 25]);
  });
});

describe("an announcement and an outage", () => {
  it.each(["Kitchen", "Bedroom", "Office", "Patio"])("puts %s back once the speakers answer again", async (room) => {
    const house = await startHouse();
    const before = stateOf(house, room);
    const { finish } = await duringClip(house, room);
    const endOutage = await beginOutage(house);
    await house.clock.advance(8000);
    await endOutage();
    expect((await finish()).errors).toBeUndefined();
    expect(stateOf(house, room)).toEqual(before);
  });

  it.each(["browse/play_stream", "player/remove_from_queue", "player/play_queue"])(
    "puts the room back when the sockets close at %s",
    async (command) => {
      const house = await startHouse();
      house.outside("player/play_queue", "Kitchen", "qid=3");
      const before = stateOf(house, "Kitchen");
      house.simulator.override(
        command,
        (exchange) => {
          house.simulator.speaker("Living Room").dropSockets();
          exchange.applySilently();
        },
        { times: 1 },
      );
      await house.clock.until(house.send(ANNOUNCE, { players: ["Kitchen"], volume: 60 }));
      expect(house.simulator.traffic.count(command)).toBeGreaterThan(0);
      expect(stateOf(house, "Kitchen")).toEqual(before);
    },
  );

  it("says so when the outage lasts too long", async () => {
    const house = await startHouse();
    const { finish } = await duringClip(house, "Office");
    await beginOutage(house);
    await house.clock.leap(121_000);
    expect((await finish()).errors).toMatchObject([
      { message: expect.stringContaining("was not put back"), extensions: { code: "TIMEOUT" } },
    ]);
  });

  it("reports a player that is offline, and plays on the others", async () => {
    const { simulator, clock, send } = await startHouse();
    simulator.dropOut("Patio");
    await clock.settle();
    const { data, errors } = await clock.until(send(ANNOUNCE, { players: ["Patio", "Office"] }));
    expect(data.announce).toMatchObject([{ name: "Office", playState: "PLAYING" }]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("Patio"), extensions: { code: "UNAVAILABLE" } }]);
  });

  it("follows a player whose pid changes", async () => {
    const house = await startHouse();
    const before = stateOf(house, "Office");
    const { finish } = await duringClip(house, "Office");
    house.simulator.updateFirmware();
    await finish();
    expect(stateOf(house, "Office")).toEqual(before);
  });

  it("puts the room back before the server closes", async () => {
    const house = await startHouse(ENDLESS);
    const before = stateOf(house, "Office");
    house.send(ANNOUNCE, { players: ["Office"], volume: 60 }).catch(() => {});
    await house.clock.untilTrue(() => isPlayingClip(house, "Office"));
    await house.close();
    expect(stateOf(house, "Office")).toEqual(before);
  });
});

it("a report of progress that comes as the server reconnects is not taken for the clip's", async () => {
  const house = await startHouse({ quirks: { latencyMs: 20 } });
  const { simulator } = house;
  house.outside("browse/play_preset", "Kitchen", "preset=2");
  await house.clock.advance(1000);
  const before = stateOf(house, "Kitchen");
  const { finish } = await duringClip(house, "Kitchen");
  await house.clock.advance(1000);
  const endOutage = await beginOutage(house);
  await house.clock.advance(4000);
  const progress = `pid=${simulator.player("Kitchen").pid}&cur_pos=2000&duration=160000`;
  simulator.override("player/get_play_mode", (exchange) => {
    simulator.emit("player_now_playing_progress", progress);
    exchange.proceed();
  });
  await endOutage();
  expect([(await finish()).errors, stateOf(house, "Kitchen")]).toEqual([undefined, before]);
});
