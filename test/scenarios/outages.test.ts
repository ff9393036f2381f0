import { describe, expect, it } from "vitest";
import { GROUPS, PLAYERS, QUEUE, SET_VOLUME, WATCH_SYSTEM, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers } from "../support/house.ts";
import { FAVORITES, playerOf, systemOf, untilStatus } from "./support.ts";

async function startOutage() {
  const house = await startHouse();
  const speaker = house.simulator.speaker("Living Room");
  const begin = async () => {
    speaker.refuseConnections();
    speaker.dropSockets();
    await untilStatus(house, "RECONNECTING", 0);
    await house.clock.advance(70_000);
  };
  const end = async () => {
    await speaker.restore();
    await untilStatus(house, "CONNECTED", 10_000);
  };
  return { ...house, speaker, begin, end };
}

describe("through an outage", () => {
  it("the system says what is wrong, and the server is alive but not ready", async () => {
    const house = await startOutage();
    await house.begin();
    expect(await systemOf(house)).toMatchObject({
      status: "RECONNECTING",
      speaker: null,
      problem: expect.stringContaining(`${house.speaker.address} refused the connection`),
    });
    const statuses = ["healthz", "readyz"].map(async (path) => (await fetch(`${house.origin}/${path}`)).status);
    expect(await Promise.all(statuses)).toEqual([200, 503]);
    await house.end();
    expect(await systemOf(house)).toMatchObject({ speaker: house.speaker.address, problem: null });
    expect(await house.metric("reconnects_total")).toBe(1);
  });

  it("queries give the last known state, with every player offline", async () => {
    const { run, begin } = await startOutage();
    const lists = () => Promise.all([run(GROUPS), run(FAVORITES), run(QUEUE, { player: "Bedroom" })]);
    const [{ players }, before] = [await run(PLAYERS), await lists()];
    await begin();
    expect((await run(PLAYERS)).players).toEqual(players.map((player) => ({ ...player, online: false })));
    expect(await lists()).toEqual(before);
  });

  it("the last known lists outlast a speaker that registers and then fails", async () => {
    const house = await startOutage();
    const before = await house.run(FAVORITES);
    house.simulator.override("player/get_players", (exchange) => exchange.fail(11));
    house.speaker.dropSockets();
    await house.clock.advance(20_000);
    await house.begin();
    expect(await house.run(FAVORITES)).toEqual(before);
  });

  it.each([
    'setVolume(player: "Patio", level: 1) { id }',
    'toggleMuted(player: "Patio") { id }',
    'pause(player: "Kitchen") { id }',
    'playNext(player: "Kitchen") { id }',
    'setPlayMode(player: "Kitchen", shuffle: true) { id }',
    'joinGroup(player: "Patio", to: "Office") { id }',
    'clearQueue(player: "Bedroom") { version }',
    'playFavorite(player: "Patio", preset: 1) { id }',
    'reboot(player: "Patio") { id }',
    "signOut { status }",
  ])("%s fails at once, and never fires later", async (field) => {
    const { failure, simulator, clock, begin, end } = await startOutage();
    await begin();
    expect((await failure(`mutation { ${field} }`)).code).toBe("UNAVAILABLE");
    await end();
    await clock.advance(10_000);
    expect(simulator.traffic.all(({ command }) => !/\/(get_|check_|heart_beat|register_)/.test(command))).toEqual([]);
  });

  it("writes that were waiting fail with it, and never fire later", async () => {
    const { subscribe, simulator, clock, begin, end } = await startOutage();
    simulator.override("player/set_volume", () => {}, { times: 1 });
    const asked = simulator.traffic.next("player/set_volume");
    const sent = subscribe(SET_VOLUME, { player: "Patio", level: 1 });
    await asked;
    const waiting = subscribe('mutation { setPlayMode(player: "Patio", shuffle: true) { id } }');
    await clock.settle();
    await begin();
    await end();
    const codes = [await sent.next(), await waiting.next()].map(({ errors }) => errors?.[0]?.extensions.code);
    expect(codes).toEqual(["TIMEOUT", "UNAVAILABLE"]);
    expect(simulator.player("Patio")).toMatchObject({ volume: 40, shuffle: false });
  });

  it.each(["subscribe", "stream"] as const)("feeds opened with %s stay open, and catch up", async (transport) => {
    const house = await startOutage();
    const system = house[transport](WATCH_SYSTEM);
    const volume = house[transport](WATCH_VOLUME, { id: "Patio" });
    const queue = house[transport]('subscription { queue(player: "Bedroom") { items { totalCount } } }');
    await Promise.all([system.next(), volume.next(), queue.next()]);
    await house.begin();
    await system.until((data) => data.system.status === "RECONNECTING");
    house.simulator.turnKnob("Patio", 77);
    house.simulator.enqueue("Bedroom", { name: "Added meanwhile" });
    await house.end();
    await system.until((data) => data.system.status === "CONNECTED");
    expect((await volume.next()).data.player?.volume).toBe(77);
    expect((await queue.next()).data.queue.items.totalCount).toBe(7);
  });
});

describe("a server that starts before its speaker", () => {
  it("says why it has no players, and loads them when the speaker comes", async () => {
    const { clock, simulator } = await startSpeakers();
    simulator.speaker("Living Room").refuseConnections();
    const server = await startServer(clock, { speakers: [simulator.address] });
    const feed = server.subscribe("subscription { players { name } }");
    await clock.advance(30_000);
    expect(await systemOf(server)).toMatchObject({ status: "CONNECTING", problem: expect.stringMatching(/--speaker/) });
    expect(await server.failure(PLAYERS)).toMatchObject({
      code: "UNAVAILABLE",
      message: expect.stringMatching(/refused the connection/),
    });
    await simulator.speaker("Living Room").acceptConnections();
    await clock.until(server.server.ready, 10_000);
    expect((await feed.until(({ players }) => players)).players).toHaveLength(6);
  });
});

describe("reconnecting", () => {
  it("backs off to 10 s at most, with jitter, for ever, and logs the problem once", async () => {
    const { clock, simulator, logs } = await startHouse();
    simulator.override("system/register_for_change_events", (exchange) => exchange.fail(11));
    simulator.speaker("Living Room").dropSockets();
    await clock.advance(300_000);
    const times = simulator.traffic.all("system/register_for_change_events").map(({ at }) => at);
    const pauses = times.slice(1).map((at, index) => at - (times[index] ?? 0));
    expect(pauses[0]).toBeLessThanOrEqual(500);
    expect(Math.max(...pauses)).toBeLessThanOrEqual(10_000);
    expect(Math.min(...pauses.slice(6))).toBeGreaterThanOrEqual(5000);
    expect(new Set(pauses.slice(6)).size).toBeGreaterThan(20);
    expect(logs.filter((line) => line.includes("internal fault"))).toHaveLength(1);
  });

  it("backs off from a speaker that keeps dropping soon after it has loaded", async () => {
    const { clock, simulator } = await startHouse();
    simulator.override("system/register_for_change_events", (exchange) => {
      exchange.proceed();
      exchange.after(100, () => exchange.dropSocket());
    });
    simulator.speaker("Living Room").dropSockets();
    await clock.advance(60_000);
    expect(simulator.traffic.count("player/get_players")).toBeLessThan(20);
  });

  it("follows a reboot of the speaker in use", async () => {
    const house = await startHouse();
    await house.clock.until(house.run('mutation { reboot(player: "Living Room") { id } }'));
    await untilStatus(house, "RECONNECTING", 1000);
    await untilStatus(house, "CONNECTED", 15_000);
    expect((await playerOf(house, "Living Room"))?.online).toBe(true);
  });
});
