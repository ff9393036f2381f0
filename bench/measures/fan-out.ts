import { Crowd, TOKEN_FLAGS } from "../harness/clients.ts";
import { compare, format, interleave, median, type Row, waitAtMost } from "../harness/figures.ts";
import type { Running, Speakers, Stage } from "../harness/stage.ts";

const WATCH = 'subscription { player(id: "Patio") { id name volume muted playState } }';
const MESSAGES_PER_ROUND = 50_000;

interface Cost {
  readonly cpuMs: number;
  readonly lastMs: number;
}

async function costOfChange(speakers: Speakers, server: Running, crowd: Crowd): Promise<Cost> {
  const before = await server.usage();
  const changes = MESSAGES_PER_ROUND / crowd.size;
  const times: number[] = [];
  for (let change = 0; change < changes; change++) {
    times.push(await crowd.time(() => speakers.call("turnKnob", "Patio", 50 + (change % 2))));
  }
  return { cpuMs: ((await server.usage()).cpuMs - before.cpuMs) / changes, lastMs: median(times) };
}

export async function* fanOut(stage: Stage): AsyncGenerator<Row> {
  // A house each, or one server would work during the other's turn.
  const [speakers, bareSpeakers] = await Promise.all([stage.speakers(6), stage.speakers(6)]);
  const server = await stage.server(speakers, TOKEN_FLAGS);
  const idle = await server.usage();
  const crowd = new Crowd(stage, server);
  await crowd.growTo(1, () => WATCH);
  const bare = await stage.helper("bare-ws", bareSpeakers.address, crowd.lastMessage);
  const bareCrowd = new Crowd(stage, bare);

  const cpuBySize = new Map<number, number[][]>();
  for (const size of [500, 1000, 5000]) {
    await crowd.growTo(size, () => WATCH);
    await bareCrowd.growTo(size);
    const [ours = [], theirs = []] = await interleave(
      9,
      () => costOfChange(speakers, server, crowd),
      () => costOfChange(bareSpeakers, bare, bareCrowd),
    );
    const both = (key: keyof Cost): [number[], number[]] => [
      ours.map((cost) => cost[key]),
      theirs.map((cost) => cost[key]),
    ];
    cpuBySize.set(size, both("cpuMs"));
    if (size === 500) continue;
    yield waitAtMost(1.6, compare(`One change to ${format(size)} subscribers: server CPU`, "ms", ...both("cpuMs")));
    yield waitAtMost(
      1.6,
      compare(`One change to ${format(size)} subscribers: time to the last`, "ms", ...both("lastMs")),
    );
  }
  for (const [index, who] of ["this server", "bare `ws`"].entries()) {
    const [large, small] = [5000, 500].map((size) => cpuBySize.get(size)?.[index]);
    yield compare(`Growth: CPU per change, 5,000 against 500 subscribers, ${who}`, "ms", large, small);
  }

  const idleMb = idle.rss / 1e6;
  const eachKb = ((await server.usage()).rss - idle.rss) / crowd.size / 1000;
  yield {
    work: "Resident memory when idle",
    measured: format(idleMb, "MB"),
    target: ["at most 150 MB", idleMb <= 150],
  };
  yield {
    work: "Resident memory per subscriber, at 5,000",
    measured: format(eachKb, "KB"),
    target: ["at most 25 KB", eachKb <= 25],
  };
}
