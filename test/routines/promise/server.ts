import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Clock } from "../../../src/clock.ts";
import { createServer } from "../../../src/server.ts";
import { clientFor } from "../../support/client.ts";
import type { TestClock } from "../../support/clock.ts";
import { storeIn } from "../support.ts";
import { CLIPS } from "./oracle.ts";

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

/** Applying it does nothing, and waits for the routines before it. */
export const EMPTY_SCENE = { name: "Empty", savedAt: "2030-01-01T00:00:00Z", players: [] };
const NEW_STORE = { version: 1, scenes: [EMPTY_SCENE], volumeLimits: [], sleepTimers: [] };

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
  mkdirSync(join(dataDir, "clips"), { recursive: true });
  for (const { clip } of CLIPS) if (clip.includes(".")) writeFileSync(join(dataDir, "clips", clip), "sound");
  if (store && existsSync(store)) copyFileSync(store, storeIn(dataDir));
  else writeFileSync(storeIn(dataDir), JSON.stringify(NEW_STORE));
  const clock = new ProcessClock(testClock);
  const state = { isAlive: true };
  const note = (...parts: unknown[]) => state.isAlive && warn(parts.filter((part) => typeof part === "string").join());
  const log = { trace() {}, debug() {}, info() {}, warn: note, error: note };
  const server = await createServer({ port: 0, speakers: [speaker], dataDir, clock, log });
  const { send } = clientFor(server.url);
  // A new connection takes real time, during which test time must not run on.
  await send("{ __typename }");
  let onKilled = () => {};
  const killed = new Promise<undefined>((resolve) => {
    onKilled = () => resolve(undefined);
  });
  const kill = () => {
    state.isAlive = false;
    clock.freeze();
    onKilled();
  };
  return Object.assign(state, { server, clock, send, kill, killed, store: storeIn(dataDir) });
}

export type Run = Awaited<ReturnType<typeof startRun>>;
