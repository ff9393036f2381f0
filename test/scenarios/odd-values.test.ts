import { describe, expect, it } from "vitest";
import { PLAY_MEDIA, PLAYERS, QUEUE } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";
import { about, playerOf } from "./support.ts";

describe("a player that tells little", () => {
  it("is listed with nulls if it omits most fields", async () => {
    const { run } = await startHouse({ quirks: { sparsePlayers: ["Patio"] } });
    const { player } = await run('{ player(id: "Patio") { model firmware serial ip network lineOut volume } }');
    expect(player).toEqual({
      model: "HEOS Amp",
      firmware: null,
      serial: null,
      ip: null,
      network: "UNKNOWN",
      lineOut: null,
      volume: 40,
    });
  });

  it("loses only the field that fails or is strange", async () => {
    const house = await startHouse({
      quirks: { unknownState: ["Bedroom"], noPlayMode: ["Office"], decimalLevels: true },
    });
    house.simulator.turnKnob("Patio", 36);
    await house.clock.settle();
    expect((await house.run(PLAYERS)).players).toMatchObject([
      { name: "Bedroom", playState: "UNKNOWN", repeat: "OFF", volume: 15 },
      { name: "Dining Room", playState: "PLAYING", repeat: "OFF", volume: 20 },
      { name: "Kitchen" },
      { name: "Living Room" },
      { name: "Office", playState: "PLAYING", repeat: null, shuffle: null, volume: 25 },
      { name: "Patio", volume: 36 },
    ]);
  });

  it("has no now-playing if that is empty or blank, and no source if that is 0", async () => {
    const { run } = await startHouse({
      quirks: { oddNowPlaying: { Kitchen: "empty", Office: "blank", Bedroom: "sourceZero" } },
    });
    const playing = async (id: string) =>
      (await run(`{ player(id: "${id}") { nowPlaying { title source { name } } } }`)).player.nowPlaying;
    expect([await playing("Kitchen"), await playing("Office"), await playing("Bedroom")]).toEqual([
      null,
      null,
      { title: "Perigee", source: null },
    ]);
  });

  it("is read again when an event about it cannot be understood", async () => {
    const house = await startHouse();
    const patio = house.simulator.player("Patio");
    patio.volume = 9;
    house.simulator.emit("player_volume_changed", `pid=${patio.pid}&level=-1&mute=perhaps`);
    await house.clock.advance(1000);
    expect(await playerOf(house, "Patio")).toMatchObject({ volume: 9, muted: false });
  });
});

describe("escaping", () => {
  it("shows names unescaped once, and sends an id back byte for byte", async () => {
    const house = await startHouse();
    const { nodes } = await itemsOf(house, await idAt(house, "Home Server", "Albums", "100% Voltage"));
    expect(nodes.map(({ name }) => name)).toEqual(expect.arrayContaining(["A + B = C", "Rock & Pop", "50%25 Off"]));
    const { playMedia } = await house.clock.until(house.run(PLAY_MEDIA, { player: "Patio", media: nodes[0]?.id }));
    expect(house.simulator.traffic.all("browse/add_to_queue")[0]?.args.mid).toBe("a+b%2520c");
    expect(playMedia?.nowPlaying?.title).toBe("A + B = C");
  });

  it("leaves an image's address untouched", async () => {
    const house = await startHouse();
    const imageUrl = "http://127.0.0.1/A%20B%26C%25.jpg?t=1&u=2";
    house.simulator.override(about(house, "Patio", "player/get_now_playing_media"), (exchange) =>
      exchange.reply({ payload: { song: "Rock %26 Pop", artist: "Raw & Unescaped", image_url: imageUrl } }),
    );
    house.simulator.emit("player_now_playing_changed", `pid=${house.simulator.player("Patio").pid}`);
    await house.clock.settle();
    const { player } = await house.run('{ player(id: "Patio") { nowPlaying { title artist imageUrl } } }');
    expect(player.nowPlaying).toEqual({ title: "Rock & Pop", artist: "Raw & Unescaped", imageUrl });
  });
});

describe("frames", () => {
  it.each([
    ["are cut inside a character and joined", { splitsFrames: true }],
    ["have bad lines between them", { sendsGarbage: true }],
    ["carry 100 KB", { paddingBytes: 100_000 }],
    ["do all of that", { splitsFrames: true, sendsGarbage: true, paddingBytes: 100_000 }],
  ])("are all understood when they %s", async (_, quirks) => {
    const { run, subscribe, simulator } = await startHouse({ quirks });
    const feed = subscribe("subscription { players { volume } }");
    await feed.next();
    simulator.enqueue("Patio", { name: "Café" });
    simulator.turnKnob("Bedroom", 1);
    simulator.turnKnob("Patio", 2);
    expect((await feed.until(({ players }) => players[5].volume === 2)).players[0].volume).toBe(1);
    expect((await run(QUEUE, { player: "Patio" })).player?.queue.items?.nodes).toMatchObject([{ title: "Café" }]);
  });
});

describe("pages that are capped silently", () => {
  it.each([
    ["a count", false, 500],
    ["no count", true, null],
  ])("give all 180 tracks asked for, with %s", async (_, unknownCounts, totalCount) => {
    const house = await startHouse({ quirks: { pageCap: 50, unknownCounts } });
    const items = await itemsOf(house, await idAt(house, "Home Server", "Folders", "Mixtapes"), 180);
    expect(items).toMatchObject({ totalCount, pageInfo: { hasNextPage: true } });
    expect(items.nodes.map(({ name }) => Number(name.split(" ").at(-1)))).toEqual(
      Array.from({ length: 180 }, (_, index) => index + 1),
    );
  });
});
