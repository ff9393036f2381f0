import fc from "fast-check";
import { expect } from "vitest";
import { speakerText } from "../../src/heos/protocol/escaping.ts";

/** A personal detail in the form in which it is sent, and the parts of it that must not be found. */
export interface Detail {
  readonly value: string | number;
  readonly traces: readonly string[];
}

const word = fc.oneof(
  fc.stringMatching(/^[A-Z][a-z]{6,10}$/),
  fc.stringMatching(/^[A-Z]{3}[0-9]{7,11}$/),
  fc.constantFrom("Müllerstraße", "Александра", "山田太郎の部屋", "🦄🌈🎂", "Amazonia", "Playlister", "!$*^~<>!"),
);
const digits = fc.integer({ min: 100_000_000, max: 2_000_000_000 });
const byte = fc.integer({ min: 1, max: 254 });
const lanAddress = fc.tuple(fc.constantFrom("192.168", "10.44", "172.20"), byte, byte).map((parts) => parts.join("."));
const percentEncoded = (text: string) => Buffer.from(text).toString("hex").replace(/../g, "%$&");

/** Details alone, and hidden beside whatever a recording is allowed to keep. */
const FORMS: readonly ((a: string, b: string, address: string) => string)[] = [
  (a) => a,
  (a, b) => `${a}'s ${b} %26 more`,
  (a, b) => `${a}@${b}.org`,
  (a, b, address) => `http://${a}:${b}@${address}:8200/${a}/cover.jpg?token=${b}&key=${a}`,
  (a, b) => `https://${a}.example/${percentEncoded(b)}/${speakerText(percentEncoded(a))}.png`,
  (a, b) => `${a}://${b}/x`,
  (a, _, address) => `${a} at ${address}`,
  (_a, _b, address) => address,
  (a) => `inputs/${a}`,
  (a, b) => `spotify:track:${a}:${b}`,
  (a) => `SEARCHED_TRACKS-${a}`,
  (a) => `HEOS 1 ${a}`,
  (a) => `Quick Select 1 ${a}`,
  (a) => `Could Not Download ${a}`,
  (a) => `event/player_${a}_changed`,
  (a) => `command under process ${a}`,
  (a, b) => `on\n${a}\u001b[31m ${b}`,
];

export const detail: fc.Arbitrary<Detail> = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.tuple(fc.constantFrom(...FORMS), word, word, lanAddress).map(([form, a, b, address]) => ({
      value: form(a, b, address),
      traces: [a, b, address, percentEncoded(a), percentEncoded(b), speakerText(percentEncoded(a))],
    })),
  },
  digits.chain((number) =>
    fc
      .constantFrom(number, -number, `${number}`, `s${number}`, `3.40.${number}`, 51 + number / 1e10)
      .map((value) => ({ value, traces: [`${number}`.slice(0, 8)] })),
  ),
  fc.constant({ value: "2001:db8:85a3::8a2e:370:7334", traces: ["85a3::8a2e", "370:7334"] }),
);

export function expectNoTrace(file: string, details: readonly Detail[]) {
  const text = file.toLowerCase();
  expect(details.flatMap(({ traces }) => traces).filter((trace) => text.includes(trace.toLowerCase()))).toEqual([]);
  expect(file.match(/\b(?!127\.)\d{1,3}(\.\d{1,3}){3}\b(?<!127\.[\d.]+)/g)).toBeNull();
}
