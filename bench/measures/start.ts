import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { compare, format, interleave, median, type Row, timed, waitAtMost } from "../harness/figures.ts";
import { type Speakers, Stage } from "../harness/stage.ts";

const QUIRKS = { latencyMs: 20 };

/** From the server's first command until it says that the house is loaded. */
function coldLoad(speakers: Speakers): Promise<number> {
  return Stage.run(async (stage) => {
    await speakers.call("takeTraffic");
    await stage.server(speakers);
    const loadedAt = Date.now();
    return loadedAt - ((await speakers.call("takeTraffic"))[0]?.at ?? Number.NaN);
  });
}

async function oneAtATime(speakers: Speakers): Promise<number> {
  const reads = ["play_state", "volume", "mute", "play_mode", "now_playing_media"];
  const commands = [
    ...[
      "system/register_for_change_events?enable=off",
      "system/check_account",
      "player/get_players",
      "group/get_groups",
    ],
    ...(await speakers.call("rooms")).flatMap(({ pid }) => reads.map((read) => `player/get_${read}?pid=${pid}`)),
  ];
  const [host, port] = speakers.address.split(":");
  const socket = connect({ host, port: Number(port), noDelay: true });
  return timed(async () => {
    for (const command of commands) {
      socket.write(`heos://${command}\r\n`);
      await once(socket, "data");
    }
  }).finally(() => socket.destroy());
}

export async function* loading(stage: Stage): AsyncGenerator<Row> {
  const [small, usual, large] = await Promise.all([
    stage.speakers(3, QUIRKS),
    stage.speakers(16, QUIRKS),
    stage.speakers(32, QUIRKS),
  ]);
  const [ours, serial, ofLarge, ofSmall] = await interleave(
    3,
    () => coldLoad(usual),
    () => oneAtATime(usual),
    () => coldLoad(large),
    () => coldLoad(small),
  );
  yield waitAtMost(0.6, compare("Cold load of 16 players, replies taking 20 ms", "ms", ours, serial));
  yield compare("Growth: cold load, 32 against 3 players", "ms", ofLarge, ofSmall);
}

export async function* starting(): AsyncGenerator<Row> {
  const resident: number[] = [];
  const demo = (): Promise<number> =>
    Stage.run(async (stage) => {
      const startedAt = performance.now();
      const server = await stage.server("demo");
      const ms = performance.now() - startedAt;
      resident.push((await server.usage()).rss / 1e6);
      return ms;
    });
  const emptyNode = (): Promise<number> => timed(() => once(spawn(process.execPath, ["-e", ""]), "exit"));
  yield compare("Start to ready with `--demo`", "ms", ...(await interleave(7, demo, emptyNode)));
  const mb = median(resident);
  yield {
    work: "Resident memory when idle, with `--demo`",
    measured: format(mb, "MB"),
    target: ["at most 150 MB", mb <= 150],
  };
}
