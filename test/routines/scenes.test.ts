import { describe, expect, it } from "vitest";
import { startHouse, type TestHouse } from "../support/house.ts";
import {
  ANNOUNCE,
  APPLY,
  beginOutage,
  codesOf,
  duringClip,
  FADE,
  namesOf,
  restart,
  SAVE,
  SCENES,
  stateOf,
  writesOf,
} from "./support.ts";

const EVENING = { name: "Evening" };
const everyRoom = (house: TestHouse) => house.simulator.players.map(({ name }) => stateOf(house, name));
const apply = ({ clock, send }: TestHouse) => clock.until(send(APPLY, { scene: "Evening" }));

function group({ simulator }: TestHouse, ...rooms: string[]) {
  simulator.run(`heos://group/set_group?pid=${rooms.map((room) => simulator.player(room).pid).join(",")}`);
}

async function startSaved(players?: string[]) {
  const house = await startHouse();
  house.outside("browse/play_input", "Living Room", "input=inputs/phono");
  house.outside("player/play_queue", "Kitchen", "qid=3");
  house.outside("player/set_play_mode", "Kitchen", "repeat=on_all&shuffle=on");
  house.outside("player/set_mute", "Patio", "state=on");
  await house.clock.advance(1000);
  await house.run(SAVE, { ...EVENING, players });
  return { house, saved: everyRoom(house) };
}

async function disturb(house: TestHouse) {
  const { outside, simulator, clock } = house;
  group(house, "Office", "Dining Room", "Patio");
  outside("browse/play_preset", "Office", "preset=2");
  outside("browse/play_input", "Living Room", "input=inputs/cd");
  outside("player/play_queue", "Kitchen", "qid=6");
  outside("player/set_play_mode", "Kitchen", "repeat=off&shuffle=off");
  outside("player/set_play_state", "Kitchen", "state=stop");
  outside("player/set_play_state", "Bedroom", "state=play");
  outside("player/set_mute", "Office", "state=on");
  for (const { name } of simulator.players) simulator.turnKnob(name, 77);
  await clock.advance(3000);
  simulator.traffic.clear();
}

describe("applying a scene", () => {
  it.each([
    {},
    { stopsBetweenTracks: true, startDelayMs: 1000, volumeUnmutes: true, repeatsVolumeEvents: true, latencyMs: 20 },
    { staleGroupsMs: 500, regroupsSilently: true, refusesMemberAsLeader: true },
    { lateEffects: { "player/set_volume": 300, "player/set_play_mode": 300, "player/set_play_state": 300 } },
  ])("restores grouping, volume, mute, play mode and what was playing, given %j", async (quirks) => {
    const { house, saved } = await startSaved();
    await disturb(house);
    Object.assign(house.simulator.quirks, quirks);
    expect(await apply(house)).toEqual({ data: { applyScene: EVENING } });
    await house.clock.advance(2000);
    expect(everyRoom(house)).toEqual(saved);
  });

  it("sends nothing when nothing differs, and one command for one difference", async () => {
    const { house } = await startSaved();
    await apply(house);
    expect(writesOf(house)).toEqual([]);
    house.simulator.turnKnob("Office", 3);
    await house.clock.settle();
    await apply(house);
    expect(writesOf(house)).toEqual(["player/set_volume"]);
  });

  it("goes on with a paused track where it was", async () => {
    const { house } = await startSaved();
    house.outside("player/set_play_state", "Kitchen", "state=pause");
    await house.clock.settle();
    await apply(house);
    expect([writesOf(house), stateOf(house, "Kitchen").state]).toEqual([["player/set_play_state"], "play"]);
  });

  it.each([0, 300])("has every volume in effect before sound starts, if that takes %i ms", async (lateMs) => {
    const { house, saved } = await startSaved();
    await disturb(house);
    house.simulator.quirks.lateEffects = { "player/set_volume": lateMs };
    const volumes = new Set<string>();
    house.simulator.override(
      ({ command }) => /\/play_|set_group/.test(command),
      (exchange) => {
        volumes.add(String(everyRoom(house).map(({ volume }) => volume)));
        exchange.proceed();
      },
    );
    await apply(house);
    expect([...volumes]).toEqual([String(saved.map(({ volume }) => volume))]);
  });

  it("touches only its own players, and leaves the rest of a group together", async () => {
    const { house } = await startSaved(["Office"]);
    group(house, "Office", "Bedroom", "Patio");
    house.simulator.turnKnob("Patio", 9);
    await house.clock.advance(2000);
    await apply(house);
    expect(stateOf(house, "Office").group).toEqual(["Office"]);
    expect(stateOf(house, "Patio")).toMatchObject({ group: ["Bedroom", "Patio"], volume: 9 });
  });

  it("outlasts a restart and new pids", async () => {
    const { house: first, saved } = await startSaved();
    first.simulator.updateFirmware();
    await disturb(first);
    const house = await restart(first);
    expect((await apply(house)).errors).toBeUndefined();
    expect(everyRoom(house)).toEqual(saved);
  });

  it("finds a player without a serial number by its name, after its pid has changed", async () => {
    const house = await startHouse({ quirks: { sparsePlayers: ["Patio"] } });
    await house.run(SAVE, EVENING);
    house.simulator.updateFirmware("Patio");
    await house.clock.advance(2000);
    house.simulator.turnKnob("Patio", 3);
    await house.clock.settle();
    expect((await apply(house)).errors).toBeUndefined();
    expect(stateOf(house, "Patio").volume).toBe(40);
  });

  it("does all it can, and reports an offline player and a track that is gone", async () => {
    const { house } = await startSaved();
    house.simulator.dropOut("Patio");
    house.outside("player/clear_queue", "Kitchen");
    house.simulator.override("browse/browse", (exchange) => exchange.fail(2));
    house.simulator.turnKnob("Office", 3);
    await house.clock.advance(2000);
    const { data, errors = [] } = await apply(house);
    expect(data.applyScene).toEqual(EVENING);
    expect(errors.map(({ message, extensions }) => `${extensions.code} ${message}`)).toEqual([
      'UNAVAILABLE "Patio" is offline.',
      'NOT_FOUND "Kitchen": "Salt on the Window" is no longer in the queue.',
      'NOT_FOUND "Dining Room": "Salt on the Window" is no longer in the queue.',
    ]);
    expect(stateOf(house, "Office").volume).toBe(25);
  });

  it("reports an outage halfway, and can be applied again after it", async () => {
    const { house, saved } = await startSaved();
    await disturb(house);
    const reached = house.simulator.traffic.next("group/set_group");
    house.simulator.override("group/set_group", () => {}, { times: 1 });
    const result = house.send(APPLY, { scene: "Evening" });
    await house.clock.until(reached);
    const endOutage = await beginOutage(house);
    expect((await house.clock.until(result)).errors?.map(({ extensions }) => extensions.code)).toContain("UNAVAILABLE");
    expect((await house.failure(APPLY, { scene: "Evening" })).code).toBe("UNAVAILABLE");
    await endOutage();
    expect((await apply(house)).errors).toBeUndefined();
    expect(everyRoom(house)).toEqual(saved);
  });

  it("does not undo a volume that a person sets while it regroups", async () => {
    const { house } = await startSaved();
    await disturb(house);
    void house.simulator.traffic.next("group/set_group").then(() => house.simulator.turnKnob("Kitchen", 11));
    await apply(house);
    expect(stateOf(house, "Kitchen")).toMatchObject({ volume: 11, state: "play" });
  });

  it("holds an announcement back until it is done", async () => {
    const { house, saved } = await startSaved();
    await disturb(house);
    house.simulator.quirks.latencyMs = 50;
    const begun = house.simulator.traffic.next("player/set_volume");
    const applied = house.send(APPLY, { scene: "Evening" });
    await house.clock.until(begun);
    await house.clock.until(house.run(ANNOUNCE, { players: ["Kitchen", "Office"], volume: 60 }));
    expect([(await applied).errors, everyRoom(house)]).toEqual([undefined, saved]);
  });

  it("ends a fade", async () => {
    const { house } = await startSaved();
    await house.run(FADE, { player: "Office", to: 90, seconds: 3 });
    await apply(house);
    await house.clock.advance(3000);
    expect(stateOf(house, "Office").volume).toBe(25);
  });
});

describe("scenes", () => {
  it("are listed by name, found by id, replaced by their namesake and deleted", async () => {
    const { run, failure, clock } = await startHouse();
    const { saveScene: first } = await run(SAVE, { name: " Café ", players: ["Patio", "patio"] });
    expect(first).toMatchObject({ name: "Café", savedAt: new Date(clock.now()).toISOString() });
    expect(namesOf(first.players)).toEqual(["Patio"]);
    await run(SAVE, { name: "Breakfast" });
    const { saveScene: second } = await run(SAVE, { name: "CAFE\u0301" });
    expect([second.id, second.players.length]).toEqual([first.id, 6]);
    expect(namesOf((await run(SCENES)).scenes)).toEqual(["Breakfast", "CAFE\u0301"]);
    expect((await run("query ($id: ID!) { node(id: $id) { id } }", first)).node.id).toBe(first.id);
    expect(await run('mutation { deleteScene(scene: "café") }')).toEqual({ deleteScene: first.id });
    expect((await failure(APPLY, { scene: first.id })).code).toBe("NOT_FOUND");
  });

  it("saved during an announcement hold the music and not the clip", async () => {
    const house = await startHouse();
    const { finish } = await duringClip(house, "Office");
    await house.clock.until(house.run(SAVE, EVENING));
    await finish();
    house.simulator.traffic.clear();
    expect([(await apply(house)).errors, writesOf(house)]).toEqual([undefined, []]);
  });
});

it("fifty saves at once all succeed, and leave room for a doorbell", async () => {
  const house = await startHouse();
  const saves = Array.from({ length: 50 }, (_, index) => house.send(SAVE, { name: `No. ${index}` }));
  const results = await house.clock.until(Promise.all([...saves, house.send(ANNOUNCE, { players: ["Patio"] })]));
  expect(results.flatMap(codesOf)).toEqual([]);
});
