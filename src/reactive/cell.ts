import type { Cancel } from "../clock.ts";

/** Counts the changes of all cells. It serves as a logical clock for `changedAt`. */
let changes = 0;

/** A value that can be watched. All live state is held in cells. */
export class Cell<T> {
  #value: T;
  #changedAt = 0;
  readonly #watchers = new Set<() => void>();
  readonly #same: (a: T, b: T) => boolean;

  constructor(value: T, same: (a: T, b: T) => boolean = Object.is) {
    this.#value = value;
    this.#same = same;
  }

  get value(): T {
    return this.#value;
  }

  get changedAt(): number {
    return this.#changedAt;
  }

  set(value: T): void {
    if (this.#same(this.#value, value)) return;
    this.#value = value;
    this.#changedAt = ++changes;
    for (const watcher of [...this.#watchers]) watcher();
  }

  watch(watcher: () => void): Cancel {
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }
}

/** A cell that counts how often something has happened, so that it can be waited for. */
export class Counter extends Cell<number> {
  constructor() {
    super(0);
  }

  increment(): void {
    this.set(this.value + 1);
  }
}

export type Watchable = Pick<Cell<unknown>, "changedAt" | "watch">;

export function watchAll(cells: Iterable<Watchable>, watcher: () => void): Cancel {
  const cancels = Array.from(cells, (cell) => cell.watch(watcher));
  return () => {
    for (const cancel of cancels) cancel();
  };
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** The cells that one computation read. Its result holds for as long as none of them changes. */
export class Dependencies {
  readonly #cells = new Set<Watchable>();
  #validAt = changes;

  read<T>(cell: Cell<T>): T {
    this.#cells.add(cell);
    return cell.value;
  }

  get size(): number {
    return this.#cells.size;
  }

  get changed(): boolean {
    if (this.#validAt === changes) return false;
    for (const cell of this.#cells) if (cell.changedAt > this.#validAt) return true;
    this.#validAt = changes;
    return false;
  }

  watch(watcher: () => void): Cancel {
    return watchAll(this.#cells, watcher);
  }
}
