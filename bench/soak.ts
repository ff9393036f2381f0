import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { seededRandom } from "../src/simulator/random.ts";
import { startSimulator } from "../src/simulator/simulator.ts";
import { actFromOutside, calm, causeMishap, troubleFor } from "../test/scenarios/chaos/actions.ts";
import { VIEWS } from "../test/scenarios/chaos/views.ts";
import { Crowd } from "./soak/crowd.ts";
import { judgeFlatness, type Sample } from "./soak/flatness.ts";
import { startServerProcess } from "./soak/server-process.ts";
import { subscribe, TRANSPORTS } from "./soak/subscriber.ts";

// Runs the built server under chaos and changing clients, in real time: npm run soak -- --minutes 10 --seed 1

const SAMPLES = 21;
const STEP_MS = 40;
/** Only the audit, every five minutes, makes up for lost events. So none are lost this close to the end. */
const AUDIT_MARGIN_MS = 6 * 60_000;
/** The longest deadline of a command, and the longest pause before a failed read is tried again. */
const RECOVERY_MS = 125_000;

const { values } = parseArgs({
  options: { minutes: { type: "string", default: "10" }, seed: { type: "string", default: "1" } },
});
const [durationMs, seed] = [Number(values.minutes) * 60_000, Number(values.seed)];
if (!Number.isFinite(durationMs + seed) || durationMs <= 0) {
  console.error("--minutes must be a number above 0, and --seed a number.");
  process.exit(2);
}

const random = seededRandom(seed);
const simulator = await startSimulator({ separateAddresses: process.platform === "linux" });
const server = await startServerProcess(simulator.address);
const crowd = new Crowd(server.url, simulator, random);
const watchers = VIEWS.flatMap((view) =>
  TRANSPORTS.map((transport) => ({ view, subscriber: subscribe(server.url, transport, view.query) })),
);

function printRow(...cells: (string | number)[]): void {
  console.log(cells.map((cell) => String(cell).padStart(13)).join(""));
}

function check(what: string, holds: boolean, detail: string): void {
  console.log(`${holds ? "ok    " : "FAILED"} ${what}: ${detail}`);
  if (!holds) process.exitCode = 1;
}

async function runChaos(): Promise<Sample[]> {
  const samples: Sample[] = [];
  const start = performance.now();
  printRow("seconds", "heap MB", "resident MB", "requests", "visits", "reconnects");
  while (samples.length < SAMPLES) {
    const sampleAtMs = (durationMs * (samples.length + 1)) / SAMPLES;
    const trouble = troubleFor(seed * SAMPLES + samples.length, durationMs - sampleAtMs > AUDIT_MARGIN_MS);
    // A lost browse blocks its source for a real minute. With many of them, the library would get no exercise.
    simulator.quirks.chaos = { ...trouble, loseCommands: 0.001, loseReplies: 0.002 };
    causeMishap(simulator, random);
    while (performance.now() - start < sampleAtMs) {
      crowd.act();
      if (random() < 0.08) actFromOutside(simulator, random);
      await sleep(STEP_MS);
    }
    const { heapUsed, rss } = await server.memory();
    const sample = { heapMb: heapUsed / 2 ** 20, residentMb: rss / 2 ** 20 };
    samples.push(sample);
    const counts = [crowd.requests, crowd.visits, await server.metric("reconnects_total")];
    printRow(Math.round(sampleAtMs / 1000), sample.heapMb.toFixed(1), sample.residentMb.toFixed(1), ...counts);
  }
  return samples;
}

async function viewsThatStayWrong(): Promise<string[]> {
  const giveUpAt = performance.now() + RECOVERY_MS;
  for (;;) {
    await sleep(1000);
    const wrong = watchers.filter(
      ({ view, subscriber }) => !isDeepStrictEqual(subscriber.latest, view.truth(simulator)),
    );
    if (wrong.length > 0 && performance.now() < giveUpAt) continue;
    return wrong.map(({ view, subscriber }) =>
      JSON.stringify({ seen: subscriber.latest, truth: view.truth(simulator) }),
    );
  }
}

try {
  const samples = await runChaos();
  await calm(simulator);
  await crowd.leave();
  const wrong = await viewsThatStayWrong();
  const [heap, resident] = [judgeFlatness(samples, "heapMb"), judgeFlatness(samples, "residentMb")];
  const subscribers = await server.metric("subscribers");
  const isSound = !crowd.outcomes.has("INTERNAL_ERROR") && !crowd.outcomes.has("CONNECTION_FAILED");
  check("flat heap", heap.isFlat, heap.summary);
  check("flat resident memory", resident.isFlat, resident.summary);
  check("true views", wrong.length === 0, [`${wrong.length} of ${watchers.length} differ`, ...wrong].join("\n"));
  check("no subscriber left over", subscribers === watchers.length, `${subscribers} for ${watchers.length} views`);
  check("sound answers", isSound, [...crowd.outcomes].map(([outcome, count]) => `${count} ${outcome}`).join(", "));
  check("no error logged", server.errors.length === 0, server.errors[0] ?? "none");
} finally {
  for (const { subscriber } of watchers) subscriber.leave();
  const code = await server.stop();
  check("clean exit", code === 0, `code ${code}`);
  await Promise.all([crowd.leave(), simulator.close()]);
}
