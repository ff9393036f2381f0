import { describe, expect, it } from "vitest";
import { mutate } from "../devices/support.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { idAt } from "../support/library.ts";
import { APPLY, codesOf, duringClip, isPlayingClip, restart, SAVE, stateOf, writesOf } from "./support.ts";

const [OWN, OTHER] = ["http://127.0.0.1:9/own.mp3", "http://127.0.0.1:9/other.mp3"];
const save = (house: TestHouse) => house.clock.until(house.send(SAVE, { name: "Evening", players: ["Patio"] }));
const apply = (house: TestHouse) => house.clock.until(house.send(APPLY, { scene: "Evening" }));
const play = async (house: TestHouse, source: string, ...path: string[]) =>
  mutate(house, `playMedia(player: "Patio", media: "${await idAt(house, source, ...path)}", mode: REPLACE) { id }`);

describe("a scene whose queue has been replaced", () => {
  it.each<[string, (house: TestHouse) => unknown]>([
    ["a playlist that this server started", (house) => play(house, "Playlists", "Sunday Morning")],
    ["a folder that this server started", (house) => play(house, "Home Server", "Folders", "Mixtapes")],
    [
      "a service's album that another app started",
      ({ outside }) => outside("browse/add_to_queue", "Patio", "sid=6&cid=Alb.7002&aid=4"),
    ],
    [
      "a local album that another app started",
      ({ simulator }) => simulator.player("Patio").playback.add(simulator.player("Kitchen").queue, "replace"),
    ],
  ])("brings back %s, at its track, also after a restart", async (_, start) => {
    const first = await startHouse();
    await start(first);
    first.outside("player/play_queue", "Patio", "qid=3");
    await first.clock.advance(2000);
    const saved = stateOf(first, "Patio");
    expect((await save(first)).errors).toBeUndefined();
    first.outside("browse/add_to_queue", "Patio", "sid=6&cid=Alb.7003&aid=4");
    const house = await restart(first);
    expect([(await apply(house)).errors, stateOf(house, "Patio")]).toEqual([undefined, saved]);
  });

  it("brings back a favourite that reports its track's id, and has been renamed", async () => {
    const house = await startHouse({ quirks: { stationMidIsTrack: true } });
    await mutate(house, 'playFavorite(player: "Patio", preset: 4) { id }');
    await save(house);
    const { accountLibrary } = house.simulator.library;
    accountLibrary.favorites = accountLibrary.favorites.map((each) => ({ ...each, name: `My ${each.name}` }));
    await play(house, "Playlists", "Focus");
    await house.clock.leap(61_000);
    expect((await apply(house)).errors).toBeUndefined();
    expect(stateOf(house, "Patio")).toMatchObject({ media: "My Juniper Arcade Radio", state: "play" });
  });
});

describe("a scene that was saved on a URL", () => {
  const ENDLESS = { quirks: { clipMs: Number.POSITIVE_INFINITY, urlTagsAfterMs: 800 } };
  async function replaceUrl({ outside, clock }: TestHouse) {
    outside("player/clear_queue", "Patio");
    outside("browse/play_stream", "Patio", `url=${OTHER}`);
    await clock.advance(2000);
  }

  it.each([false, true])("plays its own when another has taken its place (a clip between: %s)", async (hasClip) => {
    const house = await startHouse(ENDLESS);
    await mutate(house, `playUrl(player: "Patio", url: "${OWN}") { id }`);
    await house.clock.advance(2000);
    if (hasClip) await (await duringClip(house, "Patio")).finish();
    expect((await save(house)).errors).toBeUndefined();
    house.simulator.traffic.clear();
    expect([(await apply(house)).errors, writesOf(house)]).toEqual([undefined, []]);
    await replaceUrl(house);
    expect([(await apply(house)).errors, isPlayingClip(house, "Patio", OWN)]).toEqual([undefined, true]);
    expect(house.logs.join()).not.toContain("own.mp3");
  });

  it("says that it does not know another app's, and never plays a different one for it", async () => {
    const house = await startHouse(ENDLESS);
    house.outside("browse/play_stream", "Patio", `url=${OWN}`);
    await house.clock.advance(2000);
    expect(codesOf(await save(house))).toEqual(["UNSUPPORTED"]);
    expect(codesOf(await apply(house))).toEqual([]);
    await replaceUrl(house);
    expect(codesOf(await apply(house))).toEqual(["NOT_FOUND"]);
  });
});
