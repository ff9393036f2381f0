import { readdirSync, readFileSync } from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import WebSocket from "ws";
import { startHouse, startServer } from "../support/house.ts";
import { idAt } from "../support/library.ts";
import { type Name, plain } from "./documents.ts";
import { type Data, DRIVERS, type View } from "./drivers.ts";

const TOKEN = "s3cret";
const SOON = { interval: 10, timeout: 10_000 };

/** Clients add `__typename`, and Relay more fields of that kind. */
const withoutMeta = (data: Data) =>
  JSON.parse(JSON.stringify(data ?? null, (key, value) => (key.startsWith("__") ? undefined : value)));

async function loadAllPages(view: View, listOf: (data: Data) => Data) {
  await expect.poll(() => listOf(view.data)?.edges.length, SOON).toBeGreaterThan(0);
  for (let list = listOf(view.data); list.pageInfo.hasNextPage; list = listOf(view.data)) {
    expect(await view.load({ after: list.pageInfo.endCursor })).toBeUndefined();
    await expect.poll(() => listOf(view.data).edges.length, SOON).toBeGreaterThan(list.edges.length);
  }
}

it.each(Object.entries(DRIVERS))("%s keeps its cache equal to the server", async (_, connect) => {
  // Node 20 has no WebSocket of its own.
  vi.stubGlobal("WebSocket", WebSocket);
  const spies = [vi.spyOn(console, "warn"), vi.spyOn(console, "error")];
  const requests = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks());
  const house = await startHouse({ server: { token: TOKEN } });
  const { simulator, clock, url, outside } = house;
  const client = await connect(url, { authorization: `Bearer ${TOKEN}` });
  const expectCurrent = async (view: View, name: Name, variables = {}) => {
    const truth = await house.run(plain(name), variables);
    await expect.poll(() => withoutMeta(view.data), SOON).toEqual(truth);
  };
  const room = (name: string) => rooms.data?.players?.find((player: Data) => player.name === name);

  // The rooms, live.
  const rooms = client.show("Rooms");
  await expectCurrent(rooms, "Rooms");
  const events = client.subscribe("LiveEvents");
  const [changes, statuses, progress] = (["LiveRooms", "LiveSystem", "LiveProgress"] as const).map(client.subscribe);
  await expect.poll(() => [changes?.length, statuses?.length, progress?.length], SOON).toEqual([6, 1, 1]);

  // Progress reports make nothing be fetched again.
  requests.mockClear();
  await clock.advance(11_000);
  await expect.poll(() => progress?.length, SOON).toBeGreaterThan(2);
  expect(requests).not.toHaveBeenCalled();

  // A volume change of its own, and one at the speaker. Fragments on interfaces keep their fields.
  await client.mutate("SetVolume", { level: 12 });
  await expect.poll(() => room("Patio").volume, SOON).toBe(12);
  simulator.turnKnob("Office", 9);
  await expect.poll(() => room("Office").volume, SOON).toBe(9);
  const office = { id: room("Office").id, model: "HEOS 5" };
  await expect.poll(() => withoutMeta(events.at(-1)), SOON).toEqual({ events: { player: office } });
  await expectCurrent(client.show("Model", { id: office.id }), "Model", { id: office.id });

  // Somebody else edits the queue while it is being paged.
  const queue = client.show("Queue");
  const itemsOf = (data: Data) => data?.player?.queue.items;
  await expectCurrent(queue, "Queue");
  const versions = client.subscribe("LiveQueue");
  await expect.poll(() => versions.length, SOON).toBe(1);
  await queue.load({ after: itemsOf(queue.data).pageInfo.endCursor });
  await expectCurrent(queue, "Queue", { first: 4 });
  const oldCursor = itemsOf(queue.data).pageInfo.endCursor;
  outside("player/remove_from_queue", "Bedroom", "qid=2");
  await clock.advance(2000);
  await expectCurrent(queue, "Queue");
  expect(await queue.load({ after: oldCursor })).toBe("CONFLICT");
  await queue.load({});
  await loadAllPages(queue, itemsOf);
  await expectCurrent(queue, "Queue", { first: 100 });
  expect(itemsOf(queue.data).edges.map(({ node }: Data) => node.title)).toEqual(
    simulator.player("Bedroom").queue.map(({ name }) => name),
  );

  // Browsing, and a search that finds one of the same albums.
  const id = await idAt(house, "Napster", "New Releases");
  const folder = client.show("Folder", { id });
  await loadAllPages(folder, (data) => data?.node?.items);
  const text = folder.data.node.items.edges[0].node.name;
  const search = client.show("Search", { text });
  await expectCurrent(search, "Search", { text });
  expect(JSON.stringify(search.data)).toContain(text);

  // The speaker goes away and comes back.
  simulator.speakers[0]?.reboot();
  await clock.advance(1000);
  await expect.poll(() => room("Patio").online, SOON).toBe(false);
  await expectCurrent(rooms, "Rooms");
  await clock.advance(30_000);
  await expect.poll(() => room("Patio").online, SOON).toBe(true);

  // So does the server, and the house changes meanwhile.
  await house.close();
  simulator.turnKnob("Patio", 3);
  outside("player/remove_from_queue", "Bedroom", "qid=1");
  const port = Number(new URL(url).port);
  await clock.until((await startServer(clock, { speakers: [simulator.address], token: TOKEN, port })).server.ready);

  await expectCurrent(rooms, "Rooms");
  expect([room("Patio").volume, rooms.data.system.status]).toEqual([3, "CONNECTED"]);
  await expectCurrent(queue, "Queue");
  await expectCurrent(folder, "Folder", { id, first: 100 });
  await expectCurrent(search, "Search", { text });
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

it("uses the set-ups that the guide prints", () => {
  const root = new URL("../../", import.meta.url);
  const guide = readFileSync(new URL("docs/frontend.md", root), "utf8");
  const names = readdirSync(new URL("examples", root)).filter((name) => name.endsWith(".ts"));
  expect(names).toContain("apollo.ts");
  for (const name of names) expect(guide, name).toContain(readFileSync(new URL(`examples/${name}`, root), "utf8"));
});
