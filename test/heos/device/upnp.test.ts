import { describe, expect, it } from "vitest";
import type { HttpReply } from "../../../src/simulator/device/http-port.ts";
import { clientFor } from "../../support/client.ts";
import { startDevices } from "./support.ts";

const LEVELS = ["bass", "treble", "balance", "subwoofer", "dialogue", "statusLight"];
const SETTINGS = `settings { ${LEVELS.map((name) => `${name} { value min max }`).join(" ")} nightMode soundMode soundModes }`;
const level = (value: number, max: number) => ({ value, min: 0, max });

describe("power", () => {
  it("is switched where a device has a standby, and null elsewhere", async () => {
    const { mutate, read, simulator, writes } = await startDevices();
    for (const room of ["Living Room", "Patio"]) {
      for (const on of [false, true]) {
        const switched = await mutate(`setPower(player: "${room}", on: ${on}) { poweredOn }`);
        expect(switched).toMatchObject({ result: { poweredOn: on }, codes: [] });
        expect(simulator.player(room).power.isInStandby).toBe(!on);
      }
    }
    for (const room of ["Kitchen", "Bedroom"]) {
      expect(await read(room, "poweredOn")).toEqual({ poweredOn: null });
      expect((await mutate(`setPower(player: "${room}", on: false) { id }`)).codes).toEqual(["UNSUPPORTED"]);
      expect(writes(room)).toEqual([]);
    }
  });

  it("gives the present state beside an error when the device accepts the command and does nothing", async () => {
    const { mutate, simulator } = await startDevices();
    simulator.device("Patio").upnp.override = ({ name }, usual) =>
      name === "SetDevicePowerState"
        ? { status: 200, body: "<Envelope><Body><SetDevicePowerStateResponse/></Body></Envelope>" }
        : usual();
    expect(await mutate('setPower(player: "Patio", on: false) { poweredOn }')).toMatchObject({
      result: { poweredOn: true },
      codes: ["TIMEOUT"],
    });
  });
});

describe("settings", () => {
  it("are those that each model declares, with its own ranges", async () => {
    const { read } = await startDevices();
    const none = { balance: null, subwoofer: null, dialogue: null, nightMode: null, soundMode: null, soundModes: [] };
    const tone = { bass: level(5, 10), treble: level(5, 10) };
    expect((await read("Bedroom", SETTINGS)).settings).toEqual({ ...none, ...tone, statusLight: null });
    expect((await read("Kitchen", SETTINGS)).settings).toEqual({ ...none, ...tone, statusLight: level(100, 100) });
    expect((await read("Patio", SETTINGS)).settings).toMatchObject({
      balance: level(20, 40),
      dialogue: level(0, 3),
      nightMode: false,
    });
    expect((await read("Living Room", SETTINGS)).settings).toMatchObject({
      balance: level(50, 100),
      soundModes: ["STEREO", "DIRECT", "MULTI_CH_STEREO", "VIRTUAL"],
    });
  });

  it("change, and leave the omitted ones alone", async () => {
    const { mutate, simulator } = await startDevices();
    const changes =
      'bass: 8, treble: null, balance: 40, subwoofer: 0, dialogue: 2, statusLight: 30, nightMode: true, soundMode: "direct"';
    const { result, codes } = await mutate(`updateSettings(player: "Patio", settings: { ${changes} }) { ${SETTINGS} }`);
    expect(codes).toEqual([]);
    expect(LEVELS.map((name) => result.settings[name].value)).toEqual([8, 5, 40, 0, 2, 30]);
    expect(simulator.device("Patio").state).toMatchObject({
      tones: { Bass: 8, Treble: 5, Balance: 40, Subwoofer: 0 },
      lights: { NETWORK: 30, TOUCH: 100 },
      dialogue: 2,
      nightMode: 1,
      soundMode: "DIRECT",
    });
    const old = await mutate(
      'updateSettings(player: "Bedroom", settings: { treble: 1 }) { settings { treble { value } } }',
    );
    expect(old.result.settings.treble.value).toBe(1);
  });

  it("send nothing if one of them is wrong", async () => {
    const { mutate, writes } = await startDevices();
    for (const [room, change, code, message] of [
      ["Patio", "balance: 41", "BAD_INPUT", "from 0 to 40"],
      ["Patio", "treble: -1", "BAD_INPUT", "from 0 to 10"],
      ["Patio", "dialogue: 4", "BAD_INPUT", "from 0 to 3"],
      ["Patio", 'soundMode: "</soundMode>"', "BAD_INPUT", '"VIRTUAL"'],
      ["Kitchen", "nightMode: true", "UNSUPPORTED", "no nightMode"],
      ["Bedroom", "statusLight: 1", "UNSUPPORTED", "no statusLight"],
    ] as const) {
      expect(await mutate(`updateSettings(player: "${room}", settings: { bass: 1, ${change} }) { id }`)).toMatchObject({
        codes: [code],
        message: expect.stringContaining(message),
      });
      expect(writes(room)).toEqual([]);
    }
  });

  it("lose only what a damaged reply held, or what cannot be meant", async () => {
    const { read, mutate, simulator } = await startDevices();
    const { upnp, state } = simulator.device("Patio");
    state.dialogue = 5;
    upnp.override = ({ name }, usual) =>
      /GetCurrentState|GetLEDConfig/.test(name) ? { status: 200, body: "<s:Envelope><s:Bo" } : usual();
    expect((await read("Patio", SETTINGS)).settings).toMatchObject({
      bass: level(5, 10),
      statusLight: null,
      dialogue: null,
      nightMode: false,
    });
    expect((await mutate('updateSettings(player: "Patio", settings: { dialogue: 1 }) { id }')).codes).toEqual([]);
  });
});

describe("seeking", () => {
  const TRACK = "nowPlaying { seekable format { codec sampleRateHz bitDepth bitsPerSecond } }";

  it("is offered for a track and not for radio, and each has its format", async () => {
    const { read } = await startDevices();
    const track = { seekable: true, format: { codec: "FLAC", sampleRateHz: 96000, bitDepth: 24, bitsPerSecond: null } };
    for (const room of ["Kitchen", "Dining Room", "Bedroom"])
      expect((await read(room, TRACK)).nowPlaying).toEqual(track);
    expect((await read("Office", TRACK)).nowPlaying).toEqual({
      seekable: false,
      format: { codec: "AAC", sampleRateHz: 44100, bitDepth: null, bitsPerSecond: 128000 },
    });
  });

  it("goes to a group's leader, and shows at once, also in a pause", async () => {
    const { mutate, simulator, writes } = await startDevices();
    for (const room of ["Dining Room", "Bedroom"]) {
      const { result, codes } = await mutate(
        `seek(player: "${room}", positionMs: 90500) { nowPlaying { progress { positionMs } } }`,
      );
      expect({ codes, ...result.nowPlaying.progress }).toEqual({ codes: [], positionMs: 90_000 });
      expect(simulator.player(room).positionMs).toBe(90_000);
    }
    expect([writes("Kitchen"), writes("Dining Room")]).toEqual([["Seek"], []]);
  });

  it.each(["play", "stop"])("gives an error when the device accepts it and stays put (state: %s)", async (state) => {
    const { mutate, simulator, outside, clock } = await startDevices();
    outside("player/set_play_state", "Kitchen", `state=${state}`);
    await clock.settle();
    simulator.device("Kitchen").upnp.override = ({ name }, usual) => {
      if (name === "Seek") return { status: 200, body: "<Envelope><Body><SeekResponse/></Body></Envelope>" };
      return { status: 200, body: (usual() as HttpReply).body.replace("Play,Stop", "Play,Seek,Stop") };
    };
    expect((await mutate('seek(player: "Kitchen", positionMs: 90000) { id }')).codes).toEqual(["TIMEOUT"]);
  });

  it("leaves out the numbers of a format that no audio has", async () => {
    const { read, simulator } = await startDevices();
    simulator.device("Kitchen").upnp.override = (_, usual) => ({
      status: 200,
      body: (usual() as HttpReply).body.replace(";96000&", ";1&").replace(";24&", ";65535&"),
    });
    const { format } = (await read("Kitchen", TRACK)).nowPlaying;
    expect(format).toEqual({ codec: "FLAC", sampleRateHz: null, bitDepth: null, bitsPerSecond: null });
  });

  it("is not sent for radio, or for a position outside the track", async () => {
    const { mutate, writes } = await startDevices();
    expect((await mutate('seek(player: "Office", positionMs: 0) { id }')).codes).toEqual(["UNSUPPORTED"]);
    for (const ms of [-1, 3_600_000]) {
      expect((await mutate(`seek(player: "Kitchen", positionMs: ${ms}) { id }`)).codes).toEqual(["BAD_INPUT"]);
    }
    expect([...writes("Office"), ...writes("Kitchen")]).toEqual([]);
  });
});

describe("renaming", () => {
  const rename = (room: string, name: string) =>
    `renamePlayer(player: "${room}", name: ${JSON.stringify(name)}) { id name }`;

  it("keeps the id and the text, on new firmware and on old", async () => {
    const { mutate, read, simulator } = await startDevices();
    for (const room of ["Kitchen", "Bedroom"]) {
      const name = `</friendlyName> &amp; "Zoë's" ${room}`;
      const { id } = await read(room, "id");
      expect(await mutate(rename(room, ` ${name} `))).toMatchObject({ result: { id, name }, codes: [] });
      expect(simulator.device(name).state.configuration).toBeNull();
    }
  });

  it("never sends a name that is blank, too long, unprintable or taken", async () => {
    const { mutate, allRequests } = await startDevices();
    for (const name of ["", " \t", "\u200b\u3164", "\u2800", "é".repeat(32), "a\nb", "a\u0001", "OFFICE"]) {
      expect((await mutate(rename("Kitchen", name))).codes, name).toEqual(["BAD_INPUT"]);
    }
    expect(allRequests()).toEqual([]);
  });

  it("gives the configuration token back when the device refuses", async () => {
    const { mutate, simulator } = await startDevices();
    const { upnp, state } = simulator.device("Kitchen");
    upnp.override = ({ name }, usual) =>
      name === "ApplyChanges" ? { status: 500, body: "<errorCode>501</errorCode>" } : usual();
    expect(await mutate(rename("Kitchen", "Galley"))).toMatchObject({
      codes: ["HEOS_ERROR"],
      message: "The device refused the request.",
    });
    expect(state.configuration).toBeNull();
  });

  it("needs the admin scope", async () => {
    const { url } = await startDevices({ server: { token: "admin", controlToken: "control" } });
    const { failure } = clientFor(url, "control");
    expect(await failure(`mutation { ${rename("Kitchen", "Galley")} }`)).toMatchObject({ code: "FORBIDDEN" });
  });
});
