import { describe, expect, it } from "vitest";
import { encodeId } from "../../src/ids/encoding.ts";
import { findByName } from "../../src/ids/lookup.ts";
import { startHouse } from "../support/house.ts";

const find = (wanted: string, ...names: string[]) =>
  findByName("room", wanted, names, (name) => ({ ids: ["x"], name }));

describe("a name", () => {
  it.each([
    ["Kid's Room", "Kid’s Room"],
    ["kids room", "Kid’s Room"],
    ["Kid´s  Room", "Kid's Room"],
    ["Cafe", "Café"],
    ["KUCHE", "Küche"],
    ["Sovevaerelse", "Soveværelse"],
    ["living-room", "Living Room"],
  ])("such as %j finds %j", (wanted, name) => {
    expect(find(wanted, "Patio", name)).toBe(name);
  });

  it.each([
    ["Room 15", "Room 1.5"],
    ["", "…"],
    ["🎉", "🎂"],
    ["Caf", "Café"],
  ])("such as %j does not find %j", (wanted, name) => {
    expect(find(wanted, name)).toBeNull();
  });

  it("finds the closest match, and names the candidates where several are as close", () => {
    expect(["Cafe", "cafe", "CAFÉ"].map((wanted) => find(wanted, "Café", "Cafe", "cafe"))).toEqual([
      "Cafe",
      "cafe",
      "Café",
    ]);
    expect(() => find("Cafè", "Café", "Cafe", "Patio")).toThrow(
      /more than one room: "Café" \(id x\), "Cafe" \(id x\)\./,
    );
  });

  it("finds rooms, groups by any of their rooms, inputs and scenes, whose ids stay apart", async () => {
    const { run, clock } = await startHouse();
    const changed = await clock.until(
      run(`mutation {
        setGroupVolume(group: "Kitchen", level: 20) { name }
        playInput(player: "livingroom", input: "bluray ") { name }
        again: playInput(player: "Living Room", input: "CBL SAT") { name }
        accented: saveScene(name: "Café", players: ["Patio"]) { id }
      }`),
    );
    expect(changed.setGroupVolume.name).toBe("Kitchen + Dining Room");
    expect(changed.accented.id).toBe(encodeId("Scene", "café"));
    expect(await run('{ a: group(id: "dining room") { name } b: group(id: "Patio") { name } }')).toEqual({
      a: changed.setGroupVolume,
      b: null,
    });
    expect((await clock.until(run('mutation { applyScene(scene: "Cafe") { id } }'))).applyScene).toEqual(
      changed.accented,
    );
    await run('mutation { saveScene(name: "Cafe", players: ["Patio"]) { id } }');
    expect((await run("{ scenes { id } }")).scenes).toHaveLength(2);
  });
});
