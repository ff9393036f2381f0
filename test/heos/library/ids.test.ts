import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Failure } from "../../../src/errors/failure.ts";
import { bareItem, decodeItemId, encodeMediaId, locationOf } from "../../../src/heos/library/media.ts";
import { addToQueue } from "../../../src/heos/protocol/commands/play.ts";
import { verbatim } from "../../../src/heos/protocol/escaping.ts";
import { pageRequestOf } from "../../../src/schema/pagination.ts";

const SEEDED = { seed: 1255, numRuns: 2000 };
const nasty = fc.string({ unit: fc.constantFrom("a", "&", "=", "%", "\r", "\n", "\0", "夜", "aid", '"', "\\") });
const part = fc.oneof(
  nasty,
  fc.stringMatching(/^[a&=%]{1,8}$/),
  fc.integer(),
  fc.double(),
  fc.jsonValue({ maxDepth: 2 }),
);
const forged = fc
  .tuple(
    fc.constantFrom("Track", "Container", "Station", "AudioInput", "Cursor", "Player", "__proto__"),
    fc.oneof(fc.integer(), part),
    fc.array(part, { maxLength: 6 }),
  )
  .map(([type, first, rest]) => Buffer.from(JSON.stringify([type, first, ...rest])).toString("base64url"));
const anyId = fc.oneof(
  forged,
  fc.string({ unit: "binary" }),
  fc.tuple(forged, fc.nat(60)).map(([id, length]) => id.slice(0, length)),
);

/** Gives null where `decode` refuses its input properly, and lets any other error through. */
function unlessRefused<T>(decode: () => T) {
  try {
    return decode();
  } catch (error) {
    if (error instanceof Failure && error.code === "BAD_INPUT") return null;
    throw error;
  }
}

describe("a media id", () => {
  it("brings back any key, name and place, byte for byte", () => {
    const text = fc
      .string({ unit: "grapheme", minLength: 1 })
      .filter((each) => !/[\r\n\0]/.test(each))
      .map(verbatim);
    const type = fc.constantFrom("Track", "Station", "AudioInput" as const);
    fc.assert(
      fc.property(type, fc.integer(), fc.option(text), text, fc.option(text), (type, sid, cid, key, name) => {
        const item = bareItem(type, { sid, cid }, key, name);
        expect(encodeMediaId(item)).toMatch(/^[\w-]+$/);
        expect(decodeItemId(encodeMediaId(item), "media")).toEqual(item);
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });

  it("is refused, or gives one harmless command and no image, however it was forged", () => {
    let commands = 0;
    fc.assert(
      fc.property(anyId, (id) => {
        const item = unlessRefused(() => decodeItemId(id, "media"));
        const command = item && unlessRefused(() => addToQueue(1, locationOf(item), "LAST"));
        if (!command) return;
        commands++;
        expect(item?.imageUrl).toBeNull();
        expect(command.line).toMatch(
          /^heos:\/\/browse\/add_to_queue\?pid=1&sid=-?\d+(&cid=[^&\r\n\0]+)?(&mid=[^&\r\n\0]+)?&aid=3$/,
        );
      }),
      SEEDED,
    );
    expect(commands).toBeGreaterThan(10);
  });
});

describe("a cursor", () => {
  it("is refused, or gives a sane offset, however it was forged", () => {
    let offsets = 0;
    fc.assert(
      fc.property(anyId, (after) => {
        const window = unlessRefused(() => pageRequestOf({ after }));
        if (!window) return;
        offsets++;
        expect(Number.isInteger(window.offset) && window.offset > 0 && window.offset <= 100_000_000).toBe(true);
      }),
      SEEDED,
    );
    expect(offsets).toBeGreaterThan(0);
  });
});
