import { describe, expect, it } from "vitest";
import { PLAY_MEDIA } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";

const namesIn = async (house: TestHouse, ...path: [string, ...string[]]) =>
  (await itemsOf(house, await idAt(house, ...path))).nodes.map(({ name }) => name);

describe("playlists", () => {
  it("are saved, renamed and deleted under one id", async () => {
    const house = await startHouse();
    const { saveQueue } = await house.run(
      'mutation { saveQueue(player: "Bedroom", name: "A&B=100% é") { id name kind items { totalCount } } }',
    );
    const { id } = saveQueue;
    expect(saveQueue).toEqual({ id, name: "A&B=100% é", kind: "PLAYLIST", items: { totalCount: 6 } });

    const read = async () => (await house.run("query ($id: ID!) { container(id: $id) { id name } }", { id })).container;
    const { renamePlaylist } = await house.run(
      'mutation ($id: ID!) { renamePlaylist(playlist: $id, name: "夜") { id name } }',
      { id },
    );
    expect([renamePlaylist, await read()]).toEqual([
      { id, name: "夜" },
      { id, name: "夜" },
    ]);

    const remove = "mutation ($id: ID!) { deletePlaylist(playlist: $id) }";
    expect(await house.run(remove, { id })).toEqual({ deletePlaylist: id });
    expect(await read()).toBeNull();
    expect(await house.failure(remove, { id })).toMatchObject({ code: "NOT_FOUND" });
  });

  it("return the new one beside a namesake, also when it appears late", async () => {
    const house = await startHouse({ quirks: { lateEffects: { "player/save_queue": 700 } } });
    const earlier = await idAt(house, "Playlists", "Focus");
    const { saveQueue } = await house.clock.until(
      house.run('mutation { saveQueue(player: "Bedroom", name: "Focus") { id name } }'),
    );
    expect(saveQueue.name).toBe("Focus");
    expect(saveQueue.id).not.toBe(earlier);
  });
});

describe("favourites", () => {
  it("take a browsed station and the one that is playing, and give them up again", async () => {
    const house = await startHouse();
    const station = await idAt(house, "TuneIn", "Music", "100% Chill");
    const { addToFavorites } = await house.run(
      "mutation ($station: ID!) { addToFavorites(station: $station) { id name options } }",
      { station },
    );
    expect(addToFavorites).toMatchObject({ name: "100% Chill", options: ["REMOVE_FROM_FAVORITES"] });

    await house.run(PLAY_MEDIA, { player: "Patio", media: await idAt(house, "TuneIn", "Music", "Radio Lumière") });
    await house.run('mutation { addNowPlayingToFavorites(player: "Patio") { name } }');
    expect((await namesIn(house, "Favorites")).slice(4)).toEqual(["100% Chill", "Radio Lumière"]);

    const { id } = addToFavorites;
    expect(await house.run("mutation ($id: ID!) { removeFromFavorites(station: $id) }", { id })).toEqual({
      removeFromFavorites: id,
    });
    expect((await namesIn(house, "Favorites")).slice(4)).toEqual(["Radio Lumière"]);
  });

  it("play by preset", async () => {
    const { run } = await startHouse();
    const { playFavorite } = await run(
      'mutation { playFavorite(player: "Patio", preset: 3) { nowPlaying { station } } }',
    );
    expect(playFavorite.nowPlaying.station).toBe("Rock & Pop 24");
  });
});

describe("the history", () => {
  it("shows what was just played", async () => {
    const house = await startHouse();
    expect(await namesIn(house, "History", "Stations")).not.toContain("Night Owl Jazz");
    await house.run('mutation { playFavorite(player: "Patio", preset: 2) { name } }');
    expect(await namesIn(house, "History", "Stations")).toContain("Night Owl Jazz");
  });
});

describe("service options", () => {
  it.each([
    ["Tracks", ["New Releases", "Tidewater", "Easy Current"]],
    ["Albums", ["New Releases", "Brass & Thunder"]],
    ["Stations", ["Stations", "Deep Focus"]],
    ["Playlists", ["Playlists", "Late & Low"]],
  ])("add to and remove from the library's %s", async (shelf, path) => {
    const house = await startHouse();
    const name = path.at(-1);
    const media = await idAt(house, "Napster", ...path);
    expect(await namesIn(house, "Napster", "My Music", shelf)).not.toContain(name);
    expect(await house.run("mutation ($media: ID!) { addToLibrary(media: $media) { name } }", { media })).toEqual({
      addToLibrary: { name },
    });
    expect(await namesIn(house, "Napster", "My Music", shelf)).toContain(name);
    await house.run("mutation ($media: ID!) { removeFromLibrary(media: $media) { name } }", { media });
    expect(await namesIn(house, "Napster", "My Music", shelf)).not.toContain(name);
  });

  it("create a station, which can be played and rated", async () => {
    const { run, simulator } = await startHouse();
    expect((await run('{ source(id: "Pandora") { options } }')).source.options).toEqual(["CREATE_STATION"]);
    const { createStation } = await run(
      'mutation { createStation(source: "Pandora", text: "Halden Kite") { id name } }',
    );
    expect(createStation[0].name).toContain("Halden Kite");
    await run(PLAY_MEDIA, { player: "Patio", media: createStation[0].id });
    await run(`mutation {
      up: rateNowPlaying(player: "Patio", rating: THUMBS_UP) { name }
      down: rateNowPlaying(player: "Patio", rating: THUMBS_DOWN) { name }
    }`);
    const options = simulator.traffic.all("browse/set_service_option");
    expect(options.map(({ args }) => args.option)).toEqual(["13", "11", "12"]);
  });

  it("refuse a rating that the source does not offer", async () => {
    const { failure, commands } = await startHouse();
    expect(await failure('mutation { rateNowPlaying(player: "Kitchen", rating: THUMBS_UP) { name } }')).toMatchObject({
      code: "UNSUPPORTED",
    });
    expect(commands()).toEqual([]);
  });
});
