import { createHash } from "node:crypto";
import type { Chaos } from "./quirks.ts";

/** Gives numbers from 0 up to, but not including, 1. */
export type Random = () => number;

/** A signed 32-bit number that depends only on `text`, as real pids and sids look. */
export function hashOf(text: string): number {
  return createHash("sha256").update(text).digest().readInt32BE();
}

export function seededRandom(seed: string | number): Random {
  let draws = 0;
  return () => (hashOf(`${seed}/${draws++}`) >>> 0) / 2 ** 32;
}

/** The item at `index`, starting over at the end of the list. */
export function cycle<T>(items: readonly T[], index: number): T {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError("The list is empty");
  return item;
}

export function pick<T>(items: readonly T[], random: Random): T {
  return cycle(items, Math.floor(random() * items.length));
}

const dice = new WeakMap<Chaos, Random>();

/** The next number of the sequence that `chaos.seed` starts. */
export function roll(chaos: Chaos): number {
  const random = dice.get(chaos) ?? seededRandom(chaos.seed);
  dice.set(chaos, random);
  return random();
}

export function strikes(chaos: Chaos | null, trouble: Exclude<keyof Chaos, "seed" | "maxDelayMs">): boolean {
  const rate = chaos?.[trouble] ?? 0;
  return chaos !== null && rate > 0 && roll(chaos) < rate;
}
