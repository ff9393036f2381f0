import { describe, expect, it } from "vitest";
import { refusalOf } from "../../../src/heos/protocol/errors.ts";
import { parseFrame } from "../../../src/heos/protocol/frames.ts";

function refusal(message: string, command = "browse/browse") {
  const frame = parseFrame(JSON.stringify({ heos: { command, result: "fail", message } }));
  if (!frame) throw new Error("Not a frame");
  return refusalOf(command, frame);
}

describe("a refusal", () => {
  it.each([
    [1, "UNSUPPORTED"],
    [2, "NOT_FOUND"],
    [3, "HEOS_ERROR"],
    [4, "HEOS_ERROR"],
    [5, "HEOS_ERROR"],
    [6, "INVALID_CREDENTIALS"],
    [7, "HEOS_ERROR"],
    [8, "SIGNED_OUT"],
    [9, "BAD_INPUT"],
    [10, "INVALID_CREDENTIALS"],
    [11, "HEOS_ERROR"],
    [12, "HEOS_ERROR"],
    [13, "BUSY"],
    [14, "UNSUPPORTED"],
    [15, "UNSUPPORTED"],
    [16, "BUSY"],
    [17, "LIMIT_EXCEEDED"],
    [-2001, "HEOS_ERROR"],
  ])("with error %i is %s, in words of our own", (heosErrorId, code) => {
    const { extensions, message } = refusal(`eid=${heosErrorId}&text=Their words`);
    expect(extensions).toEqual({ code, heosErrorId, heosCommand: "browse/browse" });
    expect(message).not.toContain("browse/");
    expect(message).not.toContain("Their words");
  });

  it.each([
    [-9, "HEOS_ERROR"],
    [-1056, "SIGNED_OUT"],
    [-1061, "HEOS_ERROR"],
    [-1063, "SIGNED_OUT"],
    [-1201, "HEOS_ERROR"],
    [-1232, "HEOS_ERROR"],
    [-1239, "HEOS_ERROR"],
    [-519, "HEOS_ERROR"],
  ])("with system error %i is %s", (systemErrorNumber, code) => {
    const { extensions } = refusal(`eid=12&text=System error&syserrno=${systemErrorNumber}`);
    expect(extensions).toEqual({ code, heosErrorId: 12, systemErrorNumber, heosCommand: "browse/browse" });
  });

  it("with an unknown id quotes the speaker, unless a password could be in it", () => {
    expect(refusal("eid=99&text=Novel")).toMatchObject({
      code: "HEOS_ERROR",
      message: expect.stringContaining("Novel"),
    });
    expect(refusal("eid=99&text=Bad hunter2&pw=hunter2", "system/sign_in").message).not.toContain("hunter2");
  });

  it("of a sign-in by an unknown user means wrong credentials", () => {
    expect(refusal("eid=12&syserrno=-1056", "system/sign_in").code).toBe("INVALID_CREDENTIALS");
  });
});
