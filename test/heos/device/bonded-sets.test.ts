import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { regroup } from "../../scenarios/support.ts";
import { startDevices } from "./support.ts";

const PAIR = ["Kitchen", "Dining Room"];

/** A stereo pair, which the CLI shows either as a group or as two separate players. */
async function startPair({ asGroup = true } = {}) {
  const house = await startDevices({ models: "ideal" });
  const { simulator, clock } = house;
  if (!asGroup) regroup(house, "Kitchen");
  simulator.bond(PAIR, { asGroup });
  await clock.advance(2000);
  const nameOf = (pid: string) => simulator.players.find((player) => `${player.pid}` === pid)?.name;
  /** The rooms that each `set_group` named. */
  const sent = () => simulator.traffic.all("group/set_group").map(({ args }) => args.pid?.split(",").map(nameOf));
  const answerAfter = (room: string, ms: number) => {
    simulator.device(room).upnp.override = async (_, usual) => {
      await new Promise((resolve) => clock.after(ms, () => resolve(null)));
      return usual();
    };
  };
  const silence = (room: string) => {
    simulator.device(room).upnp.override = () => "silence";
  };
  return { ...house, sent, answerAfter, silence };
}

describe.each([true, false])("a stereo pair (shown as a group: %s)", (asGroup) => {
  it("names each player's partner", async () => {
    const { read } = await startPair({ asGroup });
    expect(await read("Dining Room", "bondedWith { name }")).toEqual({ bondedWith: [{ name: "Kitchen" }] });
    expect(await read("Office", "bondedWith { name }")).toEqual({ bondedWith: [] });
  });

  it("joins and leaves a group whole, whichever half is named", async () => {
    const { mutate, sent } = await startPair({ asGroup });
    expect((await mutate('joinGroup(player: "Dining Room", to: "Office") { id }')).codes).toEqual([]);
    expect((await mutate('leaveGroup(player: "Kitchen") { id }')).codes).toEqual([]);
    expect(sent()).toEqual([["Office", ...PAIR], ["Office"]]);
  });

  it("is never split by any series of changes", async () => {
    const { mutate, simulator, sent } = await startPair({ asGroup });
    const room = fc.constantFrom(...PAIR, "Office", "Patio", "Bedroom").map((name) => JSON.stringify(name));
    const change = fc.oneof(
      fc.tuple(room, room).map(([player, to]) => `joinGroup(player: ${player}, to: ${to})`),
      fc.tuple(room, fc.array(room, { maxLength: 2 })).map(([a, rest]) => `setGroup(leader: ${a}, members: [${rest}])`),
      room.map((player) => `leaveGroup(player: ${player})`),
      room.map((group) => `ungroup(group: ${group})`),
    );
    for (const field of fc.sample(change, { seed: 13, numRuns: 60 })) {
      const { codes } = await mutate(`${field} { id }`);
      expect(
        codes.filter((code) => !/BAD_INPUT|NOT_FOUND|UNSUPPORTED/.test(code)),
        field,
      ).toEqual([]);
      expect(simulator.player("Kitchen").bondedSet, field).toHaveLength(2);
    }
    expect(sent().filter((rooms) => rooms?.includes("Kitchen")).length).toBeGreaterThan(5);
  });
});

describe("a stereo pair", () => {
  const JOIN = 'joinGroup(player: "Dining Room", to: "Office") { id }';

  it("is not taken apart by ungroup or leaveGroup", async () => {
    const { mutate, sent } = await startPair();
    expect((await mutate('ungroup(group: "Kitchen") { id }')).codes).toEqual(["UNSUPPORTED"]);
    expect(await mutate('leaveGroup(player: "Dining Room") { id }')).toMatchObject({ result: [], codes: [] });
    expect(sent()).toEqual([]);
  });

  it("stays whole under a scene that was saved before it was made", async () => {
    const house = await startDevices({ models: "ideal" });
    regroup(house, "Office", "Dining Room");
    await house.clock.advance(2000);
    await house.mutate('saveScene(name: "Apart") { id }');
    house.simulator.bond(PAIR);
    await house.clock.advance(2000);
    await house.mutate('applyScene(scene: "Apart") { id }');
    expect(house.simulator.player("Kitchen").bondedSet).toHaveLength(2);
  });

  it("moves whole when its devices are slow to answer", async () => {
    const { mutate, sent, answerAfter } = await startPair();
    for (const room of PAIR) answerAfter(room, 400);
    expect((await mutate(JOIN)).codes).toEqual([]);
    expect(sent()).toEqual([["Office", ...PAIR]]);
  });

  it.each(["Patio", "Office", ...PAIR])("moves whole, and without a long wait, when %s is silent", async (room) => {
    const { mutate, sent, silence } = await startPair();
    silence(room);
    const { codes, ms } = await mutate(JOIN);
    expect([codes, sent()]).toEqual([[], [["Office", ...PAIR]]]);
    expect(ms).toBeLessThanOrEqual(1500);
  });

  it("moves as one player where the CLI lists only one", async () => {
    const house = await startPair({ asGroup: false });
    house.simulator.dropOut("Dining Room");
    await house.clock.advance(2000);
    expect((await house.mutate('joinGroup(player: "Kitchen", to: "Office") { id }')).codes).toEqual([]);
    expect((await house.mutate('ungroup(group: "Office") { id }')).codes).toEqual([]);
    expect(house.sent()).toEqual([["Office", "Kitchen"], ["Office"]]);
  });

  it("is remembered once both its devices have fallen silent", async () => {
    const { mutate, read, sent, silence, clock } = await startPair();
    await read("Kitchen", "bondedWith { id }");
    for (const room of PAIR) silence(room);
    await clock.advance(61_000);
    expect((await mutate(JOIN)).codes).toEqual([]);
    expect(sent()).toEqual([["Office", ...PAIR]]);
  });

  it("is two players again once it has been separated in the HEOS app", async () => {
    const house = await startPair();
    await house.read("Kitchen", "bondedWith { id }");
    regroup(house, "Kitchen");
    await house.clock.settle();
    await house.mutate(JOIN);
    expect(house.sent()).toEqual([["Office", "Dining Room"]]);
  });

  it("counts at once, though it was made without an event", async () => {
    const { mutate, read, simulator } = await startDevices({ models: "ideal" });
    await read("Kitchen", "bondedWith { id }");
    await read("Dining Room", "bondedWith { id }");
    simulator.quirks.losesEvents = true;
    simulator.bond(PAIR);
    await mutate(JOIN);
    expect(simulator.player("Kitchen").bondedSet).toHaveLength(2);
  });
});
