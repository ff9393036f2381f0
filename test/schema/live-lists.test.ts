import { describe, expect, it } from "vitest";
import { startHouse, startServer } from "../support/house.ts";

describe("the live lists", () => {
  it("show scenes as they are saved and deleted, also by another server", async () => {
    const { subscribe, run, clock, simulator, dataDir } = await startHouse();
    const feed = subscribe("subscription { scenes { name } }");
    expect((await feed.next()).data).toEqual({ scenes: [] });
    await run('mutation { saveScene(name: "Dinner") { id } }');
    expect((await feed.next()).data).toEqual({ scenes: [{ name: "Dinner" }] });
    await (await startServer(clock, { speakers: [simulator.address], dataDir })).run(
      'mutation { deleteScene(scene: "Dinner") }',
    );
    expect((await feed.next()).data).toEqual({ scenes: [] });
  });

  it("show a new playlist at once, and a favourite removed in the HEOS app within a minute", async () => {
    const { subscribe, run, clock, simulator } = await startHouse();
    const playlists = subscribe("subscription { playlists { nodes { name } } }");
    const favorites = subscribe("subscription { favorites(first: 1) { totalCount } }");
    const { totalCount } = (await favorites.next()).data.favorites;
    await playlists.next();
    await run('mutation { saveQueue(player: "Kitchen", name: "Saved") { id } }');
    await playlists.until((data) => JSON.stringify(data).includes("Saved"));
    simulator.library.accountLibrary.favorites.pop();
    await clock.advance(60_000);
    expect((await favorites.next()).data.favorites.totalCount).toBe(totalCount - 1);
  });
});
