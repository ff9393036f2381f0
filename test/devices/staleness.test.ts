import { describe, expect, it } from "vitest";
import { AUDIT_MS, about, groupsOf, playerOf, regroup } from "../scenarios/support.ts";
import { QUEUE } from "../support/documents.ts";
import { filterEvents, startHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";
import { mutate } from "./support.ts";

describe("a background read that is never answered", () => {
  it("holds up neither browsing, nor the list of sources, nor a refresh", async () => {
    const house = await startHouse({ quirks: { losesSourcesRead: true } });
    const { simulator, clock, run } = house;
    const asked = simulator.traffic.next("browse/get_music_sources");
    simulator.emit("sources_changed");
    await asked;
    expect((await run('{ source(id: "TuneIn") { items { totalCount } } }')).source.items.totalCount).toBe(3);
    expect((await clock.until(run("{ sources { name } }"), 500)).sources).toHaveLength(9);
    expect(await mutate(house, "refreshSources { name }")).toMatchObject({ codes: [], ms: 0 });
  });

  it.each([
    ["player/get_now_playing_media", 'setVolume(player: "Bedroom", level: 3) { id }'],
    ["player/get_now_playing_media", 'playNext(player: "Bedroom") { id }'],
    ["player/get_now_playing_media", 'joinGroup(player: "Bedroom", to: "Office") { id }'],
    ["group/get_groups", 'joinGroup(player: "Patio", to: "Bedroom") { id }'],
  ])("delays a mutation by half a second at most: %s and %s", async (command, field) => {
    const house = await startHouse();
    house.simulator.override(command, () => {}, { times: 1 });
    house.simulator.emit("player_now_playing_changed", `pid=${house.simulator.player("Bedroom").pid}`);
    house.simulator.emit("groups_changed");
    await house.clock.settle();
    const { codes, ms } = await mutate(house, field);
    expect(codes).toEqual([]);
    expect(ms).toBeLessThanOrEqual(500);
  });

  it("gives up its socket when no other is free", async () => {
    const house = await startHouse();
    house.simulator.override("player/get_now_playing_media", () => {});
    for (const { pid } of house.simulator.players) house.simulator.emit("player_now_playing_changed", `pid=${pid}`);
    await house.clock.advance(1500);
    const turnedDown = await mutate(house, 'setVolume(player: "Patio", level: 3) { volume }');
    expect(turnedDown).toMatchObject({ result: { volume: 3 }, codes: [], ms: 0 });
    expect(house.simulator.openSockets).toBeLessThanOrEqual(6);
  });

  it("cannot undo a newer read by coming late", async () => {
    const house = await startHouse();
    const stale = house.simulator.run("heos://group/get_groups");
    house.simulator.override(
      "group/get_groups",
      (exchange) => exchange.after(3000, () => exchange.reply({ payload: stale.payload })),
      { times: 1 },
    );
    house.simulator.emit("groups_changed");
    await house.clock.settle();
    await mutate(house, 'leaveGroup(player: "Dining Room") { id }');
    await house.clock.advance(3000);
    expect(await groupsOf(house)).toEqual([]);
  });
});

describe("a change that no event tells of", () => {
  it("shows when a command for a group that is gone is refused", async () => {
    const house = await startHouse({ quirks: { dissolvesSilently: true, regroupsSilently: true } });
    regroup(house, "Kitchen");
    await house.clock.advance(1500);
    const { codes } = await mutate(house, 'setGroupMuted(group: "Kitchen + Dining Room", muted: true) { id }');
    await house.clock.settle();
    expect([codes, await groupsOf(house)]).toEqual([["NOT_FOUND"], []]);
    expect(await playerOf(house, "Dining Room")).toMatchObject({ playState: "STOPPED", nowPlaying: null });
  });

  it("shows when the track of a paused player moves on", async () => {
    const house = await startHouse();
    filterEvents(house, (event) => event === "player_now_playing_progress");
    house.outside("player/set_play_state", "Bedroom", "state=play");
    await house.clock.advance(12_000);
    expect(await house.run('{ player(id: "Bedroom") { playState } }')).toEqual({ player: { playState: "PLAYING" } });
  });

  it("shows when a read of that group is refused", async () => {
    const house = await startHouse({ quirks: { dissolvesSilently: true } });
    regroup(house, "Kitchen");
    house.simulator.turnKnob("Kitchen", 5);
    await house.clock.advance(2000);
    expect(await groupsOf(house)).toEqual([]);
  });

  it("shows in the media and the queue after a refused command", async () => {
    const house = await startHouse({ quirks: { losesEvents: true } });
    await house.run(QUEUE, { player: "Bedroom" });
    house.outside("player/clear_queue", "Bedroom");
    expect((await mutate(house, 'playQueueItem(player: "Bedroom", position: 2) { id }')).codes).toEqual(["BAD_INPUT"]);
    await house.clock.advance(1000);
    expect(await playerOf(house, "Bedroom")).toMatchObject({ playState: "STOPPED", nowPlaying: null });
    expect((await house.run(QUEUE, { player: "Bedroom" })).player?.queue.items?.totalCount).toBe(0);
  });

  it("shows in a list when one of its entries is refused", async () => {
    const house = await startHouse();
    const [playlists, focus] = [await idAt(house, "Playlists"), await idAt(house, "Playlists", "Focus")];
    house.simulator.library.accountLibrary.playlists.clear();
    expect((await mutate(house, `playMedia(player: "Patio", media: "${focus}") { id }`)).codes).toEqual(["NOT_FOUND"]);
    expect((await itemsOf(house, playlists)).nodes).toEqual([]);
  });

  it("shows in the inputs when a player turns out to be gone", async () => {
    const house = await startHouse();
    const inputs = await idAt(house, "AUX Input");
    expect((await itemsOf(house, inputs)).totalCount).toBe(2);
    filterEvents(house, () => false);
    house.simulator.dropOut("Office");
    await mutate(house, 'stop(player: "Office") { id }');
    await house.clock.settle();
    expect((await itemsOf(house, inputs)).totalCount).toBe(1);
  });

  it("is not looked for in a tight circle when a listed player keeps refusing", async () => {
    const house = await startHouse();
    house.simulator.override(about(house, "Patio"), (exchange) => exchange.fail(2));
    house.simulator.emit("player_now_playing_changed", `pid=${house.simulator.player("Patio").pid}`);
    await house.clock.advance(60_000);
    expect(house.simulator.traffic.count("player/get_players")).toBeLessThanOrEqual(7);
  });
});

describe("a live field", () => {
  const WATCH_QUEUE = 'subscription { queue(player: "Patio") { items { totalCount } } }';

  async function startWithRefusedQueue() {
    // Longer than the server retries one read.
    const house = await startHouse({ quirks: { queueUnreadableMs: 5400 } });
    const feed = house.subscribe(WATCH_QUEUE);
    await feed.next();
    house.simulator.enqueue("Patio", { name: "New" });
    await house.clock.until(feed.until(({ queue }) => queue.items === null));
    return { ...house, feed };
  }

  it("shows no gap when a read is refused for a moment", async () => {
    const { subscribe, simulator, clock } = await startHouse({ models: "oldSpeaker" });
    const feed = subscribe(WATCH_QUEUE);
    await clock.until(feed.next());
    simulator.enqueue("Patio", { name: "New" });
    expect(await clock.until(feed.next(), 2000)).toEqual({ data: { queue: { items: { totalCount: 1 } } } });
    expect(simulator.traffic.count("player/get_queue")).toBeGreaterThan(2);
  });

  it("recovers from a read that was refused for longer", async () => {
    const { feed, clock } = await startWithRefusedQueue();
    expect(await clock.until(feed.next(), 2000)).toEqual({ data: { queue: { items: { totalCount: 1 } } } });
  });

  it("does not greet a new subscriber with an old refusal", async () => {
    const { clock, subscribe } = await startWithRefusedQueue();
    await clock.advance(1000);
    expect((await subscribe(WATCH_QUEUE).next()).data.queue.items).toEqual({ totalCount: 1 });
  });

  it("recovers as soon as a query does", async () => {
    const { feed, clock, run } = await startWithRefusedQueue();
    await clock.advance(1000);
    await run(QUEUE, { player: "Patio" });
    expect((await feed.next()).data.queue.items).toEqual({ totalCount: 1 });
  });

  it("loses a favourite that was removed in the HEOS app when a query would", async () => {
    const { subscribe, simulator, clock } = await startHouse();
    const feed = subscribe("subscription { sources { name items { totalCount } } }");
    const favorites = (data: { sources: { name: string; items: { totalCount: number } }[] }) =>
      data.sources.find(({ name }) => name === "Favorites")?.items.totalCount;
    expect(favorites((await feed.next()).data)).toBe(4);
    simulator.library.accountLibrary.favorites = [];
    expect(favorites((await clock.until(feed.next(), 60_000)).data)).toBe(0);
  });
});

describe("the events of one player", () => {
  it("come again after it was unplugged for more than a day", async () => {
    const { subscribe, simulator, clock, run } = await startHouse({ players: 2 });
    const feed = subscribe(
      'subscription { events(player: "Kitchen", kinds: [VOLUME_CHANGED]) { ... on VolumeChangedEvent { volume } } }',
    );
    await subscribe("subscription { system { status } }").next();
    simulator.player("Kitchen").playback.stop();
    simulator.dropOut("Kitchen");
    await clock.leap(25 * 3_600_000);
    await clock.leap(AUDIT_MS);
    expect((await run("{ players { name } }")).players).toEqual([{ name: "Living Room" }]);
    simulator.bringBack("Kitchen");
    await clock.settle();
    simulator.turnKnob("Kitchen", 9);
    expect((await feed.next()).data.events).toEqual({ volume: 9 });
  });
});
