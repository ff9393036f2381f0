import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { type Controller, type Fields, startHouse } from "./controller.ts";

/** The first page of everything below a source, by the arguments that browse it. */
async function explore(controller: Controller, sid: unknown, cid?: unknown): Promise<Map<string, Fields[]>> {
  const place = cid === undefined ? `sid=${sid}` : `sid=${sid}&cid=${cid}`;
  const items = await controller.list(`browse/browse?${place}`);
  const found = new Map([[place, items]]);
  for (const item of items.filter(({ mid }) => mid === undefined)) {
    for (const below of await explore(controller, item.sid ?? sid, item.cid)) found.set(...below);
  }
  return found;
}

test("everything that an available source lists can be opened or played", async () => {
  const { controller, simulator, patio } = await startHouse();
  const sources = await controller.list("browse/get_music_sources");
  expect(sources.filter(({ available }) => available === "false")).toMatchObject([{ name: "Deezer" }]);
  const results: unknown[] = [];
  for (const { sid } of sources.filter(({ available }) => available === "true")) {
    for (const [place, items] of await explore(controller, sid)) {
      for (const { type, mid } of items.filter((item) => item.mid !== undefined)) {
        const command = type === "song" ? "add_to_queue?aid=3&" : "play_stream?";
        results.push(simulator.run(`heos://browse/${command}pid=${patio}&${place}&mid=${mid}`).heos.result);
      }
    }
  }
  expect(results.length).toBeGreaterThan(400);
  expect(new Set(results)).toEqual(new Set(["success"]));
});

test("escapes names but not images, and takes a mid only byte for byte", async () => {
  const { controller, patio } = await startHouse();
  const [track] = await controller.list("browse/browse?sid=1024&cid=album/5");
  expect(track).toMatchObject({ name: "A + B %3D C", album: "100%25 Voltage", mid: "a+b%2520c" });
  expect(track?.image_url).toMatch(/\/100%25%20Voltage\.png$/);
  const add = async (mid: string) =>
    (await controller.ask(`browse/add_to_queue?pid=${patio}&sid=1024&cid=album/5&aid=3&mid=${mid}`)).result;
  expect([await add("a+b%20c"), await add("a+b%252520c"), await add("a+b%2520c")]).toEqual(["fail", "fail", "success"]);
});

test("caps pages silently, and can hide the count", async () => {
  const { controller, simulator } = await startHouse();
  const browse = (range: string) => controller.message(`browse/browse?sid=1024&cid=folder/archive&range=${range}`);
  expect(await browse("0,499")).toMatch(/&returned=100&count=5000$/);
  expect(await browse("4990,5089")).toMatch(/&returned=10&count=5000$/);
  Object.assign(simulator.quirks, { pageCap: 7, unknownCounts: true });
  expect(await browse("0,499")).toMatch(/&returned=7&count=0$/);
  expect(await browse("5000,5099")).toMatch(/&returned=0&count=0$/);
});

test("searches without regard to accents, and queues all that a search finds", async () => {
  const { controller, simulator, patio } = await startHouse();
  expect(await controller.names("browse/search?sid=1024&scid=2&search=cafe*trique")).toEqual(["Café Électrique"]);
  const criterion = (await controller.list("browse/get_search_criteria?sid=6")).find(({ playable }) => playable);
  await controller.ask(`browse/add_to_queue?pid=${patio}&sid=6&cid=${criterion?.cid}rain&aid=3`);
  expect(simulator.player("Patio").queue.map(({ name }) => name)).toEqual(["Rain on Sunday", "Rain Dance"]);
});

test("multi_search reports each source's share and failures, unless the firmware is old", async () => {
  const { controller, simulator } = await startHouse();
  const search = "browse/multi_search?search=rain&sid=5,6,1024&scid=3";
  expect(await controller.message(search)).toBe(
    "search=rain&sid=5,6,1024&scid=3&returned=5&count=5&stats=(6,3,2,2),(1024,3,3,3)&errno=(5,0,-1061)",
  );
  simulator.quirks.multiSearch = false;
  expect(await controller.message(search)).toMatch(/^eid=1&/);
});

test("saves, renames and deletes a playlist", async () => {
  const { controller, bedroom } = await startHouse();
  await controller.ask(`player/save_queue?pid=${bedroom}&name=Night`);
  const cid = (await controller.list("browse/browse?sid=1025")).find(({ name }) => name === "Night")?.cid;
  expect(await controller.list(`browse/browse?sid=1025&cid=${cid}`)).toHaveLength(6);
  await controller.ask(`browse/rename_playlist?sid=1025&cid=${cid}&name=Night %26 Day`);
  expect(await controller.names("browse/browse?sid=1025")).toContain("Night %26 Day");
  await controller.ask(`browse/delete_playlist?sid=1025&cid=${cid}`);
  expect(await controller.names("browse/browse?sid=1025")).not.toContain("Night %26 Day");
});

test.each([
  { shelf: "tracks", option: 1, id: "mid=Alb.7002/1", name: "Easy Current" },
  { shelf: "albums", option: 2, id: "cid=Alb.7003", name: "Northern Rooms" },
  { shelf: "playlists", option: 4, id: "cid=pp.1&name=Rainy Day", name: "Rainy Day" },
])("adds to and removes from a service's $shelf", async ({ shelf, option, id, name }) => {
  const { controller } = await startHouse();
  await controller.ask(`browse/set_service_option?sid=6&option=${option}&${id}`);
  expect(await controller.names(`browse/browse?sid=6&cid=library/${shelf}`)).toContain(name);
  await controller.ask(`browse/set_service_option?sid=6&option=${option + 4}&${id}`);
  expect(await controller.names(`browse/browse?sid=6&cid=library/${shelf}`)).not.toContain(name);
});

test("creates a station that can be played, rated and made a favourite", async () => {
  const { controller, simulator, patio } = await startHouse();
  const [station] = await controller.list("browse/set_service_option?sid=1&option=13&name=Fjällnatt");
  await controller.ask(`browse/play_stream?pid=${patio}&sid=1&mid=${station?.mid}`);
  const { options } = await controller.ask(`player/get_now_playing_media?pid=${patio}`);
  expect(options).toMatchObject([{ play: [{ id: 11 }, { id: 12 }, { id: 19 }] }]);
  await controller.ask(`browse/set_service_option?sid=1&option=11&pid=${patio}`);
  expect([...simulator.library.ratings.values()]).toEqual(["up"]);
  await controller.ask(`browse/set_service_option?option=19&pid=${patio}`);
  expect(await controller.names("browse/browse?sid=1028")).toContain("Fjällnatt Radio");
  await controller.ask(`browse/set_service_option?option=20&mid=${station?.mid}`);
  expect(await controller.names("browse/browse?sid=1028")).not.toContain("Fjällnatt Radio");
});

test("favourites need an account, and local music does not", async () => {
  const { controller } = await startHouse();
  await controller.ask("system/sign_out");
  expect(await controller.events()).toEqual(["user_changed signed_out", "sources_changed"]);
  expect(await controller.message("browse/browse?sid=1028")).toBe("eid=8&text=User not logged in&sid=1028");
  expect(await controller.names("browse/browse?sid=1024")).toEqual(["Home Server"]);
  expect((await controller.ask("browse/get_source_info?sid=6")).payload).toMatchObject({ available: "false" });
});

test("serves each album image as a PNG of the width that it reports", async () => {
  const { controller } = await startHouse();
  const [album] = await controller.list("browse/retrieve_metadata?sid=6&cid=Alb.7006");
  const images = album?.images as { image_url: string; width: number }[];
  expect(images).toHaveLength(3);
  for (const { image_url, width } of images) {
    const response = await fetch(image_url);
    const png = Buffer.from(await response.arrayBuffer());
    expect([response.headers.get("content-type"), png.toString("latin1", 1, 4)]).toEqual(["image/png", "PNG"]);
    expect(inflateSync(png.subarray(png.indexOf("IDAT") + 4))).toHaveLength(width * (1 + width * 3));
    expect((await fetch(`${image_url}0`)).status).toBe(404);
  }
});
