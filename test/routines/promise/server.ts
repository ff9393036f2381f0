import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Clock } from "../../../src/clock.ts";
import { createServer } from "../../../src/server.ts";
import { clientFor } from "../../support/client.ts";
import type { TestClock } from "../../support/clock.ts";
import { storeIn } from "../support.ts";

/** The clock of one process. While it is frozen its timers stand still, as those of a suspended machine do. */
class ProcessClock implements Clock {
  readonly #timers = new Set<{ dueAt: number; action: () => void; cancel: () => void }>();
  #frozenAt: number | null = null;

  constructor(private readonly clock: TestClock) {}

  now = () => this.clock.now();
  monotonic = () => this.clock.monotonic();

  after = (ms: number, action: () => void) => {
    const timer = {
      dueAt: (this.#frozenAt ?? this.monotonic()) + ms,
      action: () => this.#timers.delete(timer) && action(),
      cancel: () => {},
    };
    this.#timers.add(timer);
    if (this.#frozenAt === null) timer.cancel = this.clock.after(ms, timer.action);
    return () => this.#timers.delete(timer) && timer.cancel();
  };

  freeze() {
    this.#frozenAt ??= this.monotonic();
    for (const { cancel } of this.#timers) cancel();
  }

  thaw() {
    if (this.#frozenAt === null) return;
    for (const timer of this.#timers) {
      timer.dueAt += this.monotonic() - this.#frozenAt;
      timer.cancel = this.clock.after(timer.dueAt - this.monotonic(), timer.action);
    }
    this.#frozenAt = null;
  }
}

let runs = 0;

/** One run of the server. It starts from a copy of `store`, so that a killed run can never write to a later one's. */
export async function startRun(
  testClock: TestClock,
  speaker: string,
  folder: string,
  store: string | null,
  warn: (line: string) => void,
) {
  const dataDir = join(folder, String(runs++));
  mkdirSync(dataDir);
  if (store && existsSync(store)) copyFileSync(store, storeIn(dataDir));
  const clock = new ProcessClock(testClock);
  const state = { isAlive: true };
  const note = (...parts: unknown[]) => state.isAlive && warn(parts.filter((part) => typeof part === "string").join());
  const log = { trace() {}, debug() {}, info() {}, warn: note, error: note };
  const server = await createServer({ port: 0, speakers: [speaker], dataDir, clock, log });
  const { send } = clientFor(server.url);
  // A new connection takes real time, during which test time must not run on.
  await send("{ __typename }");
  return Object.assign(state, { server, clock, send, store: storeIn(dataDir) });
}

export type Run = Awaited<ReturnType<typeof startRun>>;
