import { describe, expect, it } from "vitest";
import { PLAY_MEDIA, QUEUE } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { idAt } from "../support/library.ts";

const EDITED = "{ version items(first: 1000) { nodes { title } } }";
const REMOVE = `mutation ($positions: [Int!]!, $ifVersion: String) {
  queue: removeFromQueue(player: "Bedroom", positions: $positions, ifVersion: $ifVersion) ${EDITED}
}`;
const MOVE = `mutation ($positions: [Int!]!, $to: Int!) { queue: moveInQueue(player: "Bedroom", positions: $positions, to: $to) ${EDITED} }`;

const titlesOf = (queue: { items: { nodes: { title: string }[] } }) => queue.items.nodes.map(({ title }) => title);
const actualTitles = ({ simulator }: TestHouse) => simulator.player("Bedroom").queue.map(({ name }) => name);
const versionOf = async ({ run }: TestHouse) => (await run(QUEUE, { player: "Bedroom" })).player?.queue.version;

async function withLongQueue() {
  const house = await startHouse();
  const media = await idAt(house, "Home Server", "Folders", "Mixtapes");
  await house.run(PLAY_MEDIA, { player: "Bedroom", media, mode: "REPLACE" });
  return house;
}

describe("the queue", () => {
  it("is read with positions, and marks the current item", async () => {
    const house = await startHouse();
    const { player } = await house.run(QUEUE, { player: "Bedroom" });
    expect(player?.queue.items?.totalCount).toBe(6);
    expect(player?.queue.items?.nodes).toEqual(
      actualTitles(house).map((title, index) => ({ title, position: index + 1, current: index === 0 })),
    );
  });

  it("plays an item", async () => {
    const house = await startHouse();
    const { playQueueItem } = await house.run(
      'mutation { playQueueItem(player: "Bedroom", position: 4) { playState nowPlaying { title } } }',
    );
    expect(playQueueItem).toEqual({ playState: "PLAYING", nowPlaying: { title: actualTitles(house)[3] } });
  });

  it.each([
    ["NOW", 1, "PLAYING", 7],
    ["NEXT", 1, "PAUSED", 7],
    ["LAST", 6, "PAUSED", 7],
    ["REPLACE", 0, "PLAYING", 1],
  ])("takes a track in mode %s", async (mode, index, playState, length) => {
    const house = await startHouse();
    const media = await idAt(house, "Home Server", "Albums", "Harbour Lights", "Paper Lanterns");
    const { playMedia } = await house.run(PLAY_MEDIA, { player: "Bedroom", media, mode });
    expect(playMedia).toMatchObject({
      playState,
      nowPlaying: { title: playState === "PLAYING" ? "Paper Lanterns" : "Perigee" },
    });
    const items = (await house.run(QUEUE, { player: "Bedroom" })).player?.queue.items;
    expect([items?.nodes[index]?.title, items?.totalCount]).toEqual(["Paper Lanterns", length]);
  });

  it.each([
    [[3], 1, [3, 1, 2, 4, 5, 6]],
    [[1], 3, [2, 3, 1, 4, 5, 6]],
    [[1], 6, [2, 3, 4, 5, 6, 1]],
    [[6, 2], 3, [1, 3, 2, 6, 4, 5]],
    [[1, 2], 6, [3, 4, 5, 6, 1, 2]],
    [[2], 2, [1, 2, 3, 4, 5, 6]],
  ])("moves %j to %i", async (positions, to, order) => {
    const house = await startHouse();
    const before = actualTitles(house);
    expect(titlesOf((await house.run(MOVE, { positions, to })).queue)).toEqual(order.map((place) => before[place - 1]));
  });

  it("keeps the current mark on the same track when an edit renumbers it", async () => {
    const { run } = await startHouse();
    await run('mutation { playQueueItem(player: "Bedroom", position: 3) { name } }');
    const { queue } = await run(
      'mutation { queue: removeFromQueue(player: "Bedroom", positions: [1]) { items(first: 3) { nodes { current } } } }',
    );
    expect(queue.items.nodes).toEqual([{ current: false }, { current: true }, { current: false }]);
  });

  it("splits long lists of positions into lines that a speaker survives", async () => {
    const house = await withLongQueue();
    const all = actualTitles(house);
    const positions = Array.from({ length: 200 }, (_, index) => 2 * index + 2);
    const isChosen = (_: string, index: number) => positions.includes(index + 1);
    const moved = [...all.filter(isChosen), ...all.filter((title, index) => !isChosen(title, index))];
    expect(titlesOf((await house.run(MOVE, { positions, to: 1 })).queue)).toEqual(moved);
    expect(titlesOf((await house.run(REMOVE, { positions })).queue)).toEqual(
      moved.filter((title, index) => !isChosen(title, index)),
    );
    expect(Math.max(...house.simulator.traffic.all().map(({ line }) => line.length))).toBeLessThan(400);
  });

  it("is cleared, also when it is empty already", async () => {
    const { run } = await startHouse();
    const clear = 'mutation { clearQueue(player: "Bedroom") { player { nowPlaying { title } } items { totalCount } } }';
    const empty = { clearQueue: { player: { nowPlaying: null }, items: { totalCount: 0 } } };
    expect([await run(clear), await run(clear)]).toEqual([empty, empty]);
  });

  it("is followed live, whoever changes it", async () => {
    const { subscribe, simulator } = await startHouse();
    const feed = subscribe('subscription { queue(player: "Patio") { items { nodes { title } } } }');
    expect(titlesOf((await feed.next()).data.queue)).toEqual([]);
    simulator.enqueue("Patio", { name: "Rock & Roll = 100%" });
    expect(titlesOf((await feed.next()).data.queue)).toEqual(["Rock & Roll = 100%"]);
  });
});

describe("ifVersion", () => {
  it("lets one of two phones delete, and tells the other", async () => {
    const house = await startHouse();
    const before = actualTitles(house);
    const ifVersion = await versionOf(house);
    const results = await Promise.all(
      [2, 2].map((position) => house.send(REMOVE, { positions: [position], ifVersion })),
    );
    expect(results.map(({ errors }) => errors?.[0]?.extensions.code).sort()).toEqual(["CONFLICT", undefined]);
    expect(actualTitles(house)).toEqual(before.toSpliced(1, 1));
  });

  it("takes the version that the edit before it returned, however late its event comes", async () => {
    const house = await startHouse({ quirks: { lateEffects: { "player/remove_from_queue": 300 } } });
    let ifVersion = await versionOf(house);
    for (const _ of [1, 2, 3]) {
      ifVersion = (await house.clock.until(house.run(REMOVE, { positions: [2], ifVersion }))).queue.version;
      await house.clock.advance(3000);
    }
    expect(actualTitles(house)).toHaveLength(3);
  });

  it.each([
    'playQueueItem(player: "Bedroom", position: 1, ifVersion: $ifVersion) { name }',
    'moveInQueue(player: "Bedroom", positions: [2], to: 1, ifVersion: $ifVersion) { version }',
    'clearQueue(player: "Bedroom", ifVersion: $ifVersion) { version }',
  ])("guards %s against another controller's edit", async (field) => {
    const house = await startHouse();
    const ifVersion = await versionOf(house);
    house.outside("player/remove_from_queue", "Bedroom", "qid=6");
    await house.clock.settle();
    house.simulator.traffic.clear();
    expect(await house.failure(`mutation ($ifVersion: String) { ${field} }`, { ifVersion })).toMatchObject({
      code: "CONFLICT",
    });
    expect(house.commands()).toEqual([]);
  });

  it("fails after a gap in which a change could have been missed", async () => {
    const house = await startHouse();
    const ifVersion = await versionOf(house);
    house.simulator.speakers[0]?.dropSockets();
    await house.clock.advance(2000);
    expect(await house.failure(REMOVE, { positions: [1], ifVersion })).toMatchObject({ code: "CONFLICT" });
  });
});
