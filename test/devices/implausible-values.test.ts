import { describe, expect, it } from "vitest";
import { getPlayers } from "../../src/heos/protocol/commands/player.ts";
import { withPlausibleAddress } from "../../src/heos/state/player-info.ts";
import { AUDIT_MS, type Entry, editPlayers, playerOf } from "../scenarios/support.ts";
import { QUEUE } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { editPayload } from "./support.ts";

const DEVICES = "{ players { id name ip model firmware serial network lineOut } }";

describe("a value that cannot be meant", () => {
  it("is no track, for an idle player with a placeholder id", async () => {
    const house = await startHouse({ quirks: { idlesAsPlaceholder: true } });
    expect(await playerOf(house, "Patio")).toMatchObject({ nowPlaying: null, controls: [] });
  });

  it("leaves the name and address of a player that returns without them", async () => {
    const { run, simulator, clock } = await startHouse({
      separateAddresses: true,
      quirks: { namelessAfterReturnMs: 8000 },
    });
    const before = await run(DEVICES);
    simulator.dropOut("Patio");
    await clock.advance(2000);
    simulator.bringBack("Patio");
    await clock.advance(2000);
    expect(await run(DEVICES)).toEqual(before);
  });

  it.each([
    { name: " ", ip: "0.0.0.0", model: "", version: "", serial: "", network: "", lineout: 7 },
    { name: "\u0000", ip: "255.255.255.255", model: null, version: {}, serial: [], network: 3, lineout: -1 },
    { name: "(null)", ip: "(null)", model: "\u200b", version: "0.0.0", serial: "00000000000" },
  ])("leaves every other detail of a player: %j", async (blanks) => {
    const house = await startHouse();
    const before = await house.run(DEVICES);
    editPlayers(house, (players) => players.map((player) => ({ ...player, ...blanks })));
    house.simulator.emit("players_changed");
    await house.clock.advance(2000);
    expect(await house.run(DEVICES)).toEqual(before);
  });

  it("includes a loopback address from a speaker on the network", () => {
    const payload = [{ pid: 1, ip: "127.0.0.1" }];
    const infos = getPlayers().parse({ kind: "success", name: "", message: {}, payload, options: [] });
    const addressesVia = (local: string) => infos.map((info) => withPlausibleAddress(info, local).ip);
    expect([addressesVia("192.0.2.1"), addressesVia("127.0.0.1")]).toEqual([[null], ["127.0.0.1"]]);
  });

  it("leaves the volume, the mute, the play mode and the account", async () => {
    const house = await startHouse();
    const query = "{ players { volume muted repeat shuffle } groups { volume } system { account { username } } }";
    const before = await house.run(query);
    house.simulator.override(
      ({ command }) => /get_(volume|mute|play_mode)|check_account/.test(command),
      (exchange) =>
        exchange.proceed(({ heos }) => ({
          heos: {
            ...heos,
            message: heos.message?.replace(/(level|state|repeat|shuffle)=[^&]*/g, "$1=255").replace(/un=.*/, "un="),
          },
        })),
    );
    await house.clock.leap(AUDIT_MS);
    expect(house.commands()).toContain("player/get_play_mode");
    expect(await house.run(query)).toEqual(before);
  });

  it.each([
    ["cur_pos=-1&duration=200000", { positionMs: 1000, durationMs: 200_000 }],
    ["cur_pos=4294967295&duration=0", { positionMs: 1000, durationMs: 200_000 }],
    ["cur_pos=900000&duration=200000", { positionMs: 1000, durationMs: 200_000 }],
    ["cur_pos=2000&duration=4294967295", { positionMs: 2000, durationMs: null }],
  ])("is no progress: %s", async (report, progress) => {
    const { simulator, clock, run } = await startHouse();
    for (const each of ["cur_pos=1000&duration=200000", report])
      simulator.emit("player_now_playing_progress", `pid=${simulator.player("Bedroom").pid}&${each}`);
    await clock.settle();
    const { player } = await run('{ player(id: "Bedroom") { nowPlaying { progress { positionMs durationMs } } } }');
    expect(player.nowPlaying.progress).toEqual(progress);
  });

  it.each([
    ["player_state_changed", "state="],
    ["player_state_changed", ""],
    ["player_volume_changed", "level=0x50&mute=off"],
    ["player_volume_changed", "level=1e2&mute=off"],
    ["user_changed", ""],
  ])("changes nothing when it comes in an event: %s %s", async (event, values) => {
    const { simulator, clock, run } = await startHouse();
    const query = "{ players { playState volume } system { account { username } } }";
    const before = await run(query);
    simulator.emit(event, `pid=${simulator.player("Office").pid}&${values}`);
    await clock.settle();
    expect(await run(query)).toEqual(before);
  });

  it.each([
    { artist: "  ", image_url: "http://", qid: 0 },
    { artist: "(null)", image_url: "no image", qid: 2 ** 31 - 1 },
    { artist: '""', image_url: "javascript:void(0)", qid: -1 },
    { artist: "\u200b", image_url: "http://0.0.0.0/a.jpg", qid: "x" },
  ])("is no text, no image and no position: %j", async (values) => {
    const house = await startHouse();
    editPayload<Entry>(house, "player/get_now_playing_media", (media) => ({ ...media, ...values }));
    house.outside("player/play_next", "Bedroom");
    await house.clock.settle();
    const { player } = await house.run('{ player(id: "Bedroom") { nowPlaying { artist imageUrl queuePosition } } }');
    expect(player.nowPlaying).toEqual({ artist: null, imageUrl: null, queuePosition: null });
  });

  it.each<[string, (sources: Entry[]) => Entry[]]>([
    ["no sources", () => []],
    ["blank ones", (sources) => sources.map((source) => ({ ...source, name: "", type: "", image_url: "" }))],
    ["no word on availability", (sources) => sources.map((source) => ({ ...source, available: "" }))],
    ["each one twice", (sources) => [...sources, ...sources]],
  ])("leaves the sources, when a reply has %s", async (_, edit) => {
    const house = await startHouse();
    const before = await house.run("{ sources { name kind imageUrl available } }");
    editPayload(house, "browse/get_music_sources", edit);
    house.simulator.emit("sources_changed");
    await house.clock.advance(2000);
    expect(await house.run("{ sources { name kind imageUrl available } }")).toEqual(before);
  });

  it.each([1, 2 ** 31 - 1])("is no count, and does not cut a list short: %i", async (count) => {
    const { simulator, run } = await startHouse();
    simulator.override("player/get_queue", (exchange) =>
      exchange.proceed((frame) => ({
        ...frame,
        heos: { ...frame.heos, message: frame.heos.message?.replace(/count=\d+/, `count=${count}`) },
      })),
    );
    const items = (await run(QUEUE, { player: "Bedroom" })).player?.queue.items;
    expect([items?.nodes.length, items?.totalCount]).toEqual([simulator.player("Bedroom").queue.length, null]);
  });
});

describe("an ordinary state that comes as an error", () => {
  it("is an empty page, for a queue that refuses a range", async () => {
    const { run } = await startHouse({ quirks: { refusesEmptyRange: true } });
    expect((await run(QUEUE, { player: "Patio" })).player?.queue.items).toMatchObject({ totalCount: 0, nodes: [] });
  });

  it("does not make a short queue look empty", async () => {
    const { run, simulator } = await startHouse();
    simulator.override(
      ({ args }) => args.range !== undefined,
      (exchange) => exchange.fail(9),
    );
    const items = (await run(QUEUE, { player: "Bedroom" })).player?.queue.items;
    expect(items?.nodes).toHaveLength(simulator.player("Bedroom").queue.length);
  });

  it("is an empty list, for favourites with no data", async () => {
    const { run, simulator } = await startHouse();
    simulator.override("browse/browse", (exchange) => exchange.fail(4));
    expect((await run("{ favorites { totalCount } }")).favorites).toEqual({ totalCount: 0 });
  });

  it("is tried again, for the system error that means busy", async () => {
    const { run, simulator, clock } = await startHouse({ quirks: { busyAfterQueueingMs: 1000 } });
    const [{ id }] = (await run("{ playlists { nodes { id } } }")).playlists.nodes;
    const add = `playMedia(player: "Patio", media: "${id}", mode: LAST) { queue { items { totalCount } } }`;
    const { first, second } = await clock.until(run(`mutation { first: ${add} second: ${add} }`));
    expect(second.queue.items.totalCount).toBe(2 * first.queue.items.totalCount);
    expect(simulator.traffic.count("browse/add_to_queue")).toBeGreaterThan(2);
  });
});
