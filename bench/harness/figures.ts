export interface Row {
  readonly work: string;
  readonly measured: string;
  readonly baseline?: string;
  readonly ratio?: number;
  readonly target?: readonly [words: string, holds: boolean];
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}

/** Runs the contenders in turn, round after round, so that a noisy moment hits all alike. The first round only warms up. */
export async function interleave<T>(rounds: number, ...contenders: (() => Promise<T>)[]): Promise<T[][]> {
  const results = contenders.map((): T[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      const result = await contender();
      if (round > 0) results[index]?.push(result);
    }
  }
  return results;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

export function format(value: number, unit = ""): string {
  return `${value.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`.trim();
}

/** A row of medians. Its ratio is the median of the rounds' own ratios. */
export function compare(
  work: string,
  unit: string,
  ours: readonly number[] = [],
  theirs: readonly number[] = [],
): Row & { ratio: number } {
  const ratio = median(ours.map((value, round) => value / (theirs[round] ?? Number.NaN)));
  return { work, measured: format(median(ours), unit), baseline: format(median(theirs), unit), ratio };
}

export function waitAtMost(most: number, row: Row & { ratio: number }): Row {
  return { ...row, target: [`at most ${most}`, row.ratio <= most] };
}

export function atLeast(least: number, row: Row & { ratio: number }): Row {
  return { ...row, target: [`at least ${least}`, row.ratio >= least] };
}

export function printRow({ work, measured, baseline = "", ratio, target }: Row): void {
  const verdict = target ? `${target[0]}${target[1] ? "" : ": MISSED"}` : "";
  console.log(`| ${[work, measured, baseline, ratio?.toFixed(2) ?? "", verdict].join(" | ")} |`);
}
