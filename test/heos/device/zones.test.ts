import { describe, expect, it } from "vitest";
import { startDevices } from "./support.ts";

const ZONE = "number poweredOn volumeDb maxVolumeDb muted input { code name } soundMode";

async function startReceiver() {
  const house = await startDevices();
  const device = house.simulator.device("Living Room");
  const update = (zone: number, changes: string) =>
    house.mutate(`updateZone(player: "Living Room", zone: ${zone}, changes: { ${changes} }) { ${ZONE} }`);
  const sent = () => house.writes("Living Room").map((name) => name.split("?")[1]);
  return { ...house, device, update, sent };
}

describe("a receiver's zones", () => {
  it("show their state and the owner's inputs, and are found by id", async () => {
    const { read, run, clock } = await startReceiver();
    const { zones } = await read("Living Room", `zones { id ${ZONE} inputs { code name } }`);
    expect(zones).toMatchObject([
      {
        number: 1,
        poweredOn: true,
        volumeDb: -45,
        maxVolumeDb: -20,
        input: { code: "NET", name: "HEOS Music" },
        soundMode: "Stereo",
      },
      { number: 2, poweredOn: false, volumeDb: -40, maxVolumeDb: -10, input: { code: "SOURCE" }, soundMode: null },
    ]);
    expect(zones[0].inputs).toContainEqual({ code: "MPLAY", name: "Film Box" });
    expect(zones[1].inputs.map(({ code }) => code).join()).toBe("SOURCE,SAT/CBL,BD,GAME,MPLAY,TV,CD,PHONO,NET");
    const found = await clock.until(
      run(`{ node(id: "${zones[1].id}") { ... on ReceiverZone { number player { name } } } }`),
    );
    expect(found.node).toEqual({ number: 2, player: { name: "Living Room" } });
    expect(await read("Patio", "zones { id }")).toEqual({ zones: [] });
  });

  it("change one at a time, going down before a new input and up after it", async () => {
    const { update, sent } = await startReceiver();
    expect(await update(2, 'poweredOn: true, input: "turntable", volumeDb: -50.5')).toMatchObject({
      result: { poweredOn: true, volumeDb: -51, input: { code: "PHONO" } },
      codes: [],
    });
    expect(await update(1, 'volumeDb: -30.2, input: "sat/cbl", soundMode: "pure direct"')).toMatchObject({
      result: { volumeDb: -30.5, input: { code: "SAT/CBL" }, soundMode: "Pure Direct" },
      codes: [],
    });
    expect((await update(1, "muted: true, poweredOn: false")).result).toMatchObject({ muted: true, poweredOn: false });
    expect(sent().join(" ")).toBe("Z2ON 2+-51.0 Z2PHONO SISAT/CBL MSPURE%20DIRECT 1+-30.5 1+MuteOn ZMOFF");
  });

  it("get nothing if one change is wrong", async () => {
    const { update, mutate, sent } = await startReceiver();
    for (const change of ["volumeDb: -19.5", "volumeDb: -81", 'input: "Tuner"', 'input: "98"', 'soundMode: "QUICK1"']) {
      expect((await update(1, `muted: true, ${change}`)).codes, change).toEqual(["BAD_INPUT"]);
    }
    expect((await update(2, 'poweredOn: true, soundMode: "STEREO"')).codes).toEqual(["BAD_INPUT"]);
    expect((await update(2, "volumeDb: -60")).message).toContain("Zone 2 is off");
    expect((await update(3, "poweredOn: true")).codes).toEqual(["NOT_FOUND"]);
    expect((await mutate('updateZone(player: "Patio", changes: { muted: true }) { id }')).codes).toEqual([
      "UNSUPPORTED",
    ]);
    expect(sent()).toEqual([]);
  });

  it("go only down while the player has a volume limit, judged by the volume as it is now", async () => {
    const { update, mutate, read, device, sent } = await startReceiver();
    await mutate('setVolumeLimit(player: "Living Room", level: 50) { id }');
    await update(2, "poweredOn: true");
    await read("Living Room", "zones { volumeDb }");
    const second = device.state.zones?.all[1] ?? expect.unreachable();
    second.volumeDb = -60;
    expect(await update(2, "volumeDb: -50")).toMatchObject({
      codes: ["BAD_INPUT"],
      message: expect.stringContaining("volume limit"),
    });
    expect((await update(1, "volumeDb: -44")).codes).toEqual(["BAD_INPUT"]);
    expect((await update(2, "volumeDb: -61")).result.volumeDb).toBe(-61);
    expect(sent()).toEqual(["Z2ON", "2+-61.0"]);
  });

  it("are not turned up from the lower volume that a limited receiver wakes at", async () => {
    const { update, mutate, simulator, sent } = await startReceiver();
    await mutate('setVolumeLimit(player: "Living Room", level: 50) { id }');
    simulator.player("Living Room").quirks.wakeVolume = 10;
    simulator.standBy("Living Room");
    expect((await update(1, "poweredOn: true, volumeDb: -50")).codes).toEqual(["BAD_INPUT"]);
    expect(sent()).toEqual(["ZMON"]);
  });

  it("come from the status pages where AppCommand fails, and then cannot be turned up", async () => {
    const { update, device } = await startReceiver();
    device.receiver.override = ({ name }, usual) => (name === "AppCommand.xml" ? { status: 403, body: "" } : usual());
    expect((await update(1, "volumeDb: -40")).codes).toEqual(["UNSUPPORTED"]);
    expect((await update(1, "volumeDb: -80")).result).toMatchObject({
      volumeDb: -80,
      maxVolumeDb: null,
      soundMode: null,
    });
  });

  it("give an error for a sound mode that would show by name and does not", async () => {
    const { update, device } = await startReceiver();
    device.receiver.override = ({ name }, usual) => (name.includes("?MS") ? { status: 200, body: "" } : usual());
    expect((await update(1, 'soundMode: "PURE DIRECT"')).codes).toEqual(["TIMEOUT"]);
    expect((await update(1, 'soundMode: "AUTO"')).codes).toEqual([]);
  });

  it("stop at a change that does not show, and say which", async () => {
    const { update, device, sent } = await startReceiver();
    device.receiver.override = ({ name }, usual) => (name.includes("Volume") ? { status: 200, body: "" } : usual());
    expect(await update(1, 'volumeDb: -70, input: "CD"')).toMatchObject({
      result: { volumeDb: -45, input: { code: "NET" } },
      codes: ["TIMEOUT"],
      message: expect.stringContaining("volumeDb"),
    });
    expect(sent()).toEqual(["1+-70.0"]);
  });
});
