import { describe, expect, it } from "vitest";
import { PLAYERS, QUEUE, SET_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers } from "../support/house.ts";
import { about, FAVORITES, playerOf, successLine, systemOf } from "./support.ts";

const STEP_UP = 'mutation { adjustVolume(player: "Patio", by: 1) { volume } }';

describe("a slow queue", () => {
  it("arrives after 25 s, while the volume of the same player works", async () => {
    const { run, clock, simulator } = await startHouse({ quirks: { slowCommands: { "player/get_queue": 25_000 } } });
    const asked = simulator.traffic.next("player/get_queue");
    const queue = run(QUEUE, { player: "Bedroom" });
    await asked;
    expect((await run(SET_VOLUME, { player: "Bedroom", level: 9 })).setVolume?.volume).toBe(9);
    expect((await clock.until(queue, 25_000)).player?.queue.items?.totalCount).toBe(6);
  });

  it("does not delay the queue of another player", async () => {
    const house = await startHouse();
    const asked = house.simulator.traffic.next("player/get_queue");
    house.simulator.override(about(house, "Bedroom", "player/get_queue"), (exchange) => exchange.interim());
    const stuck = house.failure(QUEUE, { player: "Bedroom" });
    await asked;
    expect((await house.run(QUEUE, { player: "Kitchen" })).player?.queue.items?.totalCount).toBe(8);
    expect((await house.clock.until(stuck, 60_000)).code).toBe("TIMEOUT");
  });
});

describe("a reply that is not awaited any more", () => {
  it("never gives one player the level of another when it comes late", async () => {
    const house = await startHouse();
    const { simulator, clock } = house;
    const feed = house.subscribe('subscription { player(id: "Office") { volume } }');
    await feed.next();
    const delay = (room: string, ms: number) =>
      simulator.override(about(house, room, "player/get_volume"), (late) => late.after(ms, () => late.proceed()));
    delay("Patio", 7000);
    delay("Office", 3000);
    // An event that cannot be read causes a read a second later.
    simulator.emit("player_volume_changed", `pid=${simulator.player("Patio").pid}`);
    await clock.advance(5500);
    simulator.player("Office").volume = 26;
    simulator.emit("player_volume_changed", `pid=${simulator.player("Office").pid}`);
    await clock.advance(5000);
    await feed.until(({ player }) => player.volume === 26);
    expect(feed.results.map(({ data }) => data.player.volume)).toEqual([25, 26]);
  });

  it("never gives one player the level of another when it comes twice", async () => {
    const house = await startSpeakers();
    const patio = house.simulator.player("Patio");
    house.simulator.override(about(house, "Office", "player/get_volume"), (exchange) => {
      exchange.sendRaw(successLine("player/get_volume", `pid=${patio.pid}&level=${patio.volume}`));
      exchange.proceed();
    });
    const server = await startServer(house.clock, { speakers: [house.simulator.address] });
    await house.clock.until(server.server.ready);
    expect((await playerOf(server, "Office"))?.volume).toBe(25);
  });
});

describe("the deadline of a volume change", () => {
  it("is 5 s, after which the socket is replaced and the write is not sent again", async () => {
    const house = await startHouse();
    const { simulator, clock } = house;
    simulator.override("player/volume_up", (exchange) => exchange.applySilently(), { times: 1 });
    const start = clock.now();
    const asked = simulator.traffic.next("player/volume_up");
    const failure = house.failure(STEP_UP);
    const { socket } = await asked;
    expect(await clock.until(failure)).toMatchObject({
      code: "TIMEOUT",
      message: expect.stringMatching(/may or may not/),
    });
    expect(clock.now() - start).toBe(5000);
    await clock.advance(30_000);
    expect(simulator.traffic.count("player/volume_up")).toBe(1);
    expect([...simulator.speaker("Living Room").connections].map(({ id }) => id)).not.toContain(socket);
    expect((await playerOf(house, "Patio"))?.volume).toBe(41);
    expect((await systemOf(house)).status).toBe("CONNECTED");
  });

  it("is extended by an interim reply", async () => {
    const { run, clock } = await startHouse({ quirks: { slowCommands: { "player/volume_up": 29_000 } } });
    expect((await clock.until(run(STEP_UP))).adjustVolume.volume).toBe(41);
  });

  it("is 30 s however many interim replies come", async () => {
    const { failure, clock, simulator } = await startHouse();
    simulator.override("player/volume_up", (exchange) => {
      for (let ms = 0; ms < 60_000; ms += 4000) exchange.after(ms, () => exchange.interim());
    });
    const [start, asked] = [clock.now(), simulator.traffic.next("player/volume_up")];
    const failed = failure(STEP_UP);
    await asked;
    expect((await clock.until(failed)).code).toBe("TIMEOUT");
    expect(clock.now() - start).toBe(30_000);
  });

  it("runs while it waits for a socket, and then it is never sent", async () => {
    const house = await startHouse({ quirks: { slowCommands: { "player/set_play_mode": 20_000 } } });
    const asked = house.simulator.traffic.next("player/set_play_mode");
    const slow = house.run('mutation { setPlayMode(player: "Patio", shuffle: true) { shuffle } }');
    await asked;
    expect((await house.clock.until(house.failure(STEP_UP), 5000)).code).toBe("BUSY");
    await house.clock.until(slow);
    await house.clock.advance(5000);
    expect(house.commands()).not.toContain("player/volume_up");
  });
});

describe("a player that is listed but does not answer", () => {
  async function startWithSilent(...rooms: string[]) {
    const speakers = await startSpeakers();
    const cures = rooms.map((room) => speakers.simulator.override(about(speakers, room), () => {}));
    const server = await startServer(speakers.clock, { speakers: [speakers.simulator.address] });
    await speakers.clock.until(server.server.ready, 1500);
    return { ...speakers, ...server, cures };
  }

  it("delays neither the first answer about the others nor their commands", async () => {
    const { run } = await startWithSilent("Living Room");
    const { players } = await run(PLAYERS);
    expect(players.map(({ volume }) => volume)).toEqual([15, 20, 30, null, 25, 40]);
    expect((await run(SET_VOLUME, { player: "Patio", level: 3 })).setVolume?.volume).toBe(3);
  });

  it("delays the others by half a second at most when a second one is just as silent", async () => {
    const { run } = await startWithSilent("Living Room", "Kitchen");
    expect((await run(PLAYERS)).players.map(({ volume }) => volume)).toEqual([15, 20, null, null, 25, 40]);
    expect((await run(SET_VOLUME, { player: "Patio", level: 3 })).setVolume?.volume).toBe(3);
  });

  it("shares one socket with others of its kind once it has timed out", async () => {
    const { run, clock } = await startWithSilent("Living Room", "Bedroom", "Office");
    await clock.advance(30_000);
    for (let level = 1; level <= 10; level++) {
      await clock.advance(1700);
      expect((await run(SET_VOLUME, { player: "Patio", level })).setVolume?.volume).toBe(level);
    }
  });

  it("is read as soon as it answers again", async () => {
    const house = await startWithSilent("Bedroom");
    await house.clock.advance(20_000);
    for (const cure of house.cures) cure();
    await house.clock.advance(30_000);
    expect(await playerOf(house, "Bedroom")).toMatchObject({ volume: 15, playState: "PAUSED", repeat: "OFF" });
  });
});

describe("a source that does not answer", () => {
  it("delays no other source, however often it is asked", async () => {
    const { run, send, clock, simulator } = await startHouse();
    simulator.override(
      ({ args }) => args.sid === "3",
      (exchange) => exchange.interim(),
    );
    const stuck = ["items { totalCount }", "searchCriteria { name }"].map((field) =>
      send(`{ source(id: "TuneIn") { name ${field} } }`),
    );
    await clock.untilTrue(() => simulator.traffic.count(({ args }) => args.sid === "3") > 0, 0);
    expect((await run(FAVORITES)).favorites.nodes).toHaveLength(4);
    const results = await clock.until(Promise.all(stuck));
    expect(results.map(({ data, errors }) => [data.source.name, errors?.length])).toEqual([
      ["TuneIn", 1],
      ["TuneIn", 1],
    ]);
  });
});
