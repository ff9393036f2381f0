import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { idAt, itemsOf } from "../support/library.ts";

const PLAY = `mutation ($player: ID! = "Bedroom", $media: ID!, $mode: QueueMode! = NOW, $startAt: ID) {
  playMedia(player: $player, media: $media, mode: $mode, startAt: $startAt) { playState nowPlaying { title station } }
}`;
const queueOf = ({ simulator }: TestHouse, room = "Bedroom") => simulator.player(room).queue.map(({ name }) => name);

async function albumIn(house: TestHouse) {
  const media = await house.clock.until(idAt(house, "Home Server", "Albums", "Harbour Lights"));
  const { nodes } = await house.clock.until(itemsOf(house, media));
  return { media, titles: nodes.map(({ name }) => name), startAt: nodes[2]?.id };
}

describe("playMedia by name", () => {
  it("plays a favourite or a playlist, and names the candidates where both fit", async () => {
    const house = await startHouse();
    const { favorites } = await house.run("{ favorites(first: 2) { nodes { name } } }");
    const { name } = favorites.nodes[1];
    expect((await house.run(PLAY, { media: name.toUpperCase() })).playMedia.nowPlaying.station).toBe(name);

    const save = (as: string) =>
      house.run('mutation ($as: String!) { saveQueue(player: "Kitchen", name: $as) { id } }', { as });
    await save("Café Mix");
    await house.run(PLAY, { media: "cafe mix", mode: "REPLACE" });
    expect(queueOf(house)).toEqual(queueOf(house, "Kitchen"));

    const { saveQueue } = await save(name);
    expect(await house.failure(PLAY, { media: name })).toEqual({
      code: "BAD_INPUT",
      message: expect.stringContaining(saveQueue.id),
    });
    expect(await house.failure(PLAY, { media: "Nothing" })).toEqual({
      code: "NOT_FOUND",
      message: expect.stringContaining("Café Mix"),
    });
  });
});

describe("playMedia with startAt", () => {
  it.each(MODEL_NAMES)("replaces the queue on the model %s, and no other track is heard", async (models) => {
    const house = await startHouse({ models });
    const { media, titles, startAt } = await albumIn(house);
    const feed = house.subscribe('subscription { player(id: "Bedroom") { playState nowPlaying { title } } }');
    const before = (await feed.next()).data.player.nowPlaying.title;
    const { playMedia } = await house.clock.until(house.run(PLAY, { media, startAt, mode: "REPLACE" }));
    expect(playMedia).toMatchObject({ playState: "PLAYING", nowPlaying: { title: titles[2] } });
    expect(queueOf(house)).toEqual(titles);
    const loaded = feed.results.map(({ data }) => data.player.nowPlaying?.title);
    expect([...new Set(loaded)]).toEqual([before, titles[2]]);
  });

  it.each(["Kitchen", "Dining Room", "Office", "Patio"])(
    "keeps the queue of %s, and plays the new copy",
    async (player) => {
      const house = await startHouse();
      const { media, titles, startAt } = await albumIn(house);
      const old = queueOf(house, player);
      await house.clock.until(house.run(PLAY, { player, media, startAt }));
      expect(queueOf(house, player)).toEqual([...old.slice(0, 1), ...titles, ...old.slice(1)]);
      const { player: now } = await house.run(
        "query ($player: ID!) { player(id: $player) { queue { currentPosition } } }",
        { player },
      );
      expect(now.queue.currentPosition).toBe(Math.min(old.length, 1) + 3);
    },
  );

  it("finds a track far into a long folder", async () => {
    const house = await startHouse();
    const media = await idAt(house, "Home Server", "Folders", "Mixtapes");
    const track = (await itemsOf(house, media, 220)).nodes[219];
    const { playMedia } = await house.clock.until(house.run(PLAY, { media, startAt: track?.id, mode: "REPLACE" }));
    expect(playMedia.nowPlaying.title).toBe(track?.name);
  });

  it("changes nothing if the track is from elsewhere, or the mode does not play", async () => {
    const house = await startHouse();
    const { media, startAt } = await albumIn(house);
    const other = (await itemsOf(house, await idAt(house, "Home Server", "Albums"))).nodes.find(
      ({ id }) => id !== media,
    );
    for (const [variables, code] of [
      [{ media: other?.id, startAt }, "NOT_FOUND"],
      [{ media, startAt, mode: "LAST" }, "BAD_INPUT"],
      [{ media, startAt: media }, "BAD_INPUT"],
      [{ media: startAt, startAt }, "BAD_INPUT"],
    ] as const)
      expect(await house.failure(PLAY, variables)).toMatchObject({ code });
    expect(house.commands().filter((command) => command.includes("queue"))).toEqual([]);
  });

  it("keeps the old queue if the speaker refuses the container", async () => {
    const house = await startHouse();
    const { media, startAt } = await albumIn(house);
    const old = queueOf(house);
    house.simulator.override("browse/add_to_queue", (exchange) => exchange.fail(14));
    expect(await house.failure(PLAY, { media, startAt, mode: "REPLACE" })).toEqual({
      message: "The speaker refused: it cannot play that.",
      code: "UNSUPPORTED",
      heosCommand: "browse/add_to_queue",
      heosErrorId: 14,
    });
    expect(queueOf(house)).toEqual(old);
  });
});
