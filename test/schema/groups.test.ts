import { describe, expect, it } from "vitest";
import { GROUPS, PLAYER } from "../support/documents.ts";
import { startHouse, type TestHouse } from "../support/house.ts";

/** Runs a grouping mutation. Gives the players that it returned, and the groups after it. */
async function regroup({ run }: TestHouse, field: string) {
  const { changed } = await run(`mutation { changed: ${field} { name } }`);
  const { groups } = await run(GROUPS);
  return {
    changed: changed.map(({ name }: { name: string }) => name),
    groups: groups.map(({ players }) => players.map(({ name }) => name)),
  };
}

describe("grouping", () => {
  it("joins a lone player, which then leads", async () => {
    expect(await regroup(await startHouse(), 'joinGroup(player: "Patio", to: "Office")')).toEqual({
      changed: ["Office", "Patio"],
      groups: [
        ["Kitchen", "Dining Room"],
        ["Office", "Patio"],
      ],
    });
  });

  it("joins a group through any of its members, and then plays what it plays", async () => {
    const house = await startHouse();
    const { groups } = await regroup(house, 'joinGroup(player: "Patio", to: "Dining Room")');
    expect(groups).toEqual([["Kitchen", "Dining Room", "Patio"]]);
    expect((await house.run(PLAYER, { id: "Patio" })).player).toMatchObject({
      playState: "PLAYING",
      nowPlaying: { title: "Low Tide Letters" },
    });
  });

  it("makes exactly the group that is asked for, out of other groups", async () => {
    const house = await startHouse();
    await regroup(house, 'setGroup(leader: "Kitchen", members: ["Dining Room", "Patio", "Bedroom"])');
    const { groups } = await regroup(house, 'setGroup(leader: "Patio", members: ["Kitchen", "Office", "Office"])');
    expect(groups).toEqual([
      ["Dining Room", "Bedroom"],
      ["Patio", "Kitchen", "Office"],
    ]);
  });

  it("keeps the rest together when the leader leaves", async () => {
    const house = await startHouse();
    await regroup(house, 'joinGroup(player: "Patio", to: "Kitchen")');
    expect(await regroup(house, 'leaveGroup(player: "Kitchen")')).toEqual({
      changed: ["Dining Room", "Kitchen", "Patio"],
      groups: [["Dining Room", "Patio"]],
    });
  });

  it.each([
    'leaveGroup(player: "Dining Room")',
    'ungroup(group: "kitchen + dining room")',
    'setGroup(leader: "Kitchen", members: [])',
  ])("dissolves a pair with %s", async (field) => {
    expect(await regroup(await startHouse(), field)).toEqual({ changed: ["Dining Room", "Kitchen"], groups: [] });
  });

  it.each([
    'leaveGroup(player: "Patio")',
    'joinGroup(player: "Kitchen", to: "Dining Room")',
    'setGroup(leader: "Kitchen", members: ["Dining Room"])',
  ])("does nothing for %s, which is so already", async (field) => {
    const house = await startHouse();
    expect((await regroup(house, field)).changed).toEqual([]);
    expect(house.commands()).not.toContain("group/set_group");
  });

  it.each([
    ['joinGroup(player: "Patio", to: "patio")', "BAD_INPUT"],
    ['setGroup(leader: "Patio", members: ["Patio"])', "BAD_INPUT"],
    ['setGroup(leader: "Patio", members: ["Office", "Attic"])', "NOT_FOUND"],
    ['ungroup(group: "Patio")', "NOT_FOUND"],
  ])("refuses %s as %s, and sends nothing", async (field, code) => {
    const { failure, commands } = await startHouse();
    expect(await failure(`mutation { ${field} { name } }`)).toMatchObject({ code });
    expect(commands()).toEqual([]);
  });
});
