import { createHash, randomBytes } from "node:crypto";
import type { Clock } from "../../clock.ts";
import { messageOf, quote } from "../../errors/failure.ts";
import { badInput, checkName } from "../../errors/validation.ts";
import type { Log } from "../../platform/log.ts";
import type { StoredTrigger } from "../store/format.ts";
import type { Store } from "../store/store.ts";
import { type Entry, StoredList } from "../store/stored-list.ts";

export const TRIGGER_PATH = "/trigger/";
/** Leaves room for the longest URL that can be announced. */
const MAX_MUTATION_CHARACTERS = 10_000;

export type Trigger = Entry<"Trigger">;

export interface CreatedTrigger {
  readonly trigger: Trigger;
  readonly path: string;
}

/** Stores triggers, finds one by its secret path, and keeps the record of its last run. The transport runs them. */
export class Triggers {
  readonly list: StoredList<"Trigger">;

  constructor(
    store: Store,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly closing: AbortSignal,
  ) {
    this.list = new StoredList(store, "Trigger");
  }

  /** `check` throws if the mutation could never run. */
  async create(rawName: string, mutation: string, check: (mutation: string) => unknown): Promise<CreatedTrigger> {
    const name = checkName("name", rawName);
    if (mutation.length > MAX_MUTATION_CHARACTERS)
      throw badInput(`mutation has ${mutation.length} characters; the most is ${MAX_MUTATION_CHARACTERS}.`);
    check(mutation);
    const path = TRIGGER_PATH + randomBytes(18).toString("base64url");
    const trigger = await this.list.put(name, (namesake) => {
      // Replacing it would silently cut off whatever calls its path.
      if (namesake) throw badInput(`There is a trigger ${quote(namesake.name)} already. Delete it first.`);
      return { name, mutation, pathHash: hashOf(path), savedAt: new Date(this.clock.now()).toISOString() };
    });
    return { trigger, path };
  }

  /** Only hashes are compared, so the time taken tells nothing about any path. */
  async at(path: string): Promise<Trigger | undefined> {
    const hash = hashOf(path.replace(/\/$/, ""));
    const isIt = ({ pathHash }: Trigger): boolean => pathHash === hash;
    // Another server on the same folder may just have created it.
    return this.list.known().find(isIt) ?? (await this.list.all(() => {})).find(isIt);
  }

  noteStart(trigger: Trigger): void {
    this.#note(trigger, { lastRunAt: new Date(this.clock.now()).toISOString(), problem: null });
  }

  noteProblem(trigger: Trigger, problem: string): void {
    this.log.warn(`The trigger ${quote(trigger.name)} has a problem. ${problem}`);
    this.#note(trigger, { problem });
  }

  /** A doorbell does not wait for the disk. */
  #note(trigger: Trigger, note: Partial<StoredTrigger>): void {
    if (this.closing.aborted) return;
    this.list.note(trigger, note).catch((error: unknown) => {
      this.log.warn(`The run of the trigger ${quote(trigger.name)} could not be saved. ${messageOf(error)}`);
    });
  }
}

/** The secret is long and random, so a plain hash cannot be undone by guessing. */
function hashOf(path: string): string {
  return createHash("sha256").update(path).digest("hex");
}
