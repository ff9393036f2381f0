import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import envPaths from "env-paths";
import { type Clock, stoppable, systemClock } from "./clock.ts";
import { resolveConfig } from "./config.ts";
import { type Address, parseAddress } from "./heos/client/address.ts";
import { Heos } from "./heos/heos.ts";
import type { ServerOptions } from "./options.ts";
import { createLog } from "./platform/log.ts";
import { httpOrigin, isWildcard, listenFailure, networkAddresses } from "./platform/network.ts";
import { Routines } from "./routines/routines.ts";
import type { ServerAddress } from "./routines/urls/server-origin.ts";
import { GRAPHQL_PATH } from "./transport/http/graphql-http.ts";
import { WebServer } from "./transport/web-server.ts";

export type { ServerOptions };

export interface Server {
  /** The GraphQL endpoint, such as `http://127.0.0.1:4000/graphql`. */
  readonly url: string;
  /** Resolves when a speaker has answered and the house is loaded. It waits for as long as that takes. */
  readonly ready: Promise<void>;
  /** Ends every connection and timer. Calling it again does no harm. */
  close(): Promise<void>;
}

/** The steps of closing the server. They run in the reverse of the order in which they were added. */
type Cleanups = (() => unknown)[];

/** Resolves once the server listens, whether or not a speaker is in reach. Rejects if an option is wrong. */
export async function createServer(options: ServerOptions = {}): Promise<Server> {
  const cleanups: Cleanups = [];
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    closing ??= cleanUp(cleanups);
    return closing;
  };
  try {
    return { ...(await start(options, cleanups)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function cleanUp(cleanups: Cleanups): Promise<void> {
  for (const step of cleanups.toReversed()) await step();
}

async function start(options: ServerOptions, cleanups: Cleanups): Promise<Omit<Server, "close">> {
  const config = resolveConfig(options);
  const { port, bind, publicUrl, credentials, speechCommand } = config;
  const log = options.log ?? (await createLog(config.logLevel));
  const clock = stoppable(options.clock ?? systemClock);
  cleanups.push(() => clock.stop());

  const demo = options.demo ? await startDemo(clock, cleanups) : null;
  const speakers = demo ? [demo.address] : config.speakers;
  const dataDir =
    options.dataDir ?? (options.demo ? await throwawayFolder(cleanups) : envPaths("heos-graphql", { suffix: "" }).data);
  const heos = new Heos({ speakers, credentials, clock, log });
  const serverAddress = (): ServerAddress => ({ ...web.address, publicUrl });
  const routines = new Routines({ heos, dataDir, speechCommand, log, serverAddress });
  const web = new WebServer({ ...config, heos, routines, clock, log });
  cleanups.push(
    () => web.close(),
    () => heos.close(),
    () => routines.close(),
  );

  await routines.open();
  await web.listen(port, bind).catch((error: unknown) => {
    throw listenFailure(error, bind, port, "--bind");
  });
  const origin = httpOrigin(isWildcard(web.address.address) ? "127.0.0.1" : web.address.address, web.address.port);
  const url = origin + GRAPHQL_PATH;
  const ready = heos.start();
  // The simulated house answers at once, so whoever reads the URL can use it straight away.
  if (demo) await demo.withoutLatency(ready);
  log.info({ url }, `API and GraphiQL at ${url} and the remote at ${origin}/`);
  if (isWildcard(web.address.address)) {
    const origins = networkAddresses().map((address) => httpOrigin(address, web.address.port));
    log.info({ origins }, `Other devices reach it at ${origins.join(" or ") || "no address yet: there is no network"}`);
  }
  if (options.demo) log.info("This house is simulated. Use --speaker HOST, or no flag at all, for real speakers.");
  return { url, ready };
}

interface Demo {
  readonly address: Address;
  /** One room is on poor Wi-Fi, which would hold up the start by a third of a second. */
  withoutLatency(work: Promise<void>): Promise<void>;
}

async function startDemo(clock: Clock, cleanups: Cleanups): Promise<Demo> {
  const [{ startSimulator }, { MIXED_MODELS }] = await Promise.all([
    import("./simulator/simulator.ts"),
    import("./simulator/device-models.ts"),
  ]);
  const simulator = await startSimulator({ clock, models: MIXED_MODELS });
  cleanups.push(() => simulator.close());
  return {
    address: parseAddress(simulator.address),
    async withoutLatency(work) {
      const usual = simulator.players.map(({ quirks }) => ({ quirks, latencyMs: quirks.latencyMs }));
      for (const { quirks } of usual) quirks.latencyMs = 0;
      await work;
      for (const { quirks, latencyMs } of usual) quirks.latencyMs = latencyMs;
    },
  };
}

async function throwawayFolder(cleanups: Cleanups): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "heos-graphql-demo-"));
  cleanups.push(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
