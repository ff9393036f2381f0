import { describe, expect, it } from "vitest";
import { startHouse } from "../support/house.ts";
import { groupsOf, regroup } from "./support.ts";

const JOIN = "mutation ($player: ID!, $to: ID!) { joinGroup(player: $player, to: $to) { name } }";
const PATIO_TO_KITCHEN = { player: "Patio", to: "Kitchen" };

describe("since set_group replaces the membership", () => {
  it.each([
    ["at once", {}],
    ["at once while the groups are reported late", { staleGroupsMs: 500, latencyMs: 50 }],
    ["at once while success comes early", { lateEffects: { "group/set_group": 300 } }],
  ])("two players that join %s both end up in the group", async (_, quirks) => {
    const house = await startHouse({ quirks });
    await house.clock.until(
      Promise.all(["Patio", "Office"].map((player) => house.run(JOIN, { player, to: "Kitchen" }))),
    );
    expect((await groupsOf(house)).map((names) => names.sort())).toEqual([
      ["Dining Room", "Kitchen", "Office", "Patio"],
    ]);
  });

  it("a player that joined without an event is not thrown out by the next", async () => {
    const house = await startHouse({ quirks: { losesEvents: true } });
    regroup(house, "Kitchen", "Dining Room", "Office");
    await house.clock.until(house.run(JOIN, PATIO_TO_KITCHEN));
    expect(await groupsOf(house)).toEqual([["Kitchen", "Dining Room", "Office", "Patio"]]);
  });
});

describe.each([13, 11])("grouping that is refused with error %i", (eid) => {
  it("is tried again until it works", async () => {
    const house = await startHouse();
    house.simulator.refuseGrouping(3000, eid);
    await house.clock.until(house.run(JOIN, PATIO_TO_KITCHEN));
    expect(await groupsOf(house)).toEqual([["Kitchen", "Dining Room", "Patio"]]);
  });

  it("is BUSY after 5 s", async () => {
    const { failure, simulator, clock } = await startHouse();
    simulator.refuseGrouping(Number.POSITIVE_INFINITY, eid);
    const asked = simulator.traffic.next("group/set_group");
    const failed = failure(JOIN, PATIO_TO_KITCHEN);
    const { at } = await asked;
    expect(await clock.until(failed)).toMatchObject({ code: "BUSY", heosErrorId: eid });
    expect(clock.now() - at).toBe(5000);
  });
});

describe("a speaker that refuses to make a member the leader", () => {
  it("has the group dissolved, waited for, and formed anew", async () => {
    const house = await startHouse({
      quirks: { refusesMemberAsLeader: true, lateEffects: { "group/set_group": 300 } },
    });
    await house.clock.until(house.run('mutation { setGroup(leader: "Dining Room", members: ["Kitchen"]) { name } }'));
    expect(await groupsOf(house)).toEqual([["Dining Room", "Kitchen"]]);
  });

  it("is sent nothing when a player leaves no group", async () => {
    const { run, commands } = await startHouse();
    expect(await run('mutation { leaveGroup(player: "Patio") { name } }')).toEqual({ leaveGroup: [] });
    expect(commands()).not.toContain("group/set_group");
  });
});
