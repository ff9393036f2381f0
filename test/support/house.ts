import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { createServer, type ServerOptions } from "../../src/server.ts";
import { type SimulatorOptions, startSimulator } from "../../src/simulator/simulator.ts";
import { clientFor } from "./client.ts";
import { TestClock } from "./clock.ts";
import { temporaryFolder } from "./folders.ts";

/** A server in this process, which need not reach a speaker. It is closed when the test ends. */
export async function startServer(clock: TestClock, options: ServerOptions) {
  if (!options.demo && !options.speakers?.length)
    throw new Error("A test must name its speaker, or it would send multicast");
  /** Every line of every level, as JSON. */
  const logs: string[] = [];
  const log = pino({ level: "trace" }, { write: (line) => void logs.push(line) });
  const dataDir = options.dataDir ?? (await temporaryFolder());
  const server = await createServer({ port: 0, clock, log, ...options, dataDir });
  const close = () => clock.until(server.close());
  onTestFinished(async () => {
    await close();
    expect(logs.filter((line) => line.includes("unexpectedly"))).toEqual([]);
  });
  const { origin } = new URL(server.url);
  // The first fetch of a process takes real time, during which test time must not run on.
  await (await fetch(`${origin}/healthz`)).text();

  /** The value of one line of /metrics, without its prefix. */
  async function metric(name: string) {
    const headers = options.token ? { authorization: `Bearer ${options.token}` } : undefined;
    const lines = (await (await fetch(`${origin}/metrics`, { headers })).text()).split("\n");
    return Number(
      lines
        .find((line) => line.startsWith(`heos_graphql_${name} `))
        ?.split(" ")
        .at(-1),
    );
  }
  return { server, url: server.url, origin, dataDir, logs, close, metric, ...clientFor(server.url, options.token) };
}

export interface HouseOptions extends Omit<SimulatorOptions, "clock"> {
  server?: ServerOptions;
}

/** The simulator alone, on a clock that stands still until the test moves it. */
export async function startSpeakers(options: Omit<SimulatorOptions, "clock"> = {}) {
  const clock = new TestClock();
  const simulator = await startSimulator({ ...options, clock });
  onTestFinished(() => simulator.close());
  return { clock, simulator };
}

/** The simulator, and a server that has loaded it. The traffic of loading is forgotten. */
export async function startHouse({ server: serverOptions, ...simulatorOptions }: HouseOptions = {}) {
  const { clock, simulator } = await startSpeakers(simulatorOptions);
  const started = await startServer(clock, { speakers: [simulator.address], ...serverOptions });
  await clock.until(started.server.ready);
  await clock.settle();
  simulator.traffic.clear();

  /** The names of the commands received, in order, without the heart beats. */
  const commands = () =>
    simulator.traffic.all(({ command }) => command !== "system/heart_beat").map(({ command }) => command);
  /** Sends a command about a room as another controller would, such as `outside("player/play_next", "Kitchen")`. */
  const outside = (command: string, room: string, rest = "") =>
    simulator.run(`heos://${command}?pid=${simulator.player(room).pid}${rest && `&${rest}`}`);
  return { ...started, clock, simulator, commands, outside };
}

export type TestHouse = Awaited<ReturnType<typeof startHouse>>;

/** Lets the simulator send only the events that `passes`, for what the protocol leaves open about them. */
export function filterEvents({ simulator }: TestHouse, passes: (event: string, message: string) => boolean) {
  const emit = simulator.emit.bind(simulator);
  simulator.emit = (event, message) => {
    if (passes(event, message ?? "")) emit(event, message);
  };
}
