import { describe, expect, it } from "vitest";
import { MAX_FRAME_BYTES } from "../../src/heos/protocol/line-splitter.ts";
import { pick, type Random, seededRandom } from "../../src/simulator/random.ts";
import { eventFrame } from "../../src/simulator/wire/frames.ts";
import { PLAYERS, QUEUE, SET_VOLUME, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { AUDIT_MS, editPlayers, FAVORITES, lineOf, playerOf, systemOf, untilStatus } from "./support.ts";

// Vitest fails the run on any uncaught exception or unhandled rejection, and the house on any unexpected error.

describe("garbage", () => {
  it("costs only itself", async () => {
    const house = await startHouse();
    const feed = house.subscribe(WATCH_VOLUME, { id: "Patio" });
    await feed.next();
    const random = seededRandom("garbage");
    house.simulator.sendRaw(Uint8Array.from({ length: 5000 }, () => random() * 256));
    for (const line of [
      "",
      "null",
      '{"heos": null}',
      '{"heos": {"command": 7}}',
      `{"heos": ${"[".repeat(200_000)}`,
      '{"heos": {"command": "event/constructor", "message": "__proto__=1"}}',
      '{"heos": {"command": "player/get_players", "result": "success"}, "payload": []}',
    ]) {
      house.simulator.sendRaw(`\r\n${line}\r\n`);
    }
    house.simulator.turnKnob("Patio", 2);
    expect((await feed.next()).data.player?.volume).toBe(2);
    expect((await house.run(PLAYERS)).players.filter(({ online }) => online)).toHaveLength(6);
    expect(await house.metric("reconnects_total")).toBe(0);
  });
});

describe("a line without end", () => {
  const endless = "x".repeat(2 * MAX_FRAME_BYTES);

  it("among the events makes the server connect anew", async () => {
    const house = await startHouse();
    const feed = house.subscribe("subscription { system { problem } }");
    await feed.next();
    house.simulator.sendRaw(endless);
    expect((await feed.next()).data.system.problem).toContain("sent a line without end");
    await untilStatus(house, "CONNECTED", 1000);
  });

  it("in a reply costs only that command", async () => {
    const house = await startHouse();
    house.simulator.override("player/set_volume", (exchange) => exchange.sendRaw(endless), { times: 1 });
    expect((await house.failure(SET_VOLUME, { player: "Patio", level: 1 })).code).toBe("TIMEOUT");
    expect((await house.run(SET_VOLUME, { player: "Patio", level: 2 })).setVolume?.volume).toBe(2);
  });
});

describe("a flood of events", () => {
  it("costs few reads, timers and updates, and the last word stands", async () => {
    const house = await startHouse();
    const { simulator, clock } = house;
    const feed = house.subscribe(WATCH_VOLUME, { id: "Patio" });
    await feed.next();
    const { pid } = simulator.player("Patio");
    const round = (index: number) => [
      ...["players_changed", "groups_changed", "sources_changed"].map((name) => eventFrame(name)),
      eventFrame("user_changed", `signed_in&un=user${index}`),
      eventFrame("player_queue_changed", `pid=${pid}`),
      eventFrame("player_now_playing_changed", `pid=${index}`),
      eventFrame("player_volume_changed", `pid=${pid}&level=${41 + (index % 50)}&mute=off`),
    ];
    const flood = Array.from({ length: 5000 }, (_, index) => round(index)).flat();
    simulator.sendRaw(flood.map(lineOf).join(""));
    simulator.turnKnob("Patio", 1);
    await feed.until(({ player }) => player?.volume === 1);
    expect(clock.pendingTimers).toBeLessThan(50);
    await clock.advance(10_000);
    expect(house.commands().length).toBeLessThan(20);
    expect(feed.results.length).toBeLessThan(500);
  });

  it("that never ends is still followed, every 5 s", async () => {
    const house = await startHouse();
    const { simulator, clock } = house;
    for (let event = 0; event < 40; event++) {
      if (event === 10) simulator.player("Patio").online = false;
      simulator.emit("players_changed");
      await clock.advance(500);
    }
    expect((await playerOf(house, "Patio"))?.online).toBe(false);
    expect(simulator.traffic.count("player/get_players")).toBeLessThan(10);
  });
});

describe("absurd amounts", () => {
  it("of players are cut to 128, however often they change", async () => {
    const house = await startHouse();
    let next = 1;
    const stranger = () => ({ pid: next++, name: `Ghost ${next}`, serial: `G${next}` });
    editPlayers(house, (players) => [...players, ...Array.from({ length: 5000 }, stranger)]);
    for (let round = 0; round < 2; round++) {
      house.simulator.emit("players_changed");
      await house.clock.advance(1000);
    }
    expect((await house.run(PLAYERS)).players).toHaveLength(128);
    expect((await house.run(SET_VOLUME, { player: "Patio", level: 2 })).setVolume?.volume).toBe(2);
    // Each player that is kept may have a retry pending for each of its four reads.
    await house.clock.advance(2000);
    expect(house.clock.pendingTimers).toBeLessThan(5 * 128);
  });

  it("of entries in one page cost a bounded part of the cache", async () => {
    const { run, simulator, metric } = await startHouse();
    simulator.override("player/get_queue", (exchange) => exchange.reply({ payload: Array(900_000).fill(0) }));
    expect((await run(QUEUE, { player: "Patio", first: 5 })).player?.queue.items?.nodes).toHaveLength(5);
    expect(await metric("cache_bytes")).toBeGreaterThan(0);
    expect(await metric("cache_bytes")).toBeLessThan(1_000_000);
  });

  it("of pages, from a source that never runs out of nonsense, end at the limit", async () => {
    const { failure, simulator } = await startHouse();
    simulator.override("browse/browse", (exchange) => exchange.reply({ payload: [{}] }));
    expect((await failure(FAVORITES)).code).toBe("LIMIT_EXCEEDED");
  });
});

describe("values of the wrong type", () => {
  const WRONG: unknown[] = [
    null,
    true,
    -1,
    1.5,
    2 ** 53,
    "",
    "text",
    "\ud800",
    "a\r\nb",
    [],
    [null],
    {},
    { toString: 1 },
  ];
  const EVERYTHING = `{
    system { status account { username } }
    players {
      id pid name model firmware serial ip network lineOut volume muted playState repeat shuffle controls
      nowPlaying { kind title artist imageUrl(proxied: true) queuePosition options source { name } }
      queue { items { totalCount nodes { title current imageUrl } } }
      inputs { id name code } quickSelects { slot name } updateAvailable
    }
    groups { id gid name volume leader { name } players { name } }
    sources { id name kind available items(first: 5) { totalCount nodes { id name playable options } } }
    search(text: "rain") { criterion { name scid } items(first: 5) { totalCount nodes { id name } } }
  }`;

  function spoil(value: unknown, random: Random): unknown {
    if (random() < 0.1) return pick(WRONG, random);
    if (Array.isArray(value)) return value.map((each) => spoil(each, random));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, spoil(each, random)]));
  }

  it.each([1, 2, 3, 4])("in every reply never break the server, which recovers (seed %i)", async (seed) => {
    const house = await startHouse();
    const { simulator, clock } = house;
    const truth = await house.run("{ players { name online volume muted } }");
    const random = seededRandom(seed);
    const spoilValue = (part: string) => (random() < 0.2 ? `=${JSON.stringify(pick(WRONG, random))}` : part);
    const cure = simulator.override(
      () => true,
      (exchange) =>
        exchange.proceed(({ heos, payload, options }) => ({
          heos: { ...heos, message: heos.message?.replace(/=[^&]*/g, spoilValue) },
          payload: spoil(payload, random),
          options: spoil(options, random),
        })),
    );
    for (let round = 0; round < 3; round++) {
      simulator.speaker("Living Room").dropSockets();
      await clock.advance(5000);
      const { data, errors = [] } = await clock.until(house.send(EVERYTHING));
      expect(errors.filter(({ extensions }) => extensions.code === "INTERNAL_ERROR")).toEqual([]);
      expect(data.system.status).toBe("CONNECTED");
    }
    cure();
    await clock.leap(AUDIT_MS);
    const { players } = await house.run("{ players { name online volume muted } }");
    expect(players.filter(({ online }: { online: boolean }) => online)).toEqual(truth.players);
    expect((await systemOf(house)).status).toBe("CONNECTED");
  });
});
