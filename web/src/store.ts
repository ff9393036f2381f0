import { useSyncExternalStore } from "react";

/** A value that lives outside React, and that components can watch. */
export class Store<Value> {
  #value: Value;
  readonly #listeners = new Set<() => void>();

  constructor(initial: Value) {
    this.#value = initial;
  }

  readonly get = (): Value => this.#value;

  set(value: Value): void {
    this.#value = value;
    for (const listener of this.#listeners) listener();
  }

  readonly watch = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.watch, store.get);
}

/** A store that outlasts a reload, where the browser allows that. */
export function rememberedStore(key: string): Store<string | null> {
  const store = new Store(withStorage((storage) => storage.getItem(key)));
  store.watch(() => {
    const value = store.get();
    withStorage((storage) => (value === null ? storage.removeItem(key) : storage.setItem(key, value)));
  });
  return store;
}

/** Where site data is blocked, even naming `localStorage` throws. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
