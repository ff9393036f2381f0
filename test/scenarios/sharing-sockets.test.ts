import { once } from "node:events";
import { connect } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { LIMITS } from "../../src/errors/limits.ts";
import { clientFor } from "../support/client.ts";
import { PLAYERS, QUEUE, SET_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers, type TestHouse } from "../support/house.ts";
import { about, FAVORITES, playerOf, systemOf } from "./support.ts";

const ROOMS = ["Living Room", "Kitchen", "Dining Room", "Bedroom", "Office", "Patio"];
const SOURCES = ["TuneIn", "Napster", "Pandora", "Local Music"];
const TOGGLE = "mutation ($player: ID!) { toggleMuted(player: $player) { muted } }";
const BROWSE = "query ($id: ID!) { source(id: $id) { items { totalCount } } }";

function everythingAtOnce({ run }: Pick<TestHouse, "run">) {
  return Promise.all([
    ...ROOMS.flatMap((player) => [run(SET_VOLUME, { player, level: 7 }), run(QUEUE, { player })]),
    ...SOURCES.map((id) => run(BROWSE, { id })),
  ]);
}

describe("the sockets to a speaker", () => {
  it("carry one command at a time, since a speaker loses those that overlap", async () => {
    const house = await startHouse({ quirks: { losesOverlappingCommands: true, latencyMs: 10 } });
    await house.clock.until(everythingAtOnce(house), 1000);
    expect((await house.run(PLAYERS)).players.map(({ volume }) => volume)).toEqual([7, 7, 7, 7, 7, 7]);
  });

  it("are six at most, and close again when they lie unused", async () => {
    const house = await startHouse({ quirks: { latencyMs: 100 } });
    const { simulator, clock } = house;
    await clock.until(everythingAtOnce(house));
    expect(new Set(simulator.traffic.all().map(({ socket }) => socket)).size).toBeLessThanOrEqual(6);
    expect(simulator.openSockets).toBe(6);
    await clock.advance(65_000);
    expect(simulator.openSockets).toBe(1);
  });

  it("carry nothing but a heart beat every 10 s while clients only ask what is known", async () => {
    const { run, clock, simulator } = await startHouse();
    await run(PLAYERS);
    await clock.advance(30_000);
    expect(simulator.traffic.all().map(({ command }) => command)).toEqual(Array(3).fill("system/heart_beat"));
  });

  it("make do with two when other controllers hold the remaining thirty", async () => {
    const { clock, simulator } = await startSpeakers({ quirks: { latencyMs: 10 } });
    const { host, port } = simulator.speaker("Living Room");
    const others = Array.from({ length: 30 }, () => connect({ host, port }).on("error", () => {}));
    onTestFinished(() => {
      for (const socket of others) socket.destroy();
    });
    await Promise.all(others.map((socket) => once(socket, "connect")));
    const { server, run } = await startServer(clock, { speakers: [simulator.address] });
    await clock.until(server.ready);
    await clock.advance(5000);
    await clock.until(Promise.all(ROOMS.map((player) => run(TOGGLE, { player }))));
    expect(simulator.players.map(({ muted }) => muted)).toEqual(Array(6).fill(true));
  });
});

describe("commands that wait", () => {
  it("let a person's command go ahead of background reads", async () => {
    const house = await startHouse({ players: 20, quirks: { latencyMs: 100 } });
    const { simulator, clock } = house;
    for (const { pid } of simulator.players) simulator.emit("player_now_playing_changed", `pid=${pid}`);
    await clock.settle();
    await clock.until(house.run(SET_VOLUME, { player: "Room 20", level: 1 }));
    await clock.advance(900);
    expect(house.commands().indexOf("player/set_volume")).toBeLessThan(5);
    expect(house.commands().length).toBeGreaterThan(15);
  });

  it("send identical reads once", async () => {
    const { run, clock, simulator } = await startHouse({ quirks: { latencyMs: 100 } });
    const reads = Array.from({ length: 20 }, () => [run(FAVORITES), run(QUEUE, { player: "Bedroom" })]);
    await clock.until(Promise.all(reads.flat()));
    expect([simulator.traffic.count("browse/browse"), simulator.traffic.count("player/get_queue")]).toEqual([1, 1]);
  });

  it("keep the order of writes to one setting, even if the first is the slowest", async () => {
    const { subscribe, clock, simulator } = await startHouse();
    simulator.override("player/set_play_mode", (first) => first.after(900, () => first.proceed()), { times: 1 });
    const calls = ["ONE", "OFF", "ALL"].map((repeat) =>
      subscribe(`mutation { setPlayMode(player: "Patio", repeat: ${repeat}) { repeat } }`).next(),
    );
    await clock.until(Promise.all(calls));
    const sent = simulator.traffic.all("player/set_play_mode").map(({ args }) => args.repeat);
    expect(sent).toEqual(["on_one", "off", "on_all"]);
    expect(simulator.player("Patio").repeat).toBe("on_all");
  });

  it("are dropped when their caller has gone", async () => {
    const house = await startHouse({ quirks: { lateReplies: { "player/toggle_mute": 2000 } } });
    const { subscribe, clock, simulator, metric } = house;
    const asked = simulator.traffic.next("player/toggle_mute");
    const first = subscribe(TOGGLE, { player: "Patio" });
    await asked;
    const second = subscribe('mutation { setPlayMode(player: "Patio", shuffle: true) { shuffle } }');
    await clock.untilTrue(async () => (await metric('pool_waiting{lane="control"}')) === 1, 0);
    second.stop();
    await clock.until(first.next());
    await clock.advance(5000);
    expect(house.commands()).not.toContain("player/set_play_mode");
  });

  it("are bounded, with a quick refusal that names the limit and spares the other lanes", async () => {
    const { url, run, failure, clock, simulator, metric } = await startHouse();
    simulator.override("browse/search", (exchange) => exchange.interim());
    const search = (text: string) =>
      `source(id: "TuneIn") { search(by: "Station", text: "${text}") { items { totalCount } } }`;
    const perRequest = 50;
    const crowd = clientFor(url);
    for (let request = 0; request <= LIMITS.waitingCommands.most / perRequest; request++) {
      const fields = Array.from({ length: perRequest }, (_, index) => `a${index}: ${search(`${request} ${index}`)}`);
      crowd.subscribe(`{ ${fields.join(" ")} }`);
    }
    const isFull = async () => (await metric('pool_waiting{lane="library"}')) === LIMITS.waitingCommands.most;
    await clock.untilTrue(isFull, 30_000);
    expect(await failure(`{ ${search("one more")} }`)).toEqual({
      code: "LIMIT_EXCEEDED",
      message: "Over the limit of 1,000 waiting commands.",
    });
    expect((await run(SET_VOLUME, { player: "Patio", level: 2 })).setVolume?.volume).toBe(2);
  });
});

describe("a socket that closes under a command", () => {
  it("has a read sent again", async () => {
    const { run, clock, simulator } = await startHouse();
    simulator.override("browse/browse", (exchange) => exchange.dropSocket(), { times: 2 });
    expect((await clock.until(run(FAVORITES))).favorites.nodes).toHaveLength(4);
  });

  it("never has a write sent again", async () => {
    const house = await startHouse();
    house.simulator.override(about(house, "Patio", "player/toggle_mute"), (exchange) => {
      exchange.applySilently();
      exchange.dropSocket();
    });
    expect((await house.failure(TOGGLE, { player: "Patio" })).code).toBe("TIMEOUT");
    await house.clock.advance(10_000);
    expect(house.simulator.traffic.count("player/toggle_mute")).toBe(1);
    expect((await playerOf(house, "Patio"))?.muted).toBe(true);
    expect((await systemOf(house)).status).toBe("CONNECTED");
  });
});

describe("a write that is refused as busy", () => {
  it.each([13, 16])("is sent again after error %i", async (eid) => {
    const { run, clock, simulator } = await startHouse();
    simulator.override("player/toggle_mute", (exchange) => exchange.fail(eid), { times: 3 });
    expect((await clock.until(run(TOGGLE, { player: "Patio" }))).toggleMuted.muted).toBe(true);
    expect(simulator.traffic.all("player/toggle_mute").map(({ applied }) => applied)).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  it("is not sent again once its caller has gone", async () => {
    const { subscribe, clock, simulator } = await startHouse();
    simulator.override("player/toggle_mute", (exchange) => exchange.fail(13), { times: 1 });
    const asked = simulator.traffic.next("player/toggle_mute");
    const call = subscribe(TOGGLE, { player: "Patio" });
    await asked;
    call.stop();
    await clock.advance(5000);
    expect(simulator.player("Patio").muted).toBe(false);
  });
});
