import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { browse } from "../../../src/heos/protocol/commands/browse.ts";
import { saveQueue } from "../../../src/heos/protocol/commands/queue.ts";
import { signIn } from "../../../src/heos/protocol/commands/system.ts";
import { escapeText, unescapeText, verbatim } from "../../../src/heos/protocol/escaping.ts";
import { Command as ReceivedCommand } from "../../../src/simulator/wire/command.ts";

const SEEDED = { seed: 1255, numRuns: 500 };
const piece = fc.oneof(
  fc.constantFrom("&", "=", "%", "%26", "%3D", "%3d", "%25", "%20", "25", "26", "+", " ", "?", ",", "é", "曲", "🎵"),
  fc.stringMatching(/^[a-z]{1,3}$/),
);
const text = fc.string({ unit: piece, minLength: 1, maxLength: 20 });

describe("escaping", () => {
  it("is undone by unescaping", () => {
    fc.assert(
      fc.property(text, (original) => unescapeText(escapeText(original)) === original),
      SEEDED,
    );
  });

  it("touches three characters and no other", () => {
    expect(escapeText("a&b=c%d +,/:?é!$")).toBe("a%26b%3Dc%25d +,/:?é!$");
    expect(unescapeText("%2526 %20 + %3d")).toBe("%26 %20 + =");
  });
});

describe("a command", () => {
  it("carries any text to the simulator's own parser, as one argument", () => {
    fc.assert(
      fc.property(text, (name) => {
        const received = new ReceivedCommand(saveQueue(-7, name).line);
        expect([Object.keys(received.args), received.text("name")]).toEqual([["pid", "name"], name]);
      }),
      SEEDED,
    );
  });

  it("sends a speaker's own id back byte for byte", () => {
    fc.assert(
      fc.property(
        text.map(escapeText),
        (cid) => new ReceivedCommand(browse(1, verbatim(cid), 0).line).args.cid === cid,
      ),
      SEEDED,
    );
  });

  it("prints the same whatever its password", () => {
    fc.assert(
      fc.property(text, (password) => signIn("me", password).printed === "heos://system/sign_in?un=me&pw=***"),
      SEEDED,
    );
  });

  it("is one line that a speaker survives, or is refused as bad input", () => {
    const anyText = fc.string({ unit: fc.oneof(piece, fc.string({ unit: "binary" })), maxLength: 60, size: "max" });
    const withBreak = fc.tuple(text, fc.constantFrom("\r", "\n", "\0"), text).map((parts) => parts.join(""));
    const outcomeOf = (name: string) => {
      try {
        const { line } = saveQueue(1, name);
        return !/[\r\n\0]/.test(line) && Buffer.byteLength(`${line}\r\n`) < 512 ? "safe" : "harmful";
      } catch (error) {
        return (error as { code?: string }).code;
      }
    };
    const outcomes = fc.sample(fc.oneof(anyText, withBreak), SEEDED).map(outcomeOf);
    expect(new Set(outcomes)).toEqual(new Set(["safe", "BAD_INPUT"]));
  });
});
