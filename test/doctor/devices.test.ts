import { describe, expect, it } from "vitest";
import type { HttpReply } from "../../src/simulator/device/http-port.ts";
import { MIXED_MODELS } from "../../src/simulator/device-models.ts";
import { startServer, startSpeakers } from "../support/house.ts";
import { editPayload, record, replay, runDoctor } from "./support.ts";

async function startDemo() {
  const { clock, simulator } = await startSpeakers({ models: MIXED_MODELS });
  /** Changes the text of every reply on a room's two ports. */
  const edit = (room: string, from: RegExp | string, to: string) => {
    const { upnp, receiver } = simulator.device(room);
    upnp.override = (_, usual) => {
      const { status, body } = usual() as HttpReply;
      return { status, body: body.replace(from, to) };
    };
    receiver.override = upnp.override;
  };
  return { clock, simulator, edit, examine: (address = simulator.address) => runDoctor(clock, [address]) };
}

describe("the doctor, on the UPnP and receiver ports", () => {
  it("says what each device offers, and only reads", async () => {
    const { simulator, examine } = await startDemo();
    simulator.bond(["Kitchen", "Dining Room"]);
    simulator.standBy("Patio");
    const { section } = await examine();
    expect(section("Beyond the CLI")).toEqual([
      "Living Room  power (on), seeking, bass, treble, balance, subwoofer, soundMode, 2 zones",
      "Kitchen      seeking, bass, treble, statusLight, in a bonded set of 2",
      "Dining Room  seeking, bass, treble, statusLight, in a bonded set of 2",
      "Bedroom      seeking, bass, treble",
      "Office       seeking, bass, treble, statusLight",
      "Patio        power (in standby), seeking, bass, treble, balance, subwoofer, dialogue, statusLight, nightMode, soundMode",
    ]);
    const names = simulator.players.flatMap(({ name }) => simulator.device(name).requestNames);
    expect(names.filter((name) => !/^(X_)?Get(?!Configuration)|\.xml$/.test(name))).toEqual([]);
  });

  it("waits once for all silent ports, names them, and says that the server can work", async () => {
    const { simulator, clock, examine } = await startDemo();
    for (const room of ["Kitchen", "Office"]) simulator.device(room).upnp.override = () => "silence";
    simulator.device("Living Room").receiver.close();
    const startedAt = clock.monotonic();
    const { section, report } = await examine();
    expect(section("Failed reads").map((line) => line.replace(/\d{4,}/, "N"))).toEqual([
      "Deviceinfo.xml: port N accepts no connection [Living Room]",
      "the UPnP description: port N did not answer [Kitchen]",
      "the UPnP description: port N did not answer [Office]",
    ]);
    expect(clock.monotonic() - startedAt).toBeLessThan(2 * 3000);
    expect(report).toContain("The server can work here.");
  });

  it("does not ask a player that has no address of its own", async () => {
    const { simulator, examine } = await startDemo();
    editPayload(simulator, "player/get_players", { ip: "" });
    expect((await examine()).section("Beyond the CLI")[0]).toMatch(/^Living Room +not asked/);
    expect(simulator.device("Living Room").requestNames).toEqual([]);
  });

  it("lists refusals, damaged replies and implausible values, and the same again from the recording", async () => {
    const { simulator, clock, edit, examine } = await startDemo();
    edit("Living Room", "<volume>-45.0", "<volume>loud");
    edit("Patio", "<devicePower>ON", "<devicePower>DOZING");
    edit("Kitchen", "Bass val=&quot;5", "Bass val=&quot;55");
    edit("Dining Room", "&lt;/LEDConfig&gt;", "");
    simulator.device("Office").upnp.override = ({ name }, usual) =>
      name === "GetGroupUUID" ? { status: 500, body: "<errorCode>501</errorCode>" } : usual();
    const first = await examine();
    expect(first.section("Failed reads")).toEqual(["GroupControl GetGroupUUID: refused (UPnP error 501) [Office]"]);
    expect(first.section("Not understood")).toEqual([
      "zones.volumeDb: the value is missing or implausible [Living Room]",
      "settings.bass: the value is missing or implausible [Kitchen]",
      "ACT GetLEDConfig: the device's reply is not well-formed XML, or is nested too deeply [Dining Room]",
      "poweredOn: the device's reply names no known power state [Patio]",
    ]);

    const second = await examine((await replay(clock, record(first.transcript))).address);
    const withoutNames = (lines: string[]) => lines.map((line) => line.replace(/ \[.*/, ""));
    for (const title of ["Failed reads", "Not understood"])
      expect(withoutNames(second.section(title))).toEqual(withoutNames(first.section(title)));
  });
});

describe("a replay of those ports", () => {
  it("refuses every change, and sends the server to no port that the file names", async () => {
    const { simulator, clock, examine } = await startDemo();
    const recording = record((await examine()).transcript);
    const { receiver } = simulator.device("Living Room");
    expect(JSON.stringify(recording)).toContain(`X_WebAPIPort>${receiver.port}<`);
    receiver.requests.length = 0;
    const { server, run, send } = await startServer(clock, { speakers: [(await replay(clock, recording)).address] });
    await clock.until(server.ready);
    const { players } = await clock.until(run("{ players { id zones { muted } } }"));
    const { id } = players.find(({ zones }) => zones.length === 2);
    for (const field of [
      `setPower(player: "${id}", on: false)`,
      `updateZone(player: "${id}", changes: { muted: true })`,
    ]) {
      const { errors } = await clock.until(send(`mutation { ${field} { id } }`));
      expect(errors?.[0]).toMatchObject({
        message: "The device refused the request.",
        extensions: { heosCommand: expect.any(String), deviceError: "HTTP 501" },
      });
    }
    expect(receiver.requests).toEqual([]);
  });
});
