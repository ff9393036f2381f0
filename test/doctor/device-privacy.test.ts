import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Transcript } from "../../src/doctor/transcript.ts";
import { Failure } from "../../src/errors/failure.ts";
import { escapeMarkup } from "../../src/simulator/device/markup.ts";
import { WIFI_PASSWORD } from "../../src/simulator/device/services/act.ts";
import { SERVICE_CREDENTIAL } from "../../src/simulator/device/services/av-transport.ts";
import { MIXED_MODELS } from "../../src/simulator/device-models.ts";
import { formatRecording } from "../../src/simulator/replay/format.ts";
import { startSpeakers } from "../support/house.ts";
import { detail, expectNoTrace } from "./details.ts";
import { record, runDoctor, seededAnonymizer } from "./support.ts";

/** Every text and attribute value, also in the documents that are escaped inside a reply. */
const VALUE = /(?<=>|&(?:amp;)*gt;|="|=&(?:amp;)*quot;)[^<>&"\n]+(?=[<"&])/g;

async function examineDemo() {
  const { clock, simulator } = await startSpeakers({ models: MIXED_MODELS });
  simulator.bond(["Kitchen", "Dining Room"]);
  return { simulator, ...(await runDoctor(clock, [simulator.address])) };
}

/** One reply in five forms. `next` gives a detail, which a device may or may not escape. */
function plant(body: string, next: () => string): string[] {
  const inValues = body.replace(VALUE, () => escapeMarkup(next()));
  const inMarkup = body.replace(
    /<\//g,
    () => `<${next()} ${next()}="${next()}" val='${next()}'/><!--${next()}--><![CDATA[${next()}]]><?${next()}?></`,
  );
  const unescaped = body.replace(VALUE, next);
  return [inValues, inMarkup, unescaped, unescaped.slice(0, unescaped.length / 2), `<a>${escapeMarkup(inValues)}</a>`];
}

describe("a recording of the UPnP and receiver ports", () => {
  it("holds no personal detail, in whichever element, attribute, comment, path or inner document it was", async () => {
    const { transcript: original } = await examineDemo();
    const samples = [...new Map(original.deviceExchanges.map((each) => [each.request.name, each])).values()];
    expect(samples.length).toBeGreaterThan(15);
    const property = fc.property(fc.array(detail, { minLength: 1, maxLength: 7 }), fc.nat(), (details, seed) => {
      let planted = 0;
      const next = () => `${details[planted++ % details.length]?.value}`;
      const transcript = new Transcript();
      for (const { outcome, request, ...rest } of samples) {
        const soap = request.soapAction && { soapAction: `${next()}#Get`, body: next() };
        for (const body of plant(outcome instanceof Failure ? "" : outcome.body.slice(0, 3000), next)) {
          const planted = { ...request, ...soap, path: `/${next()}` };
          transcript.addDeviceExchange({ ...rest, request: planted, outcome: { status: 200, body } });
        }
      }
      expectNoTrace(formatRecording(record(transcript, seededAnonymizer(seed))), details);
    });
    fc.assert(property, { seed: 13, numRuns: Number(process.env.RUNS ?? 30) });
  });

  it("holds no name, id or credential of the simulated house, whose report has no credential either", async () => {
    const { transcript, simulator, report } = await examineDemo();
    expect(JSON.stringify(transcript)).toContain(SERVICE_CREDENTIAL);
    const traces = simulator.players.flatMap(({ name, serial }) => [name, serial, simulator.device(name).state.mac]);
    const secrets = [SERVICE_CREDENTIAL, WIFI_PASSWORD, "listener"];
    expectNoTrace(formatRecording(record(transcript)), [
      { value: "", traces: [...traces, ...secrets, "Film Box", "Turntable"] },
    ]);
    expect(report).not.toMatch(new RegExp(secrets.join("|")));
  });

  it.each([
    (secret: string) => `<Mode passPhrase="${secret}">WPA2</Mode>`,
    (secret: string) => `<wirelessProfile><led><name>${secret}</name></led></wirelessProfile>`,
    (secret: string) => `<State val="${escapeMarkup(`<psk><title>${secret}</title></psk>`)}"/>`,
    (secret: string) => `<res>aiosws://127.0.0.1/1?auth=${secret}</res>`,
    (secret: string) => `<dc:title>http://127.0.0.1/1?auth=${secret}</dc:title>`,
    (secret: string) => `<anythingNew>${secret}</anythingNew>`,
    (secret: string) => `<title><Mode passPhrase="${secret}`,
  ])("keeps not even the length or the punctuation of a secret (%#)", (document) => {
    const recorded = ["radio station", "12345678", "@#%+?.-_@#%+?"].map((secret) =>
      seededAnonymizer().xml.document(document(secret)),
    );
    expect(new Set(recorded).size).toBe(1);
  });
});
