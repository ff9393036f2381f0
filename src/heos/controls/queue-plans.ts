import { MAX_POSITIONS_PER_COMMAND } from "../protocol/commands/queue.ts";

export interface Move {
  readonly positions: readonly number[];
  readonly to: number;
}

/** Splits a removal into commands, last positions first, so that none renumbers those still to go. */
export function planRemoval(positions: readonly number[]): number[][] {
  const remaining = [...new Set(positions)].sort((a, b) => a - b);
  const batches: number[][] = [];
  while (remaining.length > 0) batches.push(remaining.splice(-MAX_POSITIONS_PER_COMMAND));
  return batches;
}

/**
 * The moves that put `positions` together, in their present order, starting at `to` or as near as fits.
 * Where a speaker puts items that move towards the end is not documented, so every move here goes towards the front.
 */
export function planMoves(length: number, positions: readonly number[], to: number): Move[] {
  const moving = new Set(positions);
  let order = Array.from({ length }, (_, index) => index + 1);
  const staying = order.filter((item) => !moving.has(item));
  const goal = [...staying.slice(0, to - 1), ...order.filter((item) => moving.has(item)), ...staying.slice(to - 1)];

  const moves: Move[] = [];
  for (let index = 0; index < length; index++) {
    if (order[index] === goal[index]) continue;
    const batch: number[] = [];
    for (const item of goal.slice(index, index + MAX_POSITIONS_PER_COMMAND)) {
      const position = order.indexOf(item, batch.at(-1) ?? index + 1) + 1;
      if (position === 0) break;
      batch.push(position);
    }
    moves.push({ positions: batch, to: index + 1 });
    const behind = order.filter((_, place) => place >= index && !batch.includes(place + 1));
    order = [...goal.slice(0, index + batch.length), ...behind];
  }
  return moves;
}
