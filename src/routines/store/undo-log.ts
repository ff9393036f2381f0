import { randomUUID } from "node:crypto";
import { hostname, uptime } from "node:os";
import { isDeepStrictEqual } from "node:util";
import { waitAtMost } from "../../async/wait.ts";
import type { Clock } from "../../clock.ts";
import { messageOf, quote, systemCodeOf } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { Cell, watchAll } from "../../reactive/cell.ts";
import type { Contents, StoredUndo, Undo } from "./format.ts";
import type { Store } from "./store.ts";

/** An announcement waits at most this long for a slow disk. */
const WAIT_FOR_DISK_MS = 1000;
/** A running routine updates its entry more often than this, so an older entry is abandoned. */
const ABANDONED_AFTER_MS = 15 * 60 * 1000;

/** Records in the store what must be undone if the server dies now, and finds the entries that earlier runs left. */
export class UndoLog {
  /** The entries of earlier runs that have not been undone yet. */
  readonly leftovers = new Cell<readonly StoredUndo[]>([]);
  readonly #server = { run: randomUUID(), host: hostname(), pid: process.pid };
  readonly #entries = new Map<object, { readonly undo: Undo; readonly at: string }>();
  /** The runs whose entries this one has taken over. Null until the store has been read. */
  #endedRuns: ReadonlySet<string> | null = null;
  #lastSave: Promise<void> = Promise.resolve();
  #isSaveWaiting = false;
  #hasWarned = false;
  #isClosed = false;

  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /**
   * Call once the store is open. Only the first contents count: entries that appear later belong to a running server.
   */
  open(): void {
    const { contents, problem } = this.store;
    const look = (): void => {
      if (this.#endedRuns || problem.value) return;
      const leftovers = (contents.value.undo ?? []).filter((entry) => !this.#isRunning(entry));
      this.#endedRuns = new Set(leftovers.map(({ server }) => server.run));
      this.leftovers.set(leftovers);
    };
    watchAll([contents, problem], look);
    look();
  }

  /** The names of the players that have something to undo. */
  get players(): string[] {
    return [...new Set(Array.from(this.#entries.values(), ({ undo }) => undo.player.name))];
  }

  /** Replaces the entry of `owner`. Resolves when that is on the disk, has failed, or has taken too long. */
  async set(owner: object, undo: Undo | null): Promise<void> {
    if (!isDeepStrictEqual(this.#entries.get(owner)?.undo ?? null, undo)) {
      if (undo) this.#entries.set(owner, { undo: structuredClone(undo), at: new Date(this.clock.now()).toISOString() });
      else this.#entries.delete(owner);
      this.#save();
    }
    await waitAtMost(this.clock, WAIT_FOR_DISK_MS, this.#lastSave);
  }

  remove(leftover: StoredUndo): void {
    this.leftovers.set(this.leftovers.value.filter((each) => each !== leftover));
    this.#save();
  }

  /** Changes that pile up behind a slow disk share one save. */
  #save(): void {
    if (this.#isSaveWaiting || this.#isClosed) return;
    this.#isSaveWaiting = true;
    this.#lastSave = this.#lastSave.then(async () => {
      this.#isSaveWaiting = false;
      try {
        await this.store.update((contents) => this.#mergedInto(contents));
        this.#hasWarned = false;
      } catch (error) {
        const names = this.players.map(quote).join(", ");
        if (names && !this.#hasWarned)
          this.log.warn(`If the server ended now, it could not put ${names} back afterwards. ${messageOf(error)}`);
        this.#hasWarned = names !== "";
      }
    });
  }

  /** Stops saving. The entries that are in the store stay there for the next run. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#lastSave;
  }

  #mergedInto({ undo: stored = [], ...rest }: Contents): Contents {
    const others = stored.filter(({ server }) => server.run !== this.#server.run && !this.#endedRuns?.has(server.run));
    const own = Array.from(this.#entries.values(), ({ undo, at }) => ({ ...undo, at, server: this.#server }));
    const undo = [...others, ...this.leftovers.value, ...own];
    return undo.length > 0 ? { ...rest, undo } : rest;
  }

  /** Whether another server on the same folder is still at work on this entry. */
  #isRunning({ server: { host, pid }, at }: StoredUndo): boolean {
    const ageMs = this.clock.now() - Date.parse(at);
    // A live pid is not enough: in a container every run has the same pid, and after a reboot any program may have it.
    if (host !== this.#server.host || pid === process.pid || ageMs > Math.min(ABANDONED_AFTER_MS, uptime() * 1000))
      return false;
    try {
      return process.kill(pid, 0);
    } catch (error) {
      return systemCodeOf(error) === "EPERM";
    }
  }
}
