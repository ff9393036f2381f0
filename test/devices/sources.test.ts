import { describe, expect, it } from "vitest";
import { readNowPlaying } from "../../src/heos/protocol/playback.ts";
import { resumptionOf, SOURCE_TRAITS } from "../../src/heos/protocol/source-traits.ts";
import { ACCOUNT, playerOf } from "../scenarios/support.ts";
import { startHouse, startServer, type TestHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";
import { findTrack, mutate } from "./support.ts";

const playOnPatio = (id: string) => `playMedia(player: "Patio", media: "${id}") { nowPlaying { title station } }`;
const containersTried = ({ simulator }: TestHouse) =>
  simulator.traffic.all("browse/add_to_queue").map(({ args }) => args.cid);

async function restart({ clock, simulator }: TestHouse) {
  const server = await startServer(clock, { speakers: [simulator.address] });
  await clock.until(server.server.ready);
  return { ...server, clock };
}

describe("what a phone sends", () => {
  it.each([
    ["Bluetooth", ["PLAY", "PAUSE", "STOP", "NEXT", "PREVIOUS"]],
    ["AirPlay", ["PLAY", "PAUSE", "STOP"]],
    ["Spotify", ["PLAY", "PAUSE", "STOP", "NEXT", "PREVIOUS"]],
  ] as const)("has the controls of %s, and is never asked for again", async (kind, controls) => {
    const house = await startHouse();
    house.simulator.cast("Office", kind);
    await house.clock.advance(2000);
    expect((await playerOf(house, "Office"))?.controls).toEqual(controls);
    const media = readNowPlaying(house.outside("player/get_now_playing_media", "Office").payload, []);
    expect(media && resumptionOf(media)).toBe("NEVER");
  });

  it("shows each album's cover, though they share an address", async () => {
    const { simulator, clock, run, origin } = await startHouse({ quirks: { reusesCoverAddress: true } });
    const coverOf = async (album: string) => {
      simulator.cast("Office", "AirPlay", album);
      await clock.advance(1000);
      const { player } = await run(
        '{ player(id: "Office") { nowPlaying { imageUrl path: imageUrl(proxied: true) } } }',
      );
      const response = await fetch(origin + player.nowPlaying.path);
      expect(response.status).toBe(200);
      return { url: player.nowPlaying.imageUrl, bytes: Buffer.from(await response.arrayBuffer()) };
    };
    const [first, second] = [await coverOf("Spring"), await coverOf("Autumn")];
    expect([first.url === second.url, first.bytes.equals(second.bytes)]).toEqual([true, false]);
  });
});

describe("the table of what sources can do", () => {
  it("names the evidence of every row", () => {
    expect(SOURCE_TRAITS.filter(({ evidence }) => evidence === "")).toEqual([]);
  });

  it.each([
    [{ type: "station", sid: 1027, mid: "inputs/cd" }, "INPUT"],
    [{ type: "station", sid: 3, mid: "stream" }, "STATION_BY_ALBUM_ID"],
    [{ type: "station", sid: 1, mid: "42" }, "STATION_BY_NAME"],
    [{ type: "station", sid: 8, mid: "42" }, "STATION_BY_MID"],
    [{ type: "station", mid: "42" }, "NEVER"],
    [{ type: "song", sid: 10, mid: "42", qid: 2 }, "QUEUE"],
    [{ type: "song", sid: 10, mid: "42" }, "NEVER"],
    [{ type: "song", sid: 13, mid: "42", qid: 1 }, "NEVER"],
    [{ type: "song", sid: 4, mid: "42", qid: 1 }, "NEVER"],
  ])("resumes %j by %s", (payload, resumption) => {
    const media = readNowPlaying(payload, []);
    expect(media && resumptionOf(media)).toBe(resumption);
  });
});

describe("a search hit", () => {
  it.each([false, true])(
    "plays from its album where the search's container is refused (no prefix: %s)",
    async (omitsHitsPrefix) => {
      const house = await startHouse({ quirks: { refusesHitsInSearch: true, omitsHitsPrefix } });
      const { hit } = await findTrack(house, "rain");
      house.simulator.override(
        ({ args }) => args.aid !== undefined && !/^(LIBALBUM|SEARCHED)/.test(args.cid ?? ""),
        (exchange) => exchange.fail(2),
      );
      // The second server knows nothing of the hit but its id.
      for (const server of [house, await restart(house)]) {
        house.simulator.traffic.clear();
        expect(await mutate(server, playOnPatio(hit.id))).toMatchObject({
          result: { nowPlaying: { title: hit.name } },
          codes: [],
        });
        expect(containersTried(house)).toEqual([
          expect.stringMatching(/^SEARCHED_TRACKS-/),
          expect.any(String),
          expect.stringMatching(/^LIBALBUM-/),
        ]);
      }
    },
  );

  it("is sent with a container where its criterion names none", async () => {
    const house = await startHouse({ quirks: { omitsHitsPrefix: true } });
    const { hit } = await findTrack(house, "rain");
    expect((await mutate(house, playOnPatio(hit.id))).codes).toEqual([]);
    expect(containersTried(house)).toEqual(["SEARCHED_TRACKS-rain"]);
  });

  it("is not sent in another form when the first may have worked", async () => {
    const house = await startHouse();
    const { hit } = await findTrack(house, "rain");
    house.simulator.override("browse/add_to_queue", (exchange) => exchange.dropSocket());
    expect((await mutate(house, playOnPatio(hit.id))).codes).toEqual(["TIMEOUT"]);
    expect(containersTried(house)).toHaveLength(1);
  });

  it("gives the first refusal when every form is refused", async () => {
    const house = await startHouse();
    const { hit } = await findTrack(house, "rain");
    house.simulator.override("browse/add_to_queue", (exchange) => exchange.fail(2));
    house.simulator.override("browse/add_to_queue", (exchange) => exchange.fail(14), { times: 1 });
    expect((await mutate(house, playOnPatio(hit.id))).codes).toEqual(["UNSUPPORTED"]);
  });

  it("is listed in the container of all hits, which the speaker would browse as its menu", async () => {
    const house = await startHouse({ quirks: { browsesHitsAsMenu: true } });
    const { hits, all } = await findTrack(house, "rain");
    for (const server of [house, await restart(house)])
      expect((await itemsOf(server, all.id)).nodes).toMatchObject(hits);
  });
});

describe("a favourite whose id is too long for a command", () => {
  it("plays by the preset that it has by now", async () => {
    const house = await startHouse({ quirks: { hasLongFavorite: true } });
    const id = await idAt(house, "Favorites", "All Day Acoustic");
    const { accountLibrary } = house.simulator.library;
    accountLibrary.favorites = accountLibrary.favorites.slice(1);
    const { result, codes } = await mutate(house, playOnPatio(id));
    expect([result.nowPlaying.station, codes]).toEqual(["All Day Acoustic", []]);
    expect(house.simulator.traffic.all("browse/play_preset").map(({ args }) => args.preset)).toEqual(["4"]);
  });
});

describe("a service's playlist with the type container", () => {
  it("can be added to the library, also by its id alone, and removed", async () => {
    const house = await startHouse({ quirks: { playlistsAsContainers: true } });
    const [playlist] = (await itemsOf(house, await idAt(house, "Napster", "Playlists"))).nodes;
    expect(playlist?.options).toEqual(["ADD_TO_LIBRARY"]);
    const { saved } = house.simulator.library.musicService;
    await mutate(await restart(house), `addToLibrary(media: "${playlist?.id}") { id }`);
    expect(saved).toContain("pp.1");
    await mutate(house, `removeFromLibrary(media: "${playlist?.id}") { id }`);
    expect(saved).not.toContain("pp.1");
  });
});

describe("a service that was linked in the HEOS app", () => {
  const DEEZER = { name: "Deezer", available: true };

  it("shows at the start, by one sign-in", async () => {
    const house = await startHouse();
    house.simulator.library.linkService();
    const { server, run } = await startServer(house.clock, { speakers: [house.simulator.address], account: ACCOUNT });
    await house.clock.until(server.ready);
    await house.clock.leap(5 * 60_000);
    expect((await run("{ sources { name available } }")).sources).toContainEqual(DEEZER);
    expect(house.simulator.traffic.count("system/sign_in")).toBe(1);
  });

  it("shows after refreshSources, which never undoes a sign-out", async () => {
    const house = await startHouse({ server: { account: ACCOUNT } });
    house.simulator.library.linkService();
    expect((await mutate(house, "refreshSources { name available }")).result).toContainEqual(DEEZER);
    await mutate(house, "signOut { status }");
    await mutate(house, "refreshSources { name }");
    expect(house.simulator.account.signedIn).toBe(false);
  });
});
