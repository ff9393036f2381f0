import { once } from "node:events";
import { connect } from "node:net";
import { compare, interleave, type Row, timed, waitAtMost } from "../harness/figures.ts";
import { type Running, type Speakers, Stage } from "../harness/stage.ts";

const QUIRKS = { latencyMs: 20 };

/** From the server's first command until it says that the house is loaded. */
function coldLoad(speakers: Speakers): Promise<number> {
  return Stage.run(async (stage) => {
    await speakers.call("takeTraffic");
    await stage.server(speakers);
    return (await speakers.call("takeTraffic"))[0]?.msAgo ?? Number.NaN;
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

/** The time until a process says that it is ready, and its resident memory then. */
function startOf(start: (stage: Stage) => Promise<Running>): () => Promise<{ ms: number; mb: number }> {
  return () =>
    Stage.run(async (stage) => {
      const startedAt = performance.now();
      const running = await start(stage);
      const ms = performance.now() - startedAt;
      return { ms, mb: (await running.usage()).rss / 1e6 };
    });
}

export async function* starting(): AsyncGenerator<Row> {
  const starts = await interleave(
    11,
    startOf((stage) => stage.server("demo")),
    startOf((stage) => stage.bareHttp({})),
  );
  const figures = (unit: "ms" | "mb"): number[][] => starts.map((rounds) => rounds.map((round) => round[unit]));
  yield waitAtMost(4.5, compare("Start to ready with `--demo`", "ms", ...figures("ms")));
  yield waitAtMost(2, compare("Resident memory then", "MB", ...figures("mb")));
}
