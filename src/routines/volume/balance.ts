/**
 * The members' levels for a group at `level`. They keep the proportions of `balance`, and their mean is `level`.
 * What a member cannot take beyond 100 goes to the others. A higher `level` never gives any member less.
 */
export function shareLevel(balance: readonly number[], level: number): number[] {
  const weights = balance.some((each) => each > 0) ? balance : balance.map(() => 1);
  const levels = weights.map(() => 0);
  // One step at a time goes to the member that is furthest below its share, so that rounding never undoes a step.
  for (let steps = level * weights.length; steps > 0; steps--) {
    const needs = levels.map((each, index) => (each < 100 ? (weights[index] ?? 0) / (each + 0.5) : 0));
    const neediest = Math.max(...needs);
    if (neediest === 0) break;
    const index = needs.indexOf(neediest);
    levels[index] = (levels[index] ?? 0) + 1;
  }
  return levels;
}
