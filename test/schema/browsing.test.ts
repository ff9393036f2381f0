import { describe, expect, it } from "vitest";
import { ITEMS, PLAY_MEDIA, SET_VOLUME } from "../support/documents.ts";
import { startHouse, startServer, type TestHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";

describe("browsing", () => {
  it("goes from a source through a nested source and containers to tracks, in one query", async () => {
    const { run } = await startHouse();
    const level = (inner: string) => `items(first: 1) { nodes { __typename name ${inner} } }`;
    const deeper = (inner: string) => `... on Browsable { ${level(inner)} }`;
    const track = "... on Track { artist album source { name kind } }";
    const { source } = await run(`{ source(id: 1024) { ${level(deeper(deeper(deeper(deeper(track)))))} } }`);
    const path = [];
    for (let node = source; node.items; node = node.items.nodes[0]) path.push(node.items.nodes[0]);
    expect(path.map(({ __typename, name }) => `${__typename} ${name}`).slice(0, 4)).toEqual([
      "Source Home Server",
      "Container Artists",
      "Container Halden Kite",
      "Container Soft Machinery",
    ]);
    expect(path[4]).toMatchObject({
      __typename: "Track",
      artist: "Halden Kite",
      album: "Soft Machinery",
      source: { name: "Home Server" },
    });
  });

  it("has favourites, playlists and history at the root", async () => {
    const { run } = await startHouse();
    const { favorites, playlists, history } = await run(`{
      favorites(first: 2) { totalCount nodes { __typename options } }
      playlists { nodes { name ... on Container { kind } } }
      history { nodes { name } }
    }`);
    const favorite = { __typename: "Station", options: ["REMOVE_FROM_FAVORITES"] };
    expect(favorites).toEqual({ totalCount: 4, nodes: [favorite, favorite] });
    expect(playlists.nodes[1]).toEqual({ name: "Dinner & Friends", kind: "PLAYLIST" });
    expect(history.nodes).toEqual([{ name: "Songs" }, { name: "Stations" }]);
  });

  it("opens and plays every kind of media by an id from before a restart", async () => {
    const house = await startHouse();
    const album = await idAt(house, "Home Server", "Albums", "夜の図書館");
    const media = {
      TRACK: [
        album,
        await idAt(house, "Napster", "New Releases", "Tidewater", "Easy Current"),
        await idAt(house, "Playlists", "Focus"),
      ],
      STATION: [
        await idAt(house, "TuneIn", "Music", "Rock & Pop 24"),
        await idAt(house, "Favorites", "Night Owl Jazz"),
      ],
      INPUT: [await idAt(house, "AUX Input", "Living Room", "Living Room - Phono")],
    };
    const tracks = (await itemsOf(house, album)).nodes;
    await house.close();

    const restarted = await startServer(house.clock, { speakers: [house.simulator.address] });
    await house.clock.until(restarted.server.ready);
    const { container } = await restarted.run(
      "query ($album: ID!) { container(id: $album) { id name kind playable source { name } } }",
      { album },
    );
    expect(container).toEqual({
      id: album,
      name: "夜の図書館",
      kind: "ALBUM",
      playable: true,
      source: { name: "Home Server" },
    });
    for (const [kind, ids] of Object.entries(media)) {
      for (const id of ids) {
        const { playMedia } = await restarted.run(PLAY_MEDIA, { player: "Patio", media: id });
        expect(playMedia).toMatchObject({ playState: "PLAYING", nowPlaying: { kind } });
      }
    }
    expect((await itemsOf(restarted, album)).nodes).toEqual(tracks);
  });

  it("refuses to queue a station, and to play what is not playable", async () => {
    const house = await startHouse();
    const [station, folder] = [
      await idAt(house, "Favorites", "Night Owl Jazz"),
      await idAt(house, "Home Server", "Genres"),
    ];
    expect(await house.failure(PLAY_MEDIA, { player: "Patio", media: station, mode: "NEXT" })).toMatchObject({
      code: "BAD_INPUT",
    });
    expect(await house.failure(PLAY_MEDIA, { player: "Patio", media: folder })).toEqual({
      code: "UNSUPPORTED",
      message: '"Genres" cannot be played.',
    });
    expect(house.commands().filter((command) => command !== "browse/browse")).toEqual([]);
  });

  it("plays a folder that proves playable only once it is opened", async () => {
    const house = await startHouse();
    house.simulator.override("browse/browse", (exchange) =>
      exchange.proceed((frame) => ({
        ...frame,
        payload: (frame.payload as object[]).map((item) => ("cid" in item ? { ...item, playable: "no" } : item)),
        options: [{ browse: [{ id: 21, name: "Playable Container" }] }],
      })),
    );
    const media = await idAt(house, "Home Server", "Albums", "Slow Orbit");
    expect((await house.run(PLAY_MEDIA, { player: "Patio", media })).playMedia?.playState).toBe("PLAYING");
  });

  it("gives album images where the source has them, and an empty list elsewhere", async () => {
    const house = await startHouse();
    const images = async (id: string) =>
      (
        await house.run(
          "query ($id: ID!) { container(id: $id) { images { width } items(first: 1) { nodes { ... on Track { images { width } } } } } }",
          { id },
        )
      ).container;
    const album = await images(await idAt(house, "Napster", "New Releases", "Tidewater"));
    expect(album.images.length).toBeGreaterThan(1);
    expect(album.items.nodes[0].images).toEqual(album.images);
    expect((await images(await idAt(house, "Home Server", "Albums", "Slow Orbit"))).images).toEqual([]);
  });

  it("keeps the other sources when one cannot be browsed", async () => {
    const { send } = await startHouse();
    const { data, errors } = await send("{ sources { name searchCriteria { name } items(first: 1) { totalCount } } }");
    expect(errors).toMatchObject([{ extensions: { code: "HEOS_ERROR", heosErrorId: 12, systemErrorNumber: -1061 } }]);
    expect(data.sources.filter(({ items }: { items: unknown }) => !items)).toEqual([
      { name: "Deezer", searchCriteria: [], items: null },
    ]);
  });
});

describe("paging", () => {
  it.each([false, true])("walks 5,000 tracks once and in order (counts unknown: %s)", async (unknownCounts) => {
    const house = await startHouse({ quirks: { pageCap: 50, unknownCounts } });
    const id = await idAt(house, "Home Server", "Folders", "The Archive");
    house.simulator.traffic.clear();
    const numbers = [];
    for (let after: string | null | undefined, more = true; more; ) {
      const { nodes, pageInfo, totalCount } = await itemsOf(house, id, 1000, after);
      expect([nodes.length, totalCount, pageInfo.hasPreviousPage]).toEqual([
        1000,
        unknownCounts ? null : 5000,
        numbers.length > 0,
      ]);
      numbers.push(...nodes.map(({ name }) => Number(/\d+$/.exec(name)?.[0])));
      [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
    }
    expect(numbers).toEqual(Array.from({ length: 5000 }, (_, index) => index + 1));
    expect(house.commands()).toHaveLength(unknownCounts ? 101 : 100);
  });

  it("reads no more pages than were asked for, and serves small pages from one read", async () => {
    const house = await startHouse();
    const id = await idAt(house, "Home Server", "Folders", "Mixtapes");
    house.simulator.traffic.clear();
    const { pageInfo } = await itemsOf(house, id);
    await itemsOf(house, id, 50, pageInfo.endCursor);
    expect(house.simulator.traffic.all().map(({ args }) => args.range)).toEqual(["0,99"]);
  });

  it.each([
    ["takes a range after all", 3, (start: number) => start],
    ["ignores the range", 2, () => 0],
    ["refuses the range", 2, (start: number) => (start > 0 ? null : 0)],
  ])("reads on in a top-level list that is capped, where the speaker %s", async (_, length, startOf) => {
    const house = await startHouse();
    const id = await idAt(house, "Playlists");
    const all = ["A", "B", "C"].map((name) => ({ container: "yes", type: "playlist", cid: name, name }));
    house.simulator.override("browse/browse", (exchange) => {
      const start = startOf(Number.parseInt(exchange.received.args.range ?? "0", 10));
      if (start === null) exchange.fail(3);
      else exchange.reply({ message: "count=3", payload: all.slice(start, start + 2) });
    });
    const { nodes, totalCount, pageInfo } = await itemsOf(house, id);
    expect(nodes.map(({ name }) => name)).toEqual(["A", "B", "C"].slice(0, length));
    expect([totalCount, pageInfo.hasNextPage]).toEqual([3, false]);
  });

  it("pages a source that takes no range", async () => {
    const house = await startHouse();
    const id = await idAt(house, "Playlists");
    const first = await itemsOf(house, id, 2);
    const second = await itemsOf(house, id, 2, first.pageInfo.endCursor);
    expect([first, second].map(({ nodes, pageInfo }) => [nodes.length, pageInfo.hasNextPage])).toEqual([
      [2, true],
      [1, false],
    ]);
    expect(house.simulator.traffic.all().map(({ line }) => line)).toEqual(["heos://browse/browse?sid=1025"]);
  });
});

describe("the cache", () => {
  it("makes one read of an album that twenty clients open at once", async () => {
    const house = await startHouse();
    const id = await idAt(house, "Home Server", "Albums", "Slow Orbit");
    house.simulator.quirks.latencyMs = 500;
    house.simulator.traffic.clear();
    const pages = await house.clock.until(Promise.all(Array.from({ length: 20 }, () => itemsOf(house, id))));
    expect(new Set(pages.map(({ nodes }) => nodes.length))).toEqual(new Set([6]));
    expect(house.commands()).toEqual(["browse/browse"]);
  });

  it.each([
    ["after a minute", ({ clock }) => clock.advance(60_000)],
    ["when the sources change", ({ simulator }) => simulator.emit("sources_changed")],
    ["when the account changes", ({ simulator }) => simulator.emit("user_changed", "signed_in&un=other@example.com")],
    ["on refreshSources", ({ run }) => run("mutation { refreshSources { name } }")],
  ] satisfies [string, (house: TestHouse) => unknown][])("reads again %s", async (_, change) => {
    const house = await startHouse();
    const reads = async () => {
      await house.run("{ playlists { totalCount } }");
      return house.simulator.traffic.count("browse/browse");
    };
    expect([await reads(), await reads()]).toEqual([1, 1]);
    await change(house);
    await house.clock.settle();
    expect(await reads()).toBe(2);
  });

  it("lets a volume change pass a browse and a queue read that are still waiting", async () => {
    const house = await startHouse();
    const id = await idAt(house, "TuneIn");
    house.simulator.quirks.slowCommands = { "browse/browse": 2000, "player/get_queue": 20_000 };
    const slow = Promise.all([
      house.run(ITEMS, { id }),
      house.run("{ players { queue { items { totalCount } } } }").catch(() => {}),
    ]);
    await house.clock.settle();
    // The clock stands still, so this resolves only if it waits for neither.
    expect((await house.run(SET_VOLUME, { player: "Bedroom", level: 5 })).setVolume?.volume).toBe(5);
    await house.clock.until(slow);
  });
});
