import { describe, expect, it } from "vitest";
import { GROUPS, PLAYER, PLAYERS, SET_VOLUME, SYSTEM } from "../support/documents.ts";
import { startHouse, startServer } from "../support/house.ts";

describe("the house", () => {
  it("lists its players by name, as the speakers have them", async () => {
    const { run, simulator } = await startHouse();
    const { players } = await run(PLAYERS);
    expect(players.map(({ name }) => name)).toEqual([
      "Bedroom",
      "Dining Room",
      "Kitchen",
      "Living Room",
      "Office",
      "Patio",
    ]);
    expect(players.map(({ playState }) => playState)).toEqual([
      "PAUSED",
      "PLAYING",
      "PLAYING",
      "STOPPED",
      "PLAYING",
      "STOPPED",
    ]);
    for (const player of players) {
      const { pid, volume, muted } = simulator.player(player.name);
      expect(player).toMatchObject({ pid, volume, muted, online: true });
    }
  });

  it("lists a group with its leader first, though the speaker lists it last", async () => {
    const { run } = await startHouse();
    expect((await run(GROUPS)).groups).toMatchObject([
      {
        name: "Kitchen + Dining Room",
        volume: 25,
        leader: { name: "Kitchen" },
        players: [{ name: "Kitchen" }, { name: "Dining Room" }],
      },
    ]);
  });

  it("tells tracks from stations, and the controls that each allows", async () => {
    const { run } = await startHouse();
    expect((await run(PLAYER, { id: "Kitchen" })).player).toMatchObject({
      controls: ["PLAY", "PAUSE", "STOP", "NEXT", "PREVIOUS"],
      nowPlaying: {
        kind: "TRACK",
        title: "Low Tide Letters",
        album: "Harbour Lights",
        station: null,
        queuePosition: 1,
      },
    });
    expect((await run(PLAYER, { id: "Office" })).player).toMatchObject({
      controls: ["PLAY", "STOP"],
      nowPlaying: { kind: "STATION", station: "Lighthouse FM 98.4", queuePosition: null },
    });
    expect((await run(PLAYER, { id: "Patio" })).player).toMatchObject({ controls: [], nowPlaying: null });
  });

  it("answers about players and groups without a command to the speaker", async () => {
    const { run, simulator } = await startHouse();
    const { players } = await run(`{
      system { status account { username } }
      sources { name }
      groups { name volume muted leader { name } players { name } }
      players {
        id pid name online model firmware serial ip network lineOut lineOutControl playState volume muted repeat shuffle
        controls volumeLimit sleepsAt group { name } queue { version }
        nowPlaying { kind title imageUrl options source { name } progress { positionMs } }
      }
    }`);
    expect(players[2].nowPlaying.source).toEqual({ name: "Local Music" });
    expect(simulator.traffic.all()).toEqual([]);
  });

  it("says which speaker and account it uses", async () => {
    const { run, simulator } = await startHouse();
    expect((await run(SYSTEM)).system).toEqual({
      status: "CONNECTED",
      speaker: simulator.address,
      problem: null,
      account: { username: "demo@example.com" },
    });
  });

  it("reports progress, and forgets it when the track changes", async () => {
    const { run, clock, outside } = await startHouse();
    const progress = async () =>
      (await run('{ player(id: "Kitchen") { nowPlaying { progress { positionMs reportedAt } } } }')).player.nowPlaying
        .progress;
    await clock.advance(10_000);
    expect(await progress()).toEqual({ positionMs: 10_000, reportedAt: new Date(clock.now()).toISOString() });
    outside("player/play_next", "Kitchen");
    await clock.settle();
    expect((await progress())?.positionMs ?? 0).toBe(0);
  });
});

describe("a reference to a player", () => {
  it("is its id, its pid, or its name in any case and with outer spaces", async () => {
    const { run } = await startHouse();
    const { player } = await run(PLAYER, { id: "Living Room" });
    for (const id of [player?.id, String(player?.pid), player?.pid, "  lIVING room "]) {
      expect((await run(PLAYER, { id })).player?.name).toBe("Living Room");
    }
  });

  it("matches in either Unicode normal form, and lists the players when it fits two", async () => {
    const { run, failure, simulator, clock } = await startHouse();
    const names: Record<string, string> = { Patio: "Café", Office: "Study", Bedroom: "STUDY" };
    simulator.override("player/get_players", (exchange) =>
      exchange.proceed((frame) => ({
        ...frame,
        payload: (frame.payload as { name: string }[]).map((each) => ({
          ...each,
          name: names[each.name] ?? each.name,
        })),
      })),
    );
    simulator.emit("players_changed");
    await clock.settle();
    expect((await run(PLAYER, { id: "CAFE\u0301" })).player?.name).toBe("Café");
    expect(await failure(PLAYER, { id: "study" })).toEqual({
      code: "BAD_INPUT",
      message: expect.stringMatching(/fits more than one player: "Study" \(id \S+\), "STUDY" \(id \S+\)/),
    });
  });

  it("is null in a query and NOT_FOUND elsewhere when it is unknown", async () => {
    const { run, failure, subscribe } = await startHouse();
    expect(
      await run('{ player(id: "Attic") { name } group(id: "Attic") { name } source(id: "Attic") { name } }'),
    ).toEqual({
      player: null,
      group: null,
      source: null,
    });
    expect(await failure(SET_VOLUME, { player: "Attic", level: 1 })).toEqual({
      code: "NOT_FOUND",
      message: expect.stringContaining('There is no player "Attic". Known: "Bedroom", '),
    });
    const { errors } = await subscribe('subscription { player(id: "Attic") { name } }').next();
    expect(errors?.[0]?.extensions.code).toBe("NOT_FOUND");
  });

  it("fails on its own field, and the siblings keep their data", async () => {
    const { send } = await startHouse();
    const { data, errors } = await send(`mutation {
      a: setVolume(player: "Attic", level: 1) { volume }
      b: setVolume(player: "Patio", level: 2) { volume }
    }`);
    expect(data).toEqual({ a: null, b: { volume: 2 } });
    expect(errors).toMatchObject([{ path: ["a"] }]);
  });
});

describe("node", () => {
  it("finds players, groups and sources by ids from before a restart", async () => {
    const { run, clock, simulator, close } = await startHouse();
    const { players, groups, sources } = await run("{ players { id } groups { id } sources { id } }");
    await close();
    const restarted = await startServer(clock, { speakers: [simulator.address] });
    await clock.until(restarted.server.ready);
    const ids = [players[0].id, groups[0].id, "not an id", sources[0].id];
    const { nodes } = await restarted.run("query ($ids: [ID!]!) { nodes(ids: $ids) { __typename id } }", { ids });
    expect(nodes).toEqual([
      { __typename: "Player", id: ids[0] },
      { __typename: "Group", id: ids[1] },
      null,
      { __typename: "Source", id: ids[3] },
    ]);
  });
});
