import { describe, expect, it } from "vitest";
import { encodeId } from "../../src/ids/encoding.ts";
import { startHouse, type TestHouse } from "../support/house.ts";

const page = (args: string) =>
  `items(${args}) { nodes { position title } pageInfo { hasPreviousPage hasNextPage startCursor endCursor } }`;
const query = (args: string) => `{ player(id: "Bedroom") { queue { ${page(args)} } } }`;
const read = async ({ run }: TestHouse, args: string) => (await run(query(args))).player.queue.items;
const positionsOf = ({ nodes }: { nodes: { position: number }[] }) => nodes.map(({ position }) => position);

describe("a queue", () => {
  it("is a node, and knows the position of what is loaded, also through a group's member", async () => {
    const { run, subscribe, outside } = await startHouse();
    const { player } = await run('{ player(id: "Dining Room") { queue { id } } }');
    const { node } = await run("query ($id: ID!) { node(id: $id) { ... on Queue { player { name } } } }", player.queue);
    expect(node.player.name).toBe("Dining Room");
    const feed = subscribe('subscription { queue(player: "Dining Room") { currentPosition } }');
    expect((await feed.next()).data.queue.currentPosition).toBe(1);
    outside("player/play_queue", "Kitchen", "qid=3");
    await feed.until(({ queue }) => queue.currentPosition === 3);
    expect(
      (await run('{ player(id: "Office") { queue { currentPosition } } }')).player.queue.currentPosition,
    ).toBeNull();
  });

  it("opens in its middle, and pages from there to both ends", async () => {
    const house = await startHouse();
    const middle = await read(house, "from: 4, first: 2");
    expect([positionsOf(middle), middle.pageInfo]).toMatchObject([
      [4, 5],
      { hasPreviousPage: true, hasNextPage: true },
    ]);
    const { startCursor, endCursor } = middle.pageInfo;
    for (const [args, positions, hasPreviousPage, hasNextPage] of [
      [`from: 4, first: 2, after: "${endCursor}"`, [6], true, false],
      [`from: 4, last: 2, before: "${startCursor}"`, [2, 3], true, true],
      [`before: "${startCursor}"`, [1, 2, 3], false, true],
      [`first: 2, before: "${startCursor}"`, [1, 2], false, true],
      [`after: "${endCursor}", before: "${startCursor}"`, [], true, true],
      ["last: 2", [5, 6], true, false],
      ["last: 9", [1, 2, 3, 4, 5, 6], false, false],
      ["from: 7", [], true, false],
    ] as const) {
      const found = await read(house, args);
      expect([positionsOf(found), found.pageInfo], args).toMatchObject([positions, { hasPreviousPage, hasNextPage }]);
    }
  });

  it("names what is wrong with a page's arguments", async () => {
    const { failure } = await startHouse();
    for (const [args, message] of [
      ["first: 1, last: 1", /not both/],
      ["from: 0", /^from must/],
      ["last: 1001", /^last must/],
      ['before: "x"', /^before must/],
    ] as const)
      expect(await failure(query(args))).toEqual({ code: "BAD_INPUT", message: expect.stringMatching(message) });
    const wide =
      "{ players { queue { items(last: 1000) { nodes { player: title a: title b: title c: title d: title e: title f: title } } } } }";
    expect(await failure(wide)).toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});

describe("a cursor from before an edit", () => {
  it("is CONFLICT in a query, and a position in a subscription", async () => {
    const house = await startHouse();
    const { endCursor } = (await read(house, "first: 2")).pageInfo;
    house.outside("player/remove_from_queue", "Bedroom", "qid=1");
    await house.clock.settle();
    for (const side of ["after", "before"])
      expect(await house.failure(query(`${side}: "${endCursor}"`))).toMatchObject({ code: "CONFLICT" });

    const third = { position: 3, title: house.simulator.player("Bedroom").queue[2]?.name };
    const feed = house.subscribe(`subscription { queue(player: "Bedroom") { ${page(`after: "${endCursor}"`)} } }`);
    expect((await feed.next()).data.queue.items.nodes[0]).toEqual(third);
    // The first release's cursors have no version.
    expect((await read(house, `after: "${encodeId("Cursor", 1)}"`)).nodes[0]).toEqual(third);
  });

  it("is CONFLICT too if the edit comes while its page is being read", async () => {
    const house = await startHouse();
    const { endCursor } = (await read(house, "first: 2")).pageInfo;
    await house.clock.advance(61_000);
    house.simulator.quirks.slowCommands = { "player/get_queue": 1000 };
    const reading = house.failure(query(`after: "${endCursor}"`));
    await house.clock.advance(500);
    house.outside("player/remove_from_queue", "Bedroom", "qid=1");
    expect(await house.clock.until(reading)).toMatchObject({ code: "CONFLICT" });
  });
});
