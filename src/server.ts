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

/** What closing does, in the reverse of the order in which it was started. */
type UndoList = (() => unknown)[];

/** Resolves once the server listens, whether or not a speaker is in reach. Rejects if an option is wrong. */
export async function createServer(options: ServerOptions = {}): Promise<Server> {
  const undo: UndoList = [];
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => {
    closing ??= undoAll(undo);
    return closing;
  };
  try {
    return { ...(await start(options, undo)), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function undoAll(undo: UndoList): Promise<void> {
  for (const step of undo.toReversed()) await step();
}

async function start(options: ServerOptions, undo: UndoList): Promise<Omit<Server, "close">> {
  const config = resolveConfig(options);
  const { port, bind, publicUrl, credentials } = config;
  const log = options.log ?? (await createLog(config.logLevel));
  const clock = stoppable(options.clock ?? systemClock);
  undo.push(() => clock.stop());

  const speakers = options.demo ? [await startDemo(clock, undo)] : config.speakers;
  const dataDir =
    options.dataDir ?? (options.demo ? await throwawayFolder(undo) : envPaths("heos-graphql", { suffix: "" }).data);
  const heos = new Heos({ speakers, credentials, clock, log });
  const routines: Routines = new Routines({ heos, dataDir, log, serverAddress: () => ({ ...web.address, publicUrl }) });
  const web = new WebServer({ ...config, heos, routines, clock, log });
  undo.push(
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
  if (options.demo) await ready;
  log.info({ url }, `API and GraphiQL at ${url} and the remote at ${origin}/`);
  if (isWildcard(web.address.address)) {
    const origins = networkAddresses().map((address) => httpOrigin(address, web.address.port));
    log.info({ origins }, `Other devices reach it at ${origins.join(" or ") || "no address yet: there is no network"}`);
  }
  if (options.demo) log.info("This house is simulated. Use --speaker HOST, or no flag at all, for real speakers.");
  return { url, ready };
}

async function startDemo(clock: Clock, undo: UndoList): Promise<Address> {
  const { startSimulator } = await import("./simulator/simulator.ts");
  const { MIXED_MODELS } = await import("./simulator/models.ts");
  const simulator = await startSimulator({ clock, models: MIXED_MODELS });
  undo.push(() => simulator.close());
  return parseAddress(simulator.address);
}

async function throwawayFolder(undo: UndoList): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "heos-graphql-demo-"));
  undo.push(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
