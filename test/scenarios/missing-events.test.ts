import { describe, expect, it } from "vitest";
import { QUEUE, WATCH_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, startSpeakers } from "../support/house.ts";
import { AUDIT_MS, about, FAVORITES, groupsOf, playerOf, regroup, systemOf } from "./support.ts";

describe("when events stop while commands work", () => {
  it("the audit corrects the picture, and registers again", async () => {
    const { subscribe, simulator, clock } = await startHouse();
    const feed = subscribe(WATCH_VOLUME, { id: "Patio" });
    await feed.next();
    simulator.forgetRegistrations();
    simulator.turnKnob("Patio", 11);
    await clock.advance(AUDIT_MS);
    expect((await feed.next()).data.player?.volume).toBe(11);
    simulator.turnKnob("Patio", 12);
    expect((await feed.next()).data.player?.volume).toBe(12);
  });

  it("every audit covers players, groups, modes, queues and the account", async () => {
    const house = await startHouse({ quirks: { losesEvents: true } });
    const { simulator, clock, outside } = house;
    const queue = house.subscribe('subscription { queue(player: "Bedroom") { items { totalCount } } }');
    await queue.next();
    await clock.advance(AUDIT_MS);
    regroup(house, "Office", "Patio");
    outside("player/set_play_mode", "Bedroom", "shuffle=on");
    simulator.enqueue("Bedroom", { name: "Unannounced" });
    simulator.dropOut("Living Room");
    simulator.signOutSilently();
    await clock.advance(AUDIT_MS);
    expect(await groupsOf(house)).toContainEqual(["Office", "Patio"]);
    expect((await playerOf(house, "Bedroom"))?.shuffle).toBe(true);
    expect((await playerOf(house, "Living Room"))?.online).toBe(false);
    expect((await systemOf(house)).account).toBeNull();
    expect((await queue.next()).data.queue.items.totalCount).toBe(7);
  });

  it("mutations still show their effect", async () => {
    const { run, clock } = await startHouse({ quirks: { losesEvents: true } });
    const result = await clock.until(
      run(`mutation {
        setVolume(player: "Patio", level: 3) { volume }
        play(player: "Bedroom") { playState }
        playNext(player: "Bedroom") { nowPlaying { title } }
        joinGroup(player: "Patio", to: "Office") { group { name } }
      }`),
    );
    expect(result).toMatchObject({
      setVolume: { volume: 3 },
      play: { playState: "PLAYING" },
      playNext: { nowPlaying: { title: "Weightless Hours" } },
      joinGroup: Array(2).fill({ group: { name: "Office + Patio" } }),
    });
  });
});

describe("an event that only says that something changed", () => {
  it("causes a read at once, and one more when the burst has been quiet for a second", async () => {
    const house = await startHouse();
    const { simulator, clock } = house;
    const start = clock.now();
    for (let event = 0; event < 4; event++) {
      simulator.emit("player_now_playing_changed", `pid=${simulator.player("Patio").pid}`);
      await clock.advance(500);
    }
    await clock.advance(10_000);
    expect(simulator.traffic.all(about(house, "Patio")).map(({ at }) => at - start)).toEqual([0, 2500]);
  });

  it("is read at once even if a later read was planned already", async () => {
    const house = await startHouse();
    house.simulator.emit("player_volume_changed", `pid=${house.simulator.player("Bedroom").pid}&level=loud`);
    house.outside("player/play_next", "Bedroom");
    await house.clock.settle();
    expect((await playerOf(house, "Bedroom"))?.nowPlaying?.title).toBe("Weightless Hours");
  });

  it("shows the new groups within 2 s when it comes before its data", async () => {
    const house = await startHouse({ quirks: { staleGroupsMs: 500 } });
    regroup(house, "Office", "Patio");
    await house.clock.advance(2000);
    expect(await groupsOf(house)).toContainEqual(["Office", "Patio"]);
  });

  it("costs three reads at most when a refresh of the sources floods it", async () => {
    const { run, clock, simulator } = await startHouse({ quirks: { refreshFlood: 50 } });
    await clock.until(run("mutation { refreshSources { name } }"));
    await clock.advance(60_000);
    const reads = simulator.traffic.all("browse/get_music_sources");
    expect(reads.length).toBeLessThanOrEqual(3);
    expect(reads.filter(({ args }) => args.refresh === "on")).toHaveLength(1);
  });
});

describe("a change that has no event of its own", () => {
  it("shows members playing what their leader plays after a regrouping", async () => {
    const house = await startHouse({ quirks: { regroupsSilently: true } });
    await house.run(QUEUE, { player: "Patio" });
    regroup(house, "Bedroom", "Patio");
    await house.clock.advance(2000);
    expect(await playerOf(house, "Patio")).toMatchObject({ playState: "PAUSED", nowPlaying: { title: "Perigee" } });
    expect((await house.run(QUEUE, { player: "Patio" })).player?.queue.items?.totalCount).toBe(6);
  });

  it("is followed when the regrouping happens while the house is being loaded", async () => {
    const speakers = await startSpeakers({ quirks: { regroupsSilently: true } });
    const { simulator, clock } = speakers;
    simulator.override(about(speakers, "Living Room", "player/get_mute"), (slow) => {
      slow.after(200, () => regroup(speakers, "Bedroom", "Patio"));
      slow.after(400, () => slow.proceed());
    });
    const server = await startServer(clock, { speakers: [simulator.address] });
    await clock.until(server.server.ready);
    await clock.advance(2000);
    expect((await playerOf(server, "Patio"))?.nowPlaying?.title).toBe("Perigee");
  });

  it("has sources and favourites read anew after signing out", async () => {
    const { run, failure, simulator, clock } = await startHouse({ quirks: { omitsSourcesChanged: true } });
    const NAPSTER = '{ source(id: "Napster") { available } }';
    await run(FAVORITES);
    expect((await run(NAPSTER)).source.available).toBe(true);
    simulator.run("heos://system/sign_out");
    await clock.settle();
    expect((await run(NAPSTER)).source.available).toBe(false);
    expect((await failure(FAVORITES)).code).toBe("SIGNED_OUT");
  });

  it("shows in a list once that has expired, after a minute", async () => {
    const { run, clock, outside } = await startHouse();
    const count = async () => (await run("{ playlists { totalCount } }")).playlists.totalCount;
    expect(await count()).toBe(3);
    outside("player/save_queue", "Bedroom", "name=Unannounced");
    expect(await count()).toBe(3);
    await clock.advance(60_000);
    expect(await count()).toBe(4);
  });
});
