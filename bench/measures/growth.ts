import { Crowd, metric, run, TOKEN_FLAGS } from "../harness/clients.ts";
import { compare, interleave, type Row, timed } from "../harness/figures.ts";
import type { Stage } from "../harness/stage.ts";

const PLAYERS = 25;
const REPORTS_PER_ROUND = 20;

export async function* differentDocuments(stage: Stage): AsyncGenerator<Row> {
  const contenders = [];
  for (const documents of [500, 50]) {
    const speakers = await stage.speakers(PLAYERS);
    await speakers.call("loadEveryPlayer");
    const rooms = await speakers.call("rooms");
    const server = await stage.server(speakers, TOKEN_FLAGS);
    const crowd = new Crowd(stage, server);
    await crowd.growTo(documents, (index) => {
      const room = JSON.stringify(rooms[index % PLAYERS]?.name);
      return `subscription S${index} { player(id: ${room}) { name volume nowPlaying { title progress { positionMs } } } }`;
    });
    contenders.push(async (): Promise<number> => {
      const before = await server.usage();
      for (let report = 0; report < REPORTS_PER_ROUND; report++)
        await crowd.time(() => speakers.call("reportProgress", PLAYERS));
      return ((await server.usage()).cpuMs - before.cpuMs) / REPORTS_PER_ROUND;
    });
    if (documents < 500) continue;

    const readers = documents / PLAYERS;
    const before = await metric(server, "subscription_runs_total");
    await crowd.time(() => speakers.call("reportProgress", 1), readers);
    const runs = (await metric(server, "subscription_runs_total")) - before;
    const work = `Runs when one player changes, which ${readers} of ${documents} documents read`;
    yield { work, measured: String(runs), target: [String(readers), runs === readers] };
  }
  const work = `Growth: CPU while ${PLAYERS} players report progress once, 500 against 50 documents`;
  yield compare(work, "ms", ...(await interleave(7, ...contenders)));
}

interface Page {
  readonly nodes: readonly { id: string; name: string }[];
  readonly pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

const ITEMS = `query ($id: ID!, $after: String) { node(id: $id) { ... on Browsable {
  items(first: 100, after: $after) { nodes { id name imageUrl } pageInfo { hasNextPage endCursor } }
} } }`;

export async function* paging(stage: Stage): AsyncGenerator<Row> {
  const server = await stage.server(await stage.speakers(6), TOKEN_FLAGS);
  const page = async (id: string | undefined, after: string | null = null): Promise<Page> =>
    (await run<{ node: { items: Page } }>(server, ITEMS, { id, after })).node.items;
  const child = async (id: string | undefined, name: string): Promise<string | undefined> =>
    (await page(id)).nodes.find((node) => node.name === name)?.id;
  const { source } = await run<{ source: { id: string } }>(server, '{ source(id: "Home Server") { id } }');
  const folders = await child(source.id, "Folders");

  const toTheEnd = (id: string | undefined, expected: number) => async (): Promise<number> => {
    await run(server, "mutation { refreshSources { sid } }");
    return timed(async () => {
      let last = await page(id);
      let tracks = last.nodes.length;
      for (; last.pageInfo.hasNextPage; tracks += last.nodes.length) last = await page(id, last.pageInfo.endCursor);
      if (tracks !== expected) throw new Error(`Paging gave ${tracks} tracks and not ${expected}`);
    });
  };
  const times = await interleave(
    7,
    toTheEnd(await child(folders, "The Archive"), 5000),
    toTheEnd(await child(folders, "Mixtapes"), 500),
  );
  yield compare("Growth: paging to the end with nothing cached, 5,000 against 500 tracks", "ms", ...times);
}
