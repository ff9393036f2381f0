import fc from "fast-check";
import { expect, it } from "vitest";
import { Failure } from "../../../src/errors/failure.ts";
import { SERVER } from "../../../src/heos/caller.ts";
import { Cache, CacheRegion } from "../../../src/heos/lists/cache.ts";
import { type PagedList, readSlice } from "../../../src/heos/lists/paging.ts";
import { TestClock } from "../../support/clock.ts";

const source = fc.record({
  length: fc.nat(400),
  /** The cap can differ from reply to reply. */
  caps: fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1, maxLength: 4 }),
  ranges: fc.constantFrom("honoured", "ignored", "not taken"),
  knowsCount: fc.boolean(),
  refusesPastEnd: fc.boolean(),
  unreadable: fc.uniqueArray(fc.nat(400), { maxLength: 8 }),
});
const walk = fc.array(fc.record({ first: fc.integer({ min: 1, max: 250 }), cacheLost: fc.boolean() }), {
  minLength: 1,
  maxLength: 6,
});

it("yields each item once and in order, on any walk through pages with any caps", async () => {
  await fc.assert(
    fc.asyncProperty(source, walk, async ({ length, caps, ranges, knowsCount, refusesPastEnd, unreadable }, steps) => {
      const all = Array.from({ length }, (_, index) => (unreadable.includes(index) ? null : index));
      const expected = all.filter((item) => item !== null);
      const count = (knowsCount || ranges === "ignored") && length > 0 ? length : null;
      const starts: number[] = [];
      const list: PagedList<number, number> = {
        region: new CacheRegion(new Cache(new TestClock())),
        name: "list",
        takesRange: ranges !== "not taken",
        present: (item) => item,
        readPage: async (start) => {
          const cap = caps[starts.push(start) % caps.length] ?? 1;
          if (ranges !== "honoured") return { items: all, count, options: [] };
          if (refusesPastEnd && start > 0 && start >= length) throw new Failure("BAD_INPUT", "", { heosErrorId: 9 });
          return { items: all.slice(start, start + cap), count, options: [] };
        },
      };

      const seen: number[] = [];
      for (let step = 0, offset = 0, hasMore = true; hasMore; step++) {
        const { first = 1, cacheLost } = steps[step % steps.length] ?? {};
        if (cacheLost) list.region.clear();
        starts.length = 0;
        const slice = await readSlice(list, { offset, first }, SERVER);
        expect(slice.entries).toHaveLength(Math.min(first, expected.length - seen.length));
        seen.push(...slice.entries.map(({ item }) => item));
        offset = (slice.entries.at(-1)?.index ?? length) + 1;
        hasMore = slice.hasMore;
        // With a count, no page past the window is read, and an unreadable last entry is taken on trust.
        if (count !== null)
          expect(Math.max(-1, ...starts)).toBeLessThan(slice.entries.length === first ? offset : length);
        if (count === null || !all.slice(offset).includes(null)) expect(hasMore).toBe(seen.length < expected.length);
      }
      expect(seen).toEqual(expected);
    }),
    { seed: 1255, numRuns: 300 },
  );
});
