import { readFileSync } from "node:fs";
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from "graphql";
import { describe, expect, it } from "vitest";
import { printSdl } from "../../src/schema/schema.ts";

// At each release, copy schema.graphql over released.graphql.
const released = buildSchema(readFileSync(new URL("released.graphql", import.meta.url), "utf8"));

/** What would stop an operation that was written for the released schema, or change its meaning. */
function breaksIn(sdl: string) {
  const schema = buildSchema(sdl);
  const newDefaults = findDangerousChanges(released, schema).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  return [...findBreakingChanges(released, schema), ...newDefaults].map(({ description }) => description);
}

describe("the released schema", () => {
  it("is not broken by the present one", () => {
    expect(breaksIn(printSdl())).toEqual([]);
  });

  it.each([
    ["a renamed field", "  playNext(", "  skip(", /playNext was removed/],
    ["a field that may now be null", "hasNextPage: Boolean!", "hasNextPage: Boolean", /hasNextPage changed type/],
    ["another default", "QueueMode! = NOW", "QueueMode! = LAST", /changed defaultValue/],
  ])("would be broken by %s", (_, before, after, reason) => {
    expect(breaksIn(printSdl().replace(before, after))).toEqual([expect.stringMatching(reason)]);
  });
});
