import { isDeepStrictEqual } from "node:util";
import type { Frame } from "../../heos/protocol/frames.ts";

/** One of the server's own readers, such as a command's `parse`. */
export type Reader = (frame: Frame) => unknown;
/** From the frame down, such as `["payload", "0", "name"]`. */
export type Path = readonly string[];

/**
 * Finds out what a reader makes of a frame by watching it and by trying it on altered copies.
 * No list of what the server understands is kept anywhere, so none can fall out of date.
 */
export class ReaderTrace {
  readonly result: unknown;
  /** The keys that the reader asked for, by the path of the object that it asked. */
  readonly #keysRead = new Map<string, Set<string>>();

  constructor(
    private readonly frame: Frame,
    private readonly read: Reader,
  ) {
    this.result = read(frame);
    read(this.#watch(frame, []));
  }

  /** Includes those that the frame does not have. */
  keysReadAt(path: Path): ReadonlySet<string> {
    return this.#keysRead.get(JSON.stringify(path)) ?? new Set();
  }

  /** Whether the result would differ with `value` at `path`. Undefined leaves the field out. */
  differsWith(path: Path, value: unknown): boolean {
    return !isDeepStrictEqual(this.read(replaced(this.frame, path, value) as Frame), this.result);
  }

  #watch<T>(value: T, path: Path): T {
    if (typeof value !== "object" || value === null) return value;
    const id = JSON.stringify(path);
    return new Proxy(value, {
      get: (target, key): unknown => {
        const inner: unknown = Reflect.get(target, key);
        if (typeof key !== "string") return inner;
        this.#keysRead.set(id, (this.#keysRead.get(id) ?? new Set<string>()).add(key));
        return this.#watch(inner, [...path, key]);
      },
    });
  }
}

function replaced(container: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(container)) return container.with(Number(key), replaced(container[Number(key)], rest, value));
  const record = container as Readonly<Record<string, unknown>>;
  return { ...record, [key]: replaced(record[key], rest, value) };
}
