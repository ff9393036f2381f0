import { describe, expect, it } from "vitest";
import { mutate } from "../devices/support.ts";
import { SET_VOLUME } from "../support/documents.ts";
import { filterEvents, startHouse, type TestHouse } from "../support/house.ts";
import {
  ANNOUNCE,
  APPLY,
  CLIP,
  codesOf,
  duringClip,
  FADE,
  isPlayingClip,
  LIMIT,
  levelsSentTo,
  listenToMusic,
  SAVE,
  startAnother,
  stateOf,
  storedIn,
  writesOf,
} from "./support.ts";

const announce = (house: TestHouse, room: string, volume = 50) =>
  house.clock.until(house.send(ANNOUNCE, { players: [room], volume }));

describe("a device with a highest volume of its own", () => {
  it.each([10, 60])("plays a clip there, and the music at %i again", async (volume) => {
    const house = await startHouse({ quirks: { maxVolume: 60 } });
    await house.run(SET_VOLUME, { player: "Office", level: volume });
    const { finish } = await duringClip(house, "Office", 70);
    expect(stateOf(house, "Office").volume).toBe(60);
    expect([(await finish()).errors, stateOf(house, "Office").volume]).toEqual([undefined, volume]);
  });

  it.each([40, 70])("keeps a level above it that is chosen during a clip at %i", async (volume) => {
    const house = await startHouse({ quirks: { maxVolume: 60 } });
    const { finish } = await duringClip(house, "Office", volume);
    await mutate(house, 'setVolume(player: "Office", level: 72) { id }');
    expect([(await finish()).errors, stateOf(house, "Office").volume]).toEqual([undefined, 60]);
  });

  it("answers setVolume with that volume, and soon when it is there already", async () => {
    const house = await startHouse({ quirks: { maxVolume: 60 } });
    for (const level of [70, 80]) {
      const { result, codes, ms } = await mutate(house, `setVolume(player: "Office", level: ${level}) { volume }`);
      expect([result, codes, ms <= 100]).toEqual([{ volume: 60 }, [], true]);
    }
  });
});

describe.each([
  { mutesInStandby: false, wakeVolume: null },
  { mutesInStandby: true, wakeVolume: 55 },
  { mutesInStandby: true, wakeVolume: 5, startDelayMs: 3000 },
])("a device in standby, with %j,", (quirks) => {
  async function startAsleep() {
    const house = await startHouse({ quirks });
    await house.run(SAVE, { name: "Radio", players: ["Office"] });
    house.simulator.standBy("Office");
    await house.clock.advance(3000);
    return house;
  }

  it("rings at the clip's volume, and gets back its level from before", async () => {
    const house = await startAsleep();
    const { finish } = await duringClip(house, "Office", 40);
    await house.clock.advance(200);
    expect(stateOf(house, "Office")).toMatchObject({ volume: 40, muted: false });
    expect((await finish()).errors).toBeUndefined();
    expect(stateOf(house, "Office")).toMatchObject({ volume: 25, muted: false, state: "stop" });
  });

  it("is saved in a scene with that level, and is not woken by it", async () => {
    const house = await startAsleep();
    await house.run(SAVE, { name: "Off", players: ["Office"] });
    expect((await storedIn(house.dataDir)).scenes[1].players[0]).toMatchObject({ volume: 25, muted: false });
    expect((await house.clock.until(house.send(APPLY, { scene: "Off" }))).errors).toBeUndefined();
    expect(house.simulator.player("Office").power.isInStandby).toBe(true);
  });

  it("wakes to a scene's level", async () => {
    const house = await startAsleep();
    expect((await house.clock.until(house.send(APPLY, { scene: "Radio" }))).errors).toBeUndefined();
    expect(stateOf(house, "Office")).toMatchObject({ volume: 25, muted: false, state: "play" });
  });
});

describe("a stopped room that a person has turned to 0", () => {
  it("rings, and stays at 0", async () => {
    const house = await startHouse();
    house.simulator.turnKnob("Patio", 0);
    const { finish } = await duringClip(house, "Patio", 40);
    await house.clock.advance(600);
    expect(stateOf(house, "Patio").volume).toBe(40);
    expect([(await finish()).errors, stateOf(house, "Patio").volume]).toEqual([undefined, 0]);
  });
});

describe("a device that sets a level of its own as it starts", () => {
  it("is turned down again, but not for ever", async () => {
    const house = await startHouse();
    const { finish } = await duringClip(house, "Office", 30);
    const levels = [];
    for (const level of [80, 81, 82]) {
      house.simulator.turnKnob("Office", level);
      await house.clock.advance(600);
      levels.push(stateOf(house, "Office").volume);
    }
    await finish();
    expect([...levels, stateOf(house, "Office").volume]).toEqual([30, 30, 82, 25]);
  });
});

describe("a room whose volume cannot be read", () => {
  it("rings as it is, and the caller is told", async () => {
    const house = await startHouse();
    house.simulator.override("player/get_volume", (exchange) => exchange.fail(4));
    await house.close();
    const blind = await startAnother(house);
    expect(codesOf(await announce(blind, "Office"))).toEqual(["UNSUPPORTED"]);
    expect(writesOf(blind)).toContain("browse/play_stream");
    expect(writesOf(blind)).not.toContain("player/set_volume");
  });
});

describe("a clip that is shown by its file's tags", () => {
  it.each([
    ["after 0.8 s", 800, "1"],
    ["from the start", 0, "1"],
    ["after 0.8 s, with an id of its own", 800, "file-7"],
    ["from the start, with an id of its own", 0, "file-7"],
  ])("%s is heard whole and loud, and then the music", async (_, urlTagsAfterMs, mid) => {
    const house = await startHouse({ quirks: { urlTagsAfterMs, clipMs: 5000 } });
    const before = stateOf(house, "Kitchen");
    const tag = (entry: { song?: string }) => (entry.song === "Door Chime" ? { ...entry, mid, album_id: "" } : entry);
    house.simulator.override("player/get_now_playing_media", (exchange) =>
      exchange.proceed((frame) => ({ ...frame, payload: tag(frame.payload as object) })),
    );
    const { finish } = await duringClip(house, "Kitchen");
    await house.clock.advance(4900);
    expect([isPlayingClip(house, "Kitchen"), stateOf(house, "Kitchen").volume]).toEqual([true, 60]);
    expect([(await finish()).errors, stateOf(house, "Kitchen")]).toEqual([undefined, before]);
  });
});

describe("a device that is slow to start a URL, and tries it again once it has ended,", () => {
  const quirks = { startDelayMs: 9000, retriesEndedUrls: true };
  const errorsIn = async (house: TestHouse, ms: number) => {
    const feed = house.subscribe("subscription { events(kinds: [PLAYBACK_ERROR]) { kind } }");
    await house.clock.advance(ms);
    return feed.results.length;
  };

  it("announces with success, and is stopped", async () => {
    const house = await startHouse({ quirks });
    expect((await announce(house, "Patio")).errors).toBeUndefined();
    expect(await errorsIn(house, 10_000)).toBe(0);
  });

  it("is stopped after playUrl too, and rings after that", async () => {
    const house = await startHouse({ quirks });
    expect((await mutate(house, `playUrl(player: "Patio", url: "${CLIP}") { id }`)).codes).toEqual([]);
    expect(await errorsIn(house, 15_000)).toBe(1);
    expect((await announce(house, "Patio")).errors).toBeUndefined();
  });

  it("does not take the errors of another app's URL for its own", async () => {
    const house = await startHouse({ quirks });
    house.outside("browse/play_stream", "Patio", "url=http://127.0.0.1:9/other.mp3");
    await house.clock.advance(15_000);
    expect((await announce(house, "Patio")).errors).toBeUndefined();
  });
});

describe("a device that does not list URLs in its queue", () => {
  it.each([
    ["Patio", [], 0],
    ["Office", [], 0],
    ["Bedroom", ["UNSUPPORTED"], 1],
  ])("has the clip cleared from %s if nothing else is queued, and says so otherwise", async (room, codes, left) => {
    const house = await startHouse({ quirks: { hidesUrlsInQueue: true } });
    const before = stateOf(house, room);
    expect(codesOf(await announce(house, room))).toEqual(codes);
    expect(stateOf(house, room)).toEqual({ ...before, queue: [...before.queue, ...Array(left).fill(CLIP)] });
  });
});

describe("after a clip", () => {
  it.each(["Bluetooth", "AirPlay"] as const)(
    "nothing tries to resume %s, and the log says why it is silent",
    async (kind) => {
      const house = await startHouse({ quirks: { hidesAirPlayPause: true } });
      house.simulator.cast("Patio", kind);
      await house.clock.advance(2000);
      const loudest = listenToMusic(house);
      expect((await announce(house, "Patio", 70)).errors).toBeUndefined();
      expect(house.simulator.traffic.count("browse/play_stream")).toBe(1);
      expect([stateOf(house, "Patio"), loudest("Patio")]).toMatchObject([{ state: "stop", volume: 40, queue: [] }, 40]);
      expect(house.logs.join()).toContain("only from its own app");
    },
  );

  it("an idle player's placeholder is not taken for a track", async () => {
    const house = await startHouse({ quirks: { idlesAsPlaceholder: true } });
    expect((await announce(house, "Patio")).errors).toBeUndefined();
    expect(writesOf(house)).not.toContain("player/play_queue");
  });

  it.each([
    ["the favourites", "Juniper Arcade Radio", false, []],
    ["the history", "Sunday Soul Radio", false, []],
    ["neither", "Sunday Soul Radio", true, ["HEOS_ERROR"]],
  ])("a station that reports its track's id is looked for in %s", async (_, name, isHidden, codes) => {
    const house = await startHouse({ quirks: { stationMidIsTrack: true } });
    const { library } = house.simulator;
    const stations = library.container(library.open(1), "stations").items();
    for (const station of stations)
      if (station.kind === "station" && station.name === name) house.simulator.player("Patio").playback.start(station);
    if (isHidden) house.simulator.override("browse/browse", (exchange) => exchange.fail(4));
    await house.clock.advance(2000);
    expect(codesOf(await announce(house, "Patio"))).toEqual(codes);
    expect(stateOf(house, "Patio")).toMatchObject(isHidden ? { state: "stop" } : { state: "play", media: name });
  });

  it("a limit that was lifted meanwhile turns nothing up", async () => {
    const house = await startHouse();
    await house.run(LIMIT, { player: "Office", level: 10 });
    const { finish } = await duringClip(house, "Office");
    await house.run(LIMIT, { player: "Office", level: null });
    expect(stateOf(house, "Office").volume).toBe(10);
    await finish();
    expect(stateOf(house, "Office").volume).toBe(10);
  });
});

describe("a device whose events lag behind its replies", () => {
  async function startLagging(ms: number) {
    const house = await startHouse();
    const { simulator, clock } = house;
    const emit = simulator.emit.bind(simulator);
    simulator.emit = (event, message) => void clock.after(ms, () => emit(event, message));
    return house;
  }

  it("follows a slider down without a step up", async () => {
    const house = await startLagging(900);
    for (const level of [22, 19, 16, 13, 10, 7, 4, 1, 10])
      await mutate(house, `setGroupVolume(group: "Kitchen + Dining Room", level: ${level}) { id }`);
    await house.clock.advance(5000);
    expect(levelsSentTo(house, "Kitchen")).toEqual([26, 23, 19, 16, 12, 8, 5, 1, 12]);
    expect([stateOf(house, "Kitchen").volume, stateOf(house, "Dining Room").volume]).toEqual([12, 8]);
  });

  it("finishes a fade", async () => {
    const house = await startLagging(1500);
    await house.run(FADE, { player: "Patio", to: 5, seconds: 4 });
    await house.clock.advance(8000);
    expect(stateOf(house, "Patio").volume).toBe(5);
  });

  it("ends where a person has turned it down, though a step of a fade came after that", async () => {
    const house = await startLagging(400);
    await house.run(FADE, { player: "Patio", to: 90, seconds: 6 });
    await house.clock.advance(2100);
    house.simulator.turnKnob("Patio", 5);
    await house.clock.advance(8000);
    expect(stateOf(house, "Patio").volume).toBe(5);
  });
});

describe("a receiver that is switched off during a clip", () => {
  it("stays off, and wakes at the music's level", async () => {
    const house = await startHouse();
    const { finish } = await duringClip(house, "Office", 70);
    house.simulator.standBy("Office");
    await finish();
    expect(house.simulator.player("Office").power.isInStandby).toBe(true);
    await mutate(house, 'playFavorite(player: "Office", preset: 1) { id }');
    await house.clock.advance(500);
    expect(stateOf(house, "Office")).toMatchObject({ volume: 25, state: "play" });
  });
});

describe("a group member that sends no volume event of its own", () => {
  it("is held to its limit", async () => {
    const house = await startHouse();
    await house.run(LIMIT, { player: "Dining Room", level: 30 });
    filterEvents(house, (event) => event !== "player_volume_changed");
    house.simulator.turnKnob("Dining Room", 70);
    await house.clock.advance(1000);
    expect(stateOf(house, "Dining Room").volume).toBe(30);
  });
});

describe("a speaker that unmutes as its volume is set", () => {
  it.each([
    'setGroupVolume(group: "Kitchen + Dining Room", level: 10)',
    'fadeVolume(player: "Kitchen", to: 12, seconds: 2)',
  ])("stays muted through %s", async (field) => {
    const house = await startHouse({ quirks: { volumeUnmutes: true } });
    await mutate(house, 'setMuted(player: "Kitchen", muted: true) { id }');
    await mutate(house, `${field} { id }`);
    await house.clock.advance(3000);
    expect([stateOf(house, "Kitchen").muted, levelsSentTo(house, "Kitchen")]).toEqual([true, [12]]);
  });
});

describe("a speaker that acts on a clip after it was given up", () => {
  it("has it stopped and removed, and the music back", async () => {
    const house = await startHouse();
    const before = stateOf(house, "Kitchen");
    house.simulator.quirks.lateEffects = { "browse/play_stream": 30_000 };
    expect(codesOf(await announce(house, "Kitchen", 5))).toEqual(["TIMEOUT"]);
    await house.clock.advance(15_000);
    expect(stateOf(house, "Kitchen")).toEqual(before);
  });
});

describe("a scene's station that says it plays, and fails", () => {
  it.each([1000, 8000])("after %i ms leaves the room as quiet as it was", async (ms) => {
    const house = await startHouse();
    const { simulator, clock } = house;
    simulator.turnKnob("Office", 70);
    await clock.settle();
    await house.run(SAVE, { name: "Loud", players: ["Office"] });
    simulator.turnKnob("Office", 10);
    house.outside("browse/play_preset", "Office", "preset=2");
    await clock.advance(2000);
    filterEvents(house, (event) => !event.includes("progress"));
    clock.after(ms, () => simulator.emit("player_playback_error", `pid=${simulator.player("Office").pid}&error=Gone`));
    expect(codesOf(await clock.until(house.send(APPLY, { scene: "Loud" })))).toEqual(ms < 4000 ? ["HEOS_ERROR"] : []);
    await clock.advance(5000);
    expect([levelsSentTo(house, "Office"), stateOf(house, "Office").volume]).toEqual([ms < 4000 ? [] : [70, 10], 10]);
  });
});
