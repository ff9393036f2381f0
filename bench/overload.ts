import { run, TOKEN_FLAGS } from "./harness/clients.ts";
import { format, timed } from "./harness/figures.ts";
import { Stage } from "./harness/stage.ts";
import { TRIALS } from "./overload/trials.ts";

// Tries each limit at ten times its size on a server with a small heap, and checks that the server then still answers.

const GIVE_UP_AFTER_MS = 9 * 60 * 1000;
setTimeout(() => {
  throw new Error("The trials did not finish in time");
}, GIVE_UP_AFTER_MS).unref();

const chosen = process.argv.slice(2);
console.log("| Limit | What came of ten times as much | Took | Resident after | Next answer |\n|---|---|---|---|---|");
for (const [limit, trial] of Object.entries(TRIALS)) {
  if (chosen.length > 0 && !chosen.includes(limit)) continue;
  await Stage.run(async (stage) => {
    const speakers = await stage.speakers(32);
    const server = await stage.server(speakers, TOKEN_FLAGS, ["--max-old-space-size=256"]);
    let outcome = "";
    let resident = 0;
    const ms = await timed(() =>
      Stage.run(async (clients) => {
        outcome = await trial({ stage: clients, speakers, server });
        resident = (await server.usage()).rss;
      }),
    );
    const answerMs = await timed(() => run(server, "{ players { name volume } }"));
    console.log(
      `| ${[limit, outcome, format(ms, "ms"), format(resident / 1e6, "MB"), format(answerMs, "ms")].join(" | ")} |`,
    );
  });
}
