import { isDeepStrictEqual } from "node:util";
import { Failure, type Report } from "../../errors/failure.ts";
import { enforce, LIMITS } from "../../errors/limits.ts";
import { type Caller, SERVER } from "../../heos/caller.ts";
import { encodeId } from "../../ids/encoding.ts";
import { compareNames, findByReference, foldName, notFound } from "../../ids/lookup.ts";
import { Cell, type Watchable } from "../../reactive/cell.ts";
import type { Contents, StoredScene, StoredSchedule, StoredTrigger } from "./format.ts";
import type { Store } from "./store.ts";

interface Stored {
  readonly Scene: StoredScene;
  readonly Schedule: StoredSchedule;
  readonly Trigger: StoredTrigger;
}

const KEYS = { Scene: "scenes", Schedule: "schedules", Trigger: "triggers" } as const;

export type Entry<Type extends keyof Stored> = Stored[Type] & { readonly type: Type };

/** An entry is known by its name, so one that replaces its namesake keeps the id. */
export function idOf({ type, name }: { readonly type: keyof Stored; readonly name: string }): string {
  return encodeId(type, foldName(name));
}

/** The scenes, the schedules or the triggers in the store. */
export class StoredList<Type extends keyof Stored> {
  /** What the server has noted of entries, and the file does not hold yet. */
  readonly #unsaved = new Cell<readonly { readonly of: Stored[Type]; readonly note: Partial<Stored[Type]> }[]>([]);

  constructor(
    private readonly store: Store,
    private readonly type: Type,
  ) {}

  get cells(): Watchable[] {
    return [this.store.contents, this.#unsaved];
  }

  /** Reads the file first, which another server or an editor may just have changed. */
  async all(report: Report): Promise<Entry<Type>[]> {
    await this.store.reload();
    return this.known(SERVER, report);
  }

  /** Sorted by name. A file that cannot be read goes to `report`, and the entries last read stand in. */
  known(caller: Caller = SERVER, report?: Report): Entry<Type>[] {
    const problem = caller.read(this.store.problem);
    if (problem) report?.(new Failure("STORAGE_ERROR", problem));
    caller.read(this.#unsaved);
    return this.#in(caller.read(this.store.contents))
      .map((stored) => this.#entryOf(stored))
      .sort((a, b) => compareNames(a.name, b.name));
  }

  async find(reference: string): Promise<Entry<Type> | null> {
    const entries = await this.all((failure) => {
      throw failure;
    });
    return findByReference(this.type, reference, entries, (entry) => ({ ids: [idOf(entry)], name: entry.name }));
  }

  async get(reference: string): Promise<Entry<Type>> {
    const entry = await this.find(reference);
    if (entry) return entry;
    const names = this.known().map(({ name }) => name);
    throw notFound(this.type.toLowerCase(), reference, names);
  }

  /** Stores what `make` returns. It gets the namesake that this replaces, and can throw to keep that. */
  async put(name: string, make: (namesake: Stored[Type] | undefined) => Stored[Type]): Promise<Entry<Type>> {
    let made: Stored[Type] | undefined;
    await this.#update((entries) => {
      const others = entries.filter((other) => foldName(other.name) !== foldName(name));
      if (others.length === entries.length) enforce(LIMITS[KEYS[this.type]], entries.length + 1);
      made = make(entries.find((other) => !others.includes(other)));
      return [...others, made];
    });
    this.#unsaved.set(this.#unsaved.value.filter(({ of }) => foldName(of.name) !== foldName(name)));
    return this.#entryOf(made as Stored[Type]);
  }

  /** Returns the id of what it has deleted. */
  async delete(reference: string): Promise<string> {
    const entry = await this.get(reference);
    await this.#update((entries) => entries.filter(({ name }) => foldName(name) !== foldName(entry.name)));
    return idOf(entry);
  }

  /**
   * Adds `note` to an entry, unless that has been replaced or deleted since, or `holds` is false of it as the file has
   * it now. Resolves to whether it did. The note shows at once. If it cannot be saved, this throws, and it still shows.
   */
  async note(
    entry: Stored[Type],
    note: Partial<Stored[Type]>,
    holds = (_stored: Stored[Type]): boolean => true,
  ): Promise<boolean> {
    const earlier = this.#unsaved.value.find(({ of }) => isSame(of, entry));
    const unsaved = { of: entry, note: { ...earlier?.note, ...note } };
    this.#unsaved.set([...this.#unsaved.value.filter((each) => each !== earlier), unsaved]);
    let isNoted = false;
    await this.#update((entries) => {
      const stored = entries.find((each) => isSame(each, entry) && holds(each));
      isNoted = stored !== undefined;
      return entries.map((each) => (each === stored ? { ...each, ...unsaved.note } : each));
    });
    this.#unsaved.set(this.#unsaved.value.filter((each) => each !== unsaved));
    return isNoted;
  }

  #entryOf(stored: Stored[Type]): Entry<Type> {
    return { ...stored, ...this.#unsaved.value.find(({ of }) => isSame(of, stored))?.note, type: this.type };
  }

  #in(contents: Contents): readonly Stored[Type][] {
    const lists: { readonly [Each in keyof Stored]: readonly Stored[Each][] } = {
      Scene: contents.scenes,
      Schedule: contents.schedules ?? [],
      Trigger: contents.triggers ?? [],
    };
    return lists[this.type];
  }

  #update(change: (entries: readonly Stored[Type][]) => Stored[Type][]): Promise<void> {
    return this.store.update((contents) => {
      const [before, after] = [this.#in(contents), change(this.#in(contents))];
      return isDeepStrictEqual(before, after) ? contents : { ...contents, [KEYS[this.type]]: after };
    });
  }
}

function isSame(a: Stored[keyof Stored], b: Stored[keyof Stored]): boolean {
  return a.name === b.name && a.savedAt === b.savedAt;
}
