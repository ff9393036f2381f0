import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LineSplitter, MAX_FRAME_BYTES } from "../../../src/heos/protocol/line-splitter.ts";

const SEEDED = { seed: 1255, numRuns: 500 };
const cuts = fc.array(fc.nat(), { maxLength: 40, size: "max" });

function splitAt(bytes: Buffer, places: readonly number[]): string[] {
  const ends = [...places.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  const splitter = new LineSplitter();
  return ends.flatMap((end, index) => splitter.push(bytes.subarray(ends[index - 1] ?? 0, end)));
}

describe("the byte stream", () => {
  it("gives the same lines wherever it is cut, and holds back an unfinished one", () => {
    const line = fc
      .string({ unit: fc.constantFrom("a", "é", "曲", "🎵", "\r", "\n", "{") })
      .filter((text) => !text.includes("\r\n"));
    fc.assert(
      fc.property(fc.array(line), line, cuts, (lines, unfinished, places) => {
        const bytes = Buffer.from(lines.map((text) => `${text}\r\n`).join("") + unfinished);
        expect(splitAt(bytes, places)).toEqual(lines);
      }),
      SEEDED,
    );
  });

  it("is cut the same way when it is not UTF-8", () => {
    const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(13, 10)), { maxLength: 200, size: "max" });
    fc.assert(
      fc.property(bytes, cuts, (values, places) => {
        const stream = Buffer.from(values);
        expect(splitAt(stream, places)).toEqual(stream.toString().split("\r\n").slice(0, -1));
      }),
      SEEDED,
    );
  });

  it("is given up on when one line passes the limit, but not when many lines do", () => {
    const splitter = new LineSplitter();
    const half = Buffer.alloc(MAX_FRAME_BYTES / 2, "x");
    for (let line = 0; line < 4; line++) {
      splitter.push(half);
      expect(splitter.push(Buffer.from("\r\n"))).toHaveLength(1);
    }
    expect(splitter.overflowed).toBe(false);
    for (let part = 0; part < 3; part++) splitter.push(half);
    expect([splitter.overflowed, splitter.push(Buffer.from("\r\n"))]).toEqual([true, []]);
  });
});
