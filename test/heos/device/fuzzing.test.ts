import fc from "fast-check";
import { expect, it } from "vitest";
import { Failure } from "../../../src/errors/failure.ts";
import { type DeviceReply, type DeviceRequest, sendHttp } from "../../../src/heos/device/http.ts";
import { ReceiverClient } from "../../../src/heos/device/receiver/receiver-client.ts";
import { readBond } from "../../../src/heos/device/upnp/bond.ts";
import { readPower } from "../../../src/heos/device/upnp/power.ts";
import { LEVEL_NAMES, readSettings } from "../../../src/heos/device/upnp/settings.ts";
import { readPosition, readTrackDetails } from "../../../src/heos/device/upnp/track.ts";
import { UpnpClient } from "../../../src/heos/device/upnp/upnp-client.ts";
import { SERVICE_CREDENTIAL } from "../../../src/simulator/device/services/av-transport.ts";
import { MIXED_MODELS } from "../../../src/simulator/device-models.ts";
import { startSpeakers } from "../../support/house.ts";

const TRAPS =
  `< > & " </a> <a> <![CDATA[ ]]> <!-- &#0; &#xD800; &#x110000; &lt; &amp;lt; \u0000 \ud800 -1 0 1e999 NaN 4294967296
  0.5 99 __proto__ constructor <__proto__/> <toString>1</toString> <?x <!DOCTYPE //127.0.0.1/ ${SERVICE_CREDENTIAL}?auth=`.split(
    /[ \n]+/,
  );
const position = fc.noBias(fc.integer({ min: 0, max: 100_000 }));
const trap = fc.oneof(fc.constantFrom("", ...TRAPS), fc.string());
const nth = (pattern: RegExp, body: string, at: number) => {
  const matches = [...body.matchAll(pattern)];
  return matches[at % matches.length];
};
const splice = (body: string, at: number, length: number, text: string) =>
  body.slice(0, at) + text + body.slice(at + length);
const replacing = (pattern: RegExp) =>
  fc.tuple(position, trap).map(([at, text]) => (body: string) => {
    const match = nth(pattern, body, at);
    return match ? splice(body, match.index, match[0].length, text) : body;
  });
/** Random bytes would rarely get past the XML parser, so most damage is to one value or one element. */
const damage = fc.oneof(
  position.map((at) => (body: string) => body.slice(0, at % (body.length + 1))),
  fc.tuple(position, fc.nat(30), trap).map(
    ([at, length, text]) =>
      (body: string) =>
        splice(body, at % (body.length + 1), length, text),
  ),
  replacing(/(?<=>|&gt;|&quot;)[\w .:,/-]+(?=<|&)/g),
  replacing(/(?<=>|&gt;|&quot;)[\d.-]+(?=<|&)/g),
  replacing(/<(\w+)>[^<]*<\/\1>/g),
);

it("reads damaged replies as plausible values or as a clear failure", async () => {
  const { simulator, clock } = await startSpeakers({ models: MIXED_MODELS });
  simulator.bond(["Kitchen", "Dining Room"]);
  const replies = new Map<string, DeviceReply>();
  const replyTo = async (request: DeviceRequest) => {
    const key = JSON.stringify(request);
    const reply = replies.get(key) ?? (await sendHttp("127.0.0.1", request, clock, new AbortController().signal));
    replies.set(key, reply);
    return reply;
  };
  const isInt = (value: number | null | undefined) =>
    value == null || (Number.isInteger(value) && Math.abs(value) < 2 ** 31);
  const readers = {
    power: async (upnp: UpnpClient) => [true, false, null].includes(await readPower(upnp)),
    bond: async (upnp: UpnpClient) => (await readBond(upnp)).memberIds.every((id) => id !== ""),
    position: async (upnp: UpnpClient) => Object.values(await readPosition(upnp)).every((ms) => ms === null || ms >= 0),
    async track(upnp: UpnpClient) {
      const { codec, ...numbers } = (await readTrackDetails(upnp)).format ?? { codec: null };
      return !codec?.includes(SERVICE_CREDENTIAL) && Object.values(numbers).every(isInt);
    },
    async settings(upnp: UpnpClient) {
      const settings = await readSettings(upnp);
      const levels = LEVEL_NAMES.flatMap((name) => settings[name] ?? []);
      return levels.every(({ value, min, max }) => [value, min, max].every(isInt) && min <= value && value <= max);
    },
    async zones(_: UpnpClient, receiver: ReceiverClient) {
      return (await receiver.readZones()).every(
        ({ volumeDb, maxVolumeDb, inputs }) =>
          [volumeDb, maxVolumeDb].every((db) => db === null || (db >= -80 && db <= 18)) &&
          inputs.every(({ code, name }) => /^[\w /.-]+$/.test(code) && name !== "" && name.isWellFormed()),
      );
    },
  };
  const cases = fc.constantFrom<[string, keyof typeof readers]>(
    ["Living Room", "zones"],
    ["Living Room", "power"],
    ["Patio", "settings"],
    ["Bedroom", "settings"],
    ["Kitchen", "track"],
    ["Bedroom", "track"],
    ["Kitchen", "position"],
    ["Kitchen", "bond"],
  );
  const outcomes = { read: 0, failed: 0 };
  const plans = fc.array(fc.option(damage, { freq: 2 }), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(fc.noBias(cases), fc.noBias(plans), async ([room, reader], plan) => {
    const device = simulator.device(room);
    let turn = 0;
    const send = async (request: DeviceRequest) => {
      expect(request.path).toMatch(/^\/[!-~]*$/);
      const { status, body } = await replyTo(request);
      return { status, body: plan[turn++]?.(body) ?? body };
    };
    // The receiver's port is not taken from the damaged description, which could name somebody else's.
    const receiver = new ReceiverClient(send, async () => device.receiver.port, clock);
    const outcome = await readers[reader](new UpnpClient(send, device.upnp.port, clock), receiver).catch(
      (error) => error,
    );
    outcomes[outcome === true ? "read" : "failed"]++;
    if (outcome === true) return;
    expect(outcome).toBeInstanceOf(Failure);
    expect(outcome.message).toMatch(/^The device('s reply| refused| does not offer) [\w ,.()-]+$/);
    expect(outcome.message).not.toContain(SERVICE_CREDENTIAL);
  });
  await fc.assert(property, { seed: 60_006, numRuns: Number(process.env.RUNS ?? 500) });
  expect(Math.min(outcomes.read, outcomes.failed)).toBeGreaterThan(100);
});
