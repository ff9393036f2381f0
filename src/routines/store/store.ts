import { unwatchFile, watchFile } from "node:fs";
import { mkdir, readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import pLimit from "p-limit";
import { Failure, messageOf, reasonOf, systemCodeOf } from "../../errors/failure.ts";
import type { Log } from "../../platform/log.ts";
import { Cell } from "../../reactive/cell.ts";
import { BROKEN_LINK, isBehindBrokenLink, writeDurably } from "./durable-write.ts";
import type { Contents } from "./format.ts";

const FILE_NAME = "routines.json";
const EMPTY: Contents = { version: 1, scenes: [], volumeLimits: [], sleepTimers: [] };
const LOOK_FOR_CHANGES_MS = 1000;
/** The lock of a server that was killed is taken over after this long. A living server keeps its lock fresh. */
const STALE_LOCK_MS = 5000;

/** The one file that holds what the routines keep. Other servers and editors may change it at any time. */
export class Store {
  /** The last contents that could be read. */
  readonly contents = new Cell<Contents>(EMPTY, isDeepStrictEqual);
  /** Why the file cannot be read. While it cannot, it is never written. */
  readonly problem = new Cell<string | null>(null);
  readonly #folder: string;
  readonly #path: string;
  readonly #onFileChange = (): void => void this.reload();
  readonly #oneAtATime = pLimit(1);
  #lastParsed: { readonly bytes: Buffer; readonly contents: Contents } | null = null;
  #waitingReload: Promise<void> | null = null;

  constructor(
    folder: string,
    private readonly log: Log,
  ) {
    this.#folder = resolve(folder);
    this.#path = join(this.#folder, FILE_NAME);
  }

  async open(): Promise<void> {
    watchFile(this.#path, { interval: LOOK_FOR_CHANGES_MS, persistent: false }, this.#onFileChange);
    await this.reload();
  }

  async close(): Promise<void> {
    unwatchFile(this.#path, this.#onFileChange);
    // Waits for the reads and writes that are queued.
    await this.#oneAtATime(() => {});
  }

  /** Never fails: a file that cannot be read sets `problem`. */
  reload(): Promise<void> {
    this.#waitingReload ??= this.#oneAtATime(async () => {
      this.#waitingReload = null;
      await this.#read().catch(() => {});
    });
    return this.#waitingReload;
  }

  /** Applies `change` to the file as it is now, under a lock, and resolves when the result is on the disk. */
  update(change: (contents: Contents) => Contents): Promise<void> {
    return this.#oneAtATime(async () => {
      try {
        await this.#whileLocked(async (checkLock) => {
          const before = await this.#read();
          const after = change(before);
          if (isDeepStrictEqual(before, after)) return;
          checkLock();
          const text = `${JSON.stringify(after, null, 2)}\n`;
          await writeDurably(this.#path, text);
          this.#lastParsed = { bytes: Buffer.from(text), contents: after };
          this.contents.set(after);
        });
      } catch (error) {
        if (error instanceof Failure) throw error;
        throw new Failure("STORAGE_ERROR", `${this.#path} cannot be saved: ${reasonOf(error)}. See --data-dir.`);
      }
    });
  }

  async #whileLocked(work: (checkLock: () => void) => Promise<void>): Promise<void> {
    const { lock } = await import("proper-lockfile");
    if (await isBehindBrokenLink(this.#folder)) throw new Error(BROKEN_LINK);
    await mkdir(this.#folder, { recursive: true });
    let lost: Error | null = null;
    const options = {
      realpath: false,
      stale: STALE_LOCK_MS,
      onCompromised: (error: Error): void => {
        lost = error;
      },
    };
    // Retry only if another server holds the lock. The library's own retries would also wait on a read-only disk.
    const retries = { retries: 200, factor: 1, minTimeout: 30, maxTimeout: 100, randomize: true };
    const release = await lock(this.#path, options).catch((error: unknown) => {
      if (systemCodeOf(error) !== "ELOCKED") throw error;
      return lock(this.#path, { ...options, retries });
    });
    try {
      await work(() => {
        if (lost) throw lost;
      });
    } finally {
      await release().catch(() => {});
    }
  }

  /** Reuses the last result if the bytes are the same. The file is read for every use, and validating it is slow. */
  async #parse(bytes: Buffer): Promise<Contents> {
    if (this.#lastParsed?.bytes.equals(bytes)) return this.#lastParsed.contents;
    // Loading the validator takes a tenth of the start-up, and many servers never have a file.
    const { parseContents } = await import("./format.ts");
    this.#lastParsed = { bytes, contents: parseContents(bytes) };
    return this.#lastParsed.contents;
  }

  async #read(): Promise<Contents> {
    try {
      const bytes = await readFile(this.#path).catch(async (error: unknown) => {
        if (systemCodeOf(error) !== "ENOENT") throw new Error(`cannot be read: ${reasonOf(error)}`);
        if (await isBehindBrokenLink(this.#path)) throw new Error(`cannot be read: ${BROKEN_LINK}`);
        return null;
      });
      if (!bytes && this.contents.value.volumeLimits.length > 0)
        this.log.warn(`${this.#path} is gone, and its volume limits no longer hold.`);
      const contents = bytes ? await this.#parse(bytes) : EMPTY;
      this.problem.set(null);
      this.contents.set(contents);
      return contents;
    } catch (error) {
      const problem = `${this.#path} ${messageOf(error)}. It is left untouched: repair it, or move it away to start afresh.`;
      if (problem !== this.problem.value) this.log.error(problem);
      this.problem.set(problem);
      throw new Failure("STORAGE_ERROR", problem);
    }
  }
}
