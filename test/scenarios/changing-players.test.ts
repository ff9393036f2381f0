import { describe, expect, it } from "vitest";
import { GROUPS, PLAYERS, SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers, type TestHouse } from "../support/house.ts";
import { AUDIT_MS, about, type Entry, editPlayers, groupsOf, playerOf, untilStatus } from "./support.ts";

async function changePatio(house: TestHouse, change: Entry) {
  editPlayers(house, (players) => players.map((entry) => (entry.name === "Patio" ? { ...entry, ...change } : entry)));
  house.simulator.emit("players_changed");
  await house.clock.advance(2000);
}

describe("a speaker that has just woken up", () => {
  it.each([
    ["says so", false],
    ["sends no event", true],
  ])("has its players appear by themselves when it %s", async (_, losesEvents) => {
    const house = await startHouse({ quirks: { coldStartMs: 3000, losesEvents } });
    expect((await house.run(PLAYERS)).players).toEqual([]);
    await house.clock.advance(7000);
    expect((await house.run(PLAYERS)).players.map(({ volume }) => volume)).toEqual([15, 20, 30, 35, 25, 40]);
    expect(await groupsOf(house)).toEqual([["Kitchen", "Dining Room"]]);
  });

  it("has a player read again whose pid it did not know at first", async () => {
    const speakers = await startSpeakers();
    const { simulator, clock } = speakers;
    const wake = simulator.override(about(speakers, "Patio"), (exchange) => exchange.fail(2));
    const server = await startServer(clock, { speakers: [simulator.address] });
    await clock.until(server.server.ready);
    wake();
    simulator.emit("players_changed");
    await clock.settle();
    expect(await playerOf(server, "Patio")).toMatchObject({ volume: 40, playState: "STOPPED" });
  });

  it("has a player read that turns up while the others are being loaded", async () => {
    const speakers = await startSpeakers();
    const { simulator, clock } = speakers;
    simulator.dropOut("Patio");
    simulator.override(about(speakers, "Office", "player/get_mute"), (slow) => {
      simulator.bringBack("Patio");
      slow.after(400, () => slow.proceed());
    });
    const server = await startServer(clock, { speakers: [simulator.address] });
    await clock.until(server.server.ready);
    expect((await playerOf(server, "Patio"))?.volume).toBe(40);
  });

  it("costs no player its id after a reconnection", async () => {
    const house = await startHouse();
    const before = await Promise.all([house.run(PLAYERS), house.run(GROUPS)]);
    house.simulator.quirks.coldStartMs = 3000;
    house.simulator.speaker("Living Room").dropSockets();
    await untilStatus(house, "RECONNECTING", 0);
    await house.clock.advance(6000);
    expect(await Promise.all([house.run(PLAYERS), house.run(GROUPS)])).toEqual(before);
  });
});

describe("a player that drops out", () => {
  it("is offline under the same id, refuses commands at once, and comes back as it is by then", async () => {
    const house = await startHouse();
    const { simulator, clock } = house;
    const before = await playerOf(house, "Patio");
    simulator.dropOut("Patio");
    await clock.advance(2000);
    expect(await playerOf(house, "Patio")).toEqual({ ...before, online: false });
    expect((await house.failure(SET_VOLUME, { player: "Patio", level: 1 })).code).toBe("UNAVAILABLE");
    simulator.player("Patio").volume = 12;
    simulator.bringBack("Patio");
    await clock.advance(2000);
    expect(await playerOf(house, "Patio")).toEqual({ ...before, volume: 12 });
  });

  it("comes back without an event if it was missing from just one reply", async () => {
    const house = await startHouse();
    const restore = editPlayers(house, (players) => players.slice(0, -1));
    house.simulator.emit("players_changed");
    await house.clock.advance(1000);
    restore();
    expect((await playerOf(house, "Patio"))?.online).toBe(false);
    await house.clock.advance(5000);
    expect((await playerOf(house, "Patio"))?.online).toBe(true);
  });

  it("is forgotten after a day", async () => {
    const house = await startHouse();
    house.simulator.dropOut("Patio");
    await house.clock.advance(10_000);
    await house.clock.leap(24 * 3_600_000 - 2 * AUDIT_MS);
    expect((await playerOf(house, "Patio"))?.online).toBe(false);
    await house.clock.leap(2 * AUDIT_MS);
    expect(await playerOf(house, "Patio")).toBeNull();
  });

  it("has its group's volume read again when it returns", async () => {
    const house = await startHouse();
    house.simulator.dropOut("Kitchen");
    await house.clock.advance(2000);
    house.simulator.player("Kitchen").volume = 60;
    house.simulator.bringBack("Kitchen");
    await house.clock.advance(2000);
    expect((await house.run(GROUPS)).groups[0]?.volume).toBe(40);
  });
});

describe("a firmware update that changes pids", () => {
  it("keeps the ids of players and groups, and subscriptions carry on", async () => {
    const house = await startHouse();
    const { simulator, clock, run } = house;
    const ids = () => run("{ players { id } groups { id } }");
    const [before, id] = [await ids(), (await playerOf(house, "Patio"))?.id];
    const feed = house.subscribe(WATCH_VOLUME, { id });
    await feed.next();
    simulator.updateFirmware();
    await clock.advance(2000);
    expect(await ids()).toEqual(before);
    expect((await playerOf(house, "Patio"))?.pid).toBe(simulator.player("Patio").pid);
    await run(SET_VOLUME, { player: id, level: 4 });
    expect((await feed.next()).data.player?.volume).toBe(4);
  });

  it("is noticed without an event, by the first command that is refused", async () => {
    const house = await startHouse({ quirks: { losesEvents: true } });
    house.simulator.updateFirmware("Patio");
    expect((await house.failure(SET_VOLUME, { player: "Patio", level: 4 })).heosErrorId).toBe(2);
    await house.clock.settle();
    expect((await house.clock.until(house.run(SET_VOLUME, { player: "Patio", level: 4 }))).setVolume?.volume).toBe(4);
  });

  it("keeps the id of an old player that has no serial number", async () => {
    const house = await startHouse({ quirks: { sparsePlayers: ["Patio"] } });
    const before = await playerOf(house, "Patio");
    house.simulator.updateFirmware("Patio");
    await house.clock.advance(2000);
    expect(await playerOf(house, "Patio")).toEqual({ ...before, pid: house.simulator.player("Patio").pid });
  });
});

describe("a player's identity", () => {
  it("outlasts a new name", async () => {
    const house = await startHouse();
    const before = await playerOf(house, "Patio");
    await changePatio(house, { name: "Terrace" });
    expect((await playerOf(house, "Terrace"))?.id).toBe(before?.id);
    expect(await playerOf(house, "Patio")).toBeNull();
  });

  it("does not pass to the device that replaces it, though its name does", async () => {
    const house = await startHouse();
    const before = await playerOf(house, "Patio");
    await changePatio(house, { serial: "BRAND NEW" });
    const after = await playerOf(house, "Patio");
    expect(after).toMatchObject({ online: true, volume: 40 });
    expect(after?.id).not.toBe(before?.id);
  });

  it("differs between the zones of an amplifier that has one serial number", async () => {
    const speakers = await startSpeakers();
    editPlayers(speakers, (players) => players.map((entry) => ({ ...entry, serial: "ONE FOR ALL" })));
    const { server, run } = await startServer(speakers.clock, { speakers: [speakers.simulator.address] });
    await speakers.clock.until(server.ready);
    const ids = async () => (await run(PLAYERS)).players.map(({ id }) => id);
    const before = await ids();
    expect(new Set(before).size).toBe(6);
    speakers.simulator.updateFirmware();
    await speakers.clock.advance(2000);
    expect(await ids()).toEqual(before);
  });
});
