import { Counter, Gauge, Histogram, Registry } from "prom-client";
import { LANES } from "../../heos/client/retry-and-lane-policy.ts";
import type { Heos } from "../../heos/heos.ts";
import type { Subscriptions } from "../subscriptions/subscriptions.ts";

const PREFIX = "heos_graphql_";

export interface Measured {
  readonly heos: Heos;
  readonly subscriptions: Subscriptions;
  connections(): number;
}

/** The figures of one server, for Prometheus. Labels hold nothing that a client or a speaker chose. */
export function createMetrics({ heos, subscriptions, connections }: Measured): Registry {
  const { client, cache, house } = heos;
  const registry = new Registry();
  const registers = [registry];

  const gauge = (name: string, help: string, value: () => number): void => {
    const metric: Gauge = new Gauge({ name: PREFIX + name, help, registers, collect: () => metric.set(value()) });
  };
  const counter = (name: string, help: string, value: () => number): void => {
    const collect = (): void => {
      metric.reset();
      metric.inc(value());
    };
    const metric: Counter = new Counter({ name: PREFIX + name, help, registers, collect });
  };
  const byLane = (state: "waiting" | "running", help: string): void => {
    const collect = (): void => {
      for (const lane of LANES) metric.set({ lane }, client.session?.pool.load(lane)[state] ?? 0);
    };
    const metric: Gauge = new Gauge({ name: `${PREFIX}pool_${state}`, help, labelNames: ["lane"], registers, collect });
  };

  gauge("connected", "1 while a speaker is connected.", () => Number(client.isConnected));
  counter("reconnects_total", "Connections to a speaker after the first.", () => client.reconnects);
  gauge("players", "Players that the system lists.", () => house.playerRegistry.present.length);
  gauge("pool_sockets", "Sockets to the speaker.", () => client.session?.socketCount ?? 0);
  byLane("running", "Commands under way.");
  byLane("waiting", "Commands waiting for a socket.");
  gauge("cache_bytes", "Size of the cached lists, as JSON.", () => cache.entries.calculatedSize);
  counter("cache_hits_total", "Reads answered by the cache, or by a read under way.", () => cache.counts.hits);
  counter("cache_misses_total", "Reads that went to the speaker.", () => cache.counts.misses);
  gauge("connections", "Open client connections.", connections);
  gauge("subscribers", "Open subscriptions.", () => subscriptions.counts.subscribers);
  gauge("distinct_subscriptions", "Different subscriptions, each executed once.", () => subscriptions.counts.topics);
  counter("subscription_runs_total", "Executions of subscriptions.", () => subscriptions.counts.runs);
  gauge("resident_memory_bytes", "Resident memory of the process.", () => process.memoryUsage.rss());
  gauge("heap_used_bytes", "JavaScript heap in use.", () => process.memoryUsage().heapUsed);

  const commandSeconds = new Histogram({
    name: `${PREFIX}command_seconds`,
    help: "Time from asking for a command to its end, waiting included.",
    labelNames: ["command", "outcome"],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10, 60],
    registers,
  });
  client.onCommand = (command, outcome, ms) => commandSeconds.observe({ command, outcome }, ms / 1000);
  return registry;
}
