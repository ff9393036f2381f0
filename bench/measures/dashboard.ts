import { Crowd, inBatches, requestsPerSecond, run, TOKEN_FLAGS } from "../harness/clients.ts";
import { atLeast, compare, interleave, type Row } from "../harness/figures.ts";
import type { Running, Stage } from "../harness/stage.ts";

const DASHBOARD = `{ players {
  id name model online playState volume muted repeat shuffle group { id name }
  nowPlaying { title artist album imageUrl }
} }`;
const ROUND_MS = 1000;
/** V8 takes a few seconds of load to optimise the long path through Yoga. */
const WARM_UP_MS = 3000;
const CHANGE_EVERY_MS = 100;

let requests = 0;
const sameRequest = JSON.stringify({ query: DASHBOARD });
/** Differs each time in a part that GraphQL ignores, so that no answer can be reused. */
const newRequest = (): string => JSON.stringify({ query: DASHBOARD, extensions: { n: requests++ } });

const load = (server: Running, bodyOf: () => string) => (): Promise<number> =>
  requestsPerSecond(server, bodyOf, ROUND_MS);

export async function* dashboard(stage: Stage): AsyncGenerator<Row> {
  const speakers = await stage.speakers(16);
  await speakers.call("loadEveryPlayer");
  const server = await stage.server(speakers, TOKEN_FLAGS);
  const bare = await stage.bareHttp({ data: await run(server, DASHBOARD) });
  await speakers.call("takeTraffic");

  await requestsPerSecond(server, newRequest, WARM_UP_MS);
  const whileChanging = async (): Promise<number> => {
    const knob = setInterval(() => void speakers.call("turnKnob", "Patio", requests++ % 100), CHANGE_EVERY_MS);
    return load(server, () => sameRequest)().finally(() => clearInterval(knob));
  };
  const [still, changing, distinct, floor] = await interleave(
    5,
    load(server, () => sameRequest),
    whileChanging,
    load(server, newRequest),
    load(bare, () => sameRequest),
  );
  for (const [how, figures] of [
    ["", still],
    [", a volume changing ten times a second", changing],
  ] as const) {
    yield atLeast(0.8, compare(`Dashboard query${how}`, "req/s", figures, floor));
  }
  yield atLeast(0.15, compare("Dashboard query worked out anew: no two requests alike", "req/s", distinct, floor));

  await new Crowd(stage, server).growTo(5000, () => `subscription ${DASHBOARD}`);
  await inBatches(5000, () => run(server, DASHBOARD));
  const { length } = await speakers.call("takeTraffic");
  yield {
    work: "Speaker commands for all that, and 5,000 dashboard subscribers",
    measured: String(length),
    target: ["none", length === 0],
  };
}

export async function* houseSize(stage: Stage): AsyncGenerator<Row> {
  const contenders = [];
  for (const players of [32, 3]) {
    const speakers = await stage.speakers(players);
    await speakers.call("loadEveryPlayer");
    const server = await stage.server(speakers, TOKEN_FLAGS);
    await requestsPerSecond(server, newRequest, WARM_UP_MS);
    contenders.push(async (): Promise<number> => 1000 / (await load(server, newRequest)()));
  }
  yield compare(
    "Growth: a dashboard query worked out anew, 32 against 3 players",
    "ms",
    ...(await interleave(3, ...contenders)),
  );
}
