import { describe, expect, it } from "vitest";
import { PLAY_MEDIA, QUEUE } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";

const SEARCH = `query ($text: String!, $sources: [ID!], $criteria: [String!]) {
  search(text: $text, sources: $sources, criteria: $criteria) { source { name } criterion { name } items { nodes { name } } }
}`;

interface Found {
  source: { name: string };
  criterion: { name: string };
  items: { nodes: { name: string }[] } | null;
}

/** The results that have hits, as "source/criterion: count". */
const summary = (results: Found[]) =>
  results.flatMap(({ source, criterion, items }) =>
    items?.nodes.length ? `${source.name}/${criterion.name}: ${items.nodes.length}` : [],
  );

const ALL_HITS = ["TuneIn/Station: 1", "Napster/Track: 2", "Home Server/Album: 1", "Home Server/Track: 10"];

describe("searching one source", () => {
  it("takes a criterion's name or number, and plays one hit or all", async () => {
    const { run } = await startHouse();
    const search = async (by: string) =>
      (
        await run(
          `{ source(id: "Napster") { search(text: " light ", by: "${by}") { all { id playable } items { nodes { id name } } } } }`,
        )
      ).source.search;
    const { all, items } = await search("track");
    expect(await search("3")).toEqual({ all, items });
    expect((await search("Artist")).all).toBeNull();

    const { playMedia } = await run(PLAY_MEDIA, { player: "Patio", media: items.nodes[1].id });
    expect(playMedia?.nowPlaying?.title).toBe("Stove Light");
    await run(PLAY_MEDIA, { player: "Patio", media: all.id, mode: "REPLACE" });
    expect((await run(QUEUE, { player: "Patio" })).player?.queue.items?.nodes.map(({ title }) => title)).toEqual([
      "Hold the Light",
      "Stove Light",
    ]);
  });

  it("sends the text as text", async () => {
    const { run, simulator } = await startHouse();
    const { search } = await run(SEARCH, { text: "Salt & Cedar", sources: ["Home Server"], criteria: ["Album"] });
    expect(search[0].items.nodes).toEqual([{ name: "Salt & Cedar" }]);
    expect(simulator.traffic.all("browse/search")[0]?.args.search).toBe("Salt %26 Cedar");
  });

  it("says what a source can be searched by", async () => {
    const { failure } = await startHouse();
    expect(await failure('{ source(id: "TuneIn") { search(text: "a", by: "Album") { all { id } } } }')).toEqual({
      code: "BAD_INPUT",
      message: '"TuneIn" cannot be searched by "Album", only by "Station".',
    });
    expect(
      await failure('{ source(id: "Favorites") { search(text: "a", by: "Album") { all { id } } } }'),
    ).toMatchObject({ code: "UNSUPPORTED" });
  });
});

describe("searching across sources", () => {
  it("takes one command where the firmware has a combined search", async () => {
    const { run, simulator } = await startHouse();
    expect(summary((await run(SEARCH, { text: "light" })).search)).toEqual(ALL_HITS);
    expect([simulator.traffic.count("browse/multi_search"), simulator.traffic.count("browse/search")]).toEqual([1, 0]);
  });

  it("finds the same on old firmware, and asks only once whether it is old", async () => {
    const { run, simulator } = await startHouse({ quirks: { multiSearch: false } });
    await run(SEARCH, { text: "rain" });
    expect(summary((await run(SEARCH, { text: "light" })).search)).toEqual(ALL_HITS);
    expect(simulator.traffic.count("browse/multi_search")).toBe(1);
  });

  it("keeps to the sources and criteria that are named", async () => {
    const { run } = await startHouse();
    const { search } = await run(SEARCH, {
      text: "light",
      sources: ["napster", "6", "TuneIn"],
      criteria: ["TRACK", "Station"],
    });
    expect(summary(search)).toEqual(["Napster/Track: 2", "TuneIn/Station: 1"]);
  });

  it("pages on from the combined search's first page", async () => {
    const { run } = await startHouse({ quirks: { pageCap: 3 } });
    expect(summary((await run(SEARCH, { text: "light" })).search)).toEqual(ALL_HITS);
  });

  it.each(["browse/search", "browse/get_search_criteria"])(
    "keeps the others' results when one source fails %s",
    async (failing) => {
      const { send, simulator } = await startHouse({ quirks: { multiSearch: false } });
      simulator.override(
        ({ command, args }) => command === failing && args.sid === "3",
        (exchange) => exchange.fail(12, -9),
      );
      const { data, errors } = await send(SEARCH, { text: "light" });
      expect(summary(data.search)).toEqual(ALL_HITS.slice(1));
      expect(errors).toMatchObject([{ extensions: { code: "HEOS_ERROR", systemErrorNumber: -9 } }]);
    },
  );

  it("asks each source by itself when the combined search hangs", async () => {
    const { run, simulator, clock } = await startHouse();
    simulator.override("browse/multi_search", (exchange) => exchange.interim());
    expect(summary((await clock.until(run(SEARCH, { text: "light" }), 11_000)).search)).toEqual(ALL_HITS);
  });
});
