import { describe, expect, it, vi } from "vitest";
import { Failure } from "../../../src/errors/failure.ts";
import { type Caller, SERVER } from "../../../src/heos/caller.ts";
import { Cache, CacheRegion } from "../../../src/heos/lists/cache.ts";
import { TestClock } from "../../support/clock.ts";

function newShelf() {
  const clock = new TestClock();
  const cache = new Cache(clock);
  return { clock, cache, region: new CacheRegion(cache) };
}

describe("the cache", () => {
  it("stays within its bound, and keeps the newest", async () => {
    const { cache, region } = newShelf();
    for (let index = 0; index < 300; index++)
      await region.get(`page ${index}`, SERVER, async () => "x".repeat(100_000));
    expect(cache.entries.calculatedSize).toBeLessThanOrEqual(12 * 1024 * 1024);
    expect([region.isFresh("page 0"), region.isFresh("page 299")]).toEqual([false, true]);
    region.clear();
    expect(cache.entries.size).toBe(0);
  });

  it("neither keeps nor shares a read that a change overlapped", async () => {
    const { region } = newShelf();
    let answer = (_: string) => {};
    const early = region.get("list", SERVER, () => new Promise<string>((resolve) => (answer = resolve)));
    region.clear();
    expect(await region.get("list", SERVER, async () => "new")).toBe("new");
    answer("old");
    await early;
    expect(await region.get("list", SERVER, async () => "read again")).toBe("new");
  });

  it("keeps a shared read going until every caller has gone", async () => {
    const { region } = newShelf();
    const isCancelled = vi.fn(() => false);
    let reader: Caller | undefined;
    const read = (caller: Caller) => new Promise<never>(() => (reader = caller));
    void region.get("list", { ...SERVER, isCancelled: () => true }, read);
    void region.get("list", { ...SERVER, isCancelled }, read);
    expect(reader?.isCancelled()).toBe(false);
    isCancelled.mockReturnValue(true);
    expect(reader?.isCancelled()).toBe(true);
  });

  it("gives what has expired during an outage, and at no other time", async () => {
    const { region, clock } = newShelf();
    await region.get("list", SERVER, async () => "known");
    await clock.advance(61_000);
    expect(await region.get("list", SERVER, () => Promise.reject(new Failure("UNAVAILABLE", "")))).toBe("known");
    await expect(region.get("list", SERVER, () => Promise.reject(new Failure("SIGNED_OUT", "out")))).rejects.toThrow(
      "out",
    );
  });
});
