import { describe, expect, it, vi } from "vitest";
import { Failure } from "../../../src/errors/failure.ts";
import { type Caller, SERVER } from "../../../src/heos/caller.ts";
import { Cache, Shelf } from "../../../src/heos/lists/cache.ts";
import { TestClock } from "../../support/clock.ts";

function newShelf() {
  const clock = new TestClock();
  const cache = new Cache(clock);
  return { clock, cache, shelf: new Shelf(cache) };
}

describe("the cache", () => {
  it("stays within its bound, and keeps the newest", async () => {
    const { cache, shelf } = newShelf();
    for (let index = 0; index < 300; index++) await shelf.get(`page ${index}`, SERVER, async () => "x".repeat(100_000));
    expect(cache.entries.calculatedSize).toBeLessThanOrEqual(12 * 1024 * 1024);
    expect([shelf.isFresh("page 0"), shelf.isFresh("page 299")]).toEqual([false, true]);
    shelf.clear();
    expect(cache.entries.size).toBe(0);
  });

  it("neither keeps nor shares a read that a change overlapped", async () => {
    const { shelf } = newShelf();
    let answer = (_: string) => {};
    const early = shelf.get("list", SERVER, () => new Promise<string>((resolve) => (answer = resolve)));
    shelf.clear();
    expect(await shelf.get("list", SERVER, async () => "new")).toBe("new");
    answer("old");
    await early;
    expect(await shelf.get("list", SERVER, async () => "read again")).toBe("new");
  });

  it("keeps a shared read going until every caller has gone", async () => {
    const { shelf } = newShelf();
    const hasGone = vi.fn(() => false);
    let reader: Caller | undefined;
    const read = (caller: Caller) => new Promise<never>(() => (reader = caller));
    void shelf.get("list", { ...SERVER, hasGone: () => true }, read);
    void shelf.get("list", { ...SERVER, hasGone }, read);
    expect(reader?.hasGone()).toBe(false);
    hasGone.mockReturnValue(true);
    expect(reader?.hasGone()).toBe(true);
  });

  it("gives what has expired during an outage, and at no other time", async () => {
    const { shelf, clock } = newShelf();
    await shelf.get("list", SERVER, async () => "known");
    await clock.advance(61_000);
    expect(await shelf.get("list", SERVER, () => Promise.reject(new Failure("UNAVAILABLE", "")))).toBe("known");
    await expect(shelf.get("list", SERVER, () => Promise.reject(new Failure("SIGNED_OUT", "out")))).rejects.toThrow(
      "out",
    );
  });
});
