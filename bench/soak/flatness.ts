export interface Sample {
  readonly heapMb: number;
  readonly residentMb: number;
}

/** Resident memory also moves with the allocator and the young generation, so it is given more room. */
const ALLOWED_GROWTH: Sample = { heapMb: 0.1, residentMb: 0.25 };

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Compares the last third of a run with the middle one. The first goes to compiling code and filling caches. */
export function judgeFlatness(samples: readonly Sample[], key: keyof Sample): { isFlat: boolean; summary: string } {
  const values = samples.map((sample) => sample[key]);
  const third = Math.floor(values.length / 3);
  const [middle, last] = [median(values.slice(-2 * third, -third)), median(values.slice(-third))];
  return {
    isFlat: last <= middle * (1 + ALLOWED_GROWTH[key]),
    summary: `${middle.toFixed(1)} MB in the middle third, ${last.toFixed(1)} MB in the last`,
  };
}
