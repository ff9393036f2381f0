import { once } from "node:events";
import { openSocket, run, subscribe, TOKEN_FLAGS } from "../harness/clients.ts";
import { compare, interleave, type Row, timed, waitAtMost } from "../harness/figures.ts";
import type { Running, Stage } from "../harness/stage.ts";

const setVolume = (level: number): string => `mutation { setVolume(player: "Bedroom", level: ${level}) { volume } }`;

/** Within the 2 to 7 ms that real speakers take for a simple command. */
const LATENCY_MS = 5;

export async function* volumeUnderLoad(stage: Stage): AsyncGenerator<Row> {
  const quirks = { latencyMs: LATENCY_MS, slowCommands: { "browse/browse": 2000, "player/get_queue": 20_000 } };
  const [busy, idle] = [
    await stage.server(await stage.speakers(6, quirks), TOKEN_FLAGS),
    await stage.server(await stage.speakers(6, quirks), TOKEN_FLAGS),
  ];
  let level = 0;
  const change = (server: Running) => (): Promise<number> => timed(() => run(server, setVolume(level++ % 100)));
  await interleave(100, change(busy), change(idle));

  const times: number[][] = [[], []];
  const queueRead = run(busy, '{ player(id: "Bedroom") { queue { items { totalCount } } } }');
  for (const source of ["TuneIn", "Napster", "Pandora", "Favorites", "Playlists"]) {
    const browse = run(busy, `{ source(id: "${source}") { items { totalCount } } }`);
    const measuring = interleave(50, change(busy), change(idle));
    const first = await Promise.race([measuring, browse.then(() => null), queueRead.then(() => null)]);
    if (!first) throw new Error("The slow reads ended before the volume changes beside them");
    for (const [index, each] of first.entries()) times[index]?.push(...each);
    await browse;
  }
  await queueRead;
  yield waitAtMost(1.5, compare("`setVolume` during a 2 s browse and a 20 s queue read", "ms", ...times));
}

export async function* slider(stage: Stage): AsyncGenerator<Row> {
  const speakers = await stage.speakers(6);
  const socket = await openSocket(stage, await stage.server(speakers, TOKEN_FLAGS));
  await speakers.call("setQuirks", { latencyMs: 100 });
  await speakers.call("takeTraffic");
  let resolved = 0;
  socket.on("message", (data) => {
    if (String(data).includes('"volume"')) resolved++;
  });
  for (let level = 1; level <= 50; level++) subscribe(socket, setVolume(level), String(level));
  while (resolved < 50) await once(socket, "message");
  const { length } = await speakers.call("takeTraffic");
  const level = await speakers.call("volumeOf", "Bedroom");
  yield {
    work: "50 `setVolume` calls at once, levels 1 to 50, replies taking 100 ms",
    measured: `${length} commands, ending at ${level}`,
    target: ["at most 5, ending at 50", length <= 5 && level === 50],
  };
}
