import fc from "fast-check";
import { expect, it } from "vitest";
import { planMoves, planRemoval } from "../../../src/heos/controls/queue-plans.ts";

const edit = fc.integer({ min: 1, max: 300 }).chain((length) => {
  const position = fc.integer({ min: 1, max: length });
  return fc.record({
    length: fc.constant(length),
    positions: fc.array(position, { minLength: 1, maxLength: 200, size: "max" }),
    to: position,
  });
});

const queueOf = (length: number) => Array.from({ length }, (_, index) => index + 1);
const without = (queue: number[], positions: readonly number[]) =>
  queue.filter((_, index) => !positions.includes(index + 1));

it("removes exactly the chosen items, in short commands", () => {
  fc.assert(
    fc.property(edit, ({ length, positions }) => {
      const batches = planRemoval(positions);
      expect(batches.reduce(without, queueOf(length))).toEqual(without(queueOf(length), positions));
      expect(batches.filter((batch) => batch.length > 60)).toEqual([]);
    }),
    { seed: 1255 },
  );
});

it("puts the chosen items at the wanted position, with short commands that only move forwards", () => {
  fc.assert(
    fc.property(edit, ({ length, positions, to }) => {
      let queue = queueOf(length);
      for (const move of planMoves(length, positions, to)) {
        expect(Math.min(...move.positions)).toBeGreaterThan(move.to);
        expect(move.positions.length).toBeLessThanOrEqual(60);
        const moved = queue.filter((_, index) => move.positions.includes(index + 1));
        queue = without(queue, move.positions).toSpliced(move.to - 1, 0, ...moved);
      }
      const chosen = queueOf(length).filter((item) => positions.includes(item));
      expect(queue).toEqual(without(queueOf(length), positions).toSpliced(to - 1, 0, ...chosen));
    }),
    { seed: 1255 },
  );
});
