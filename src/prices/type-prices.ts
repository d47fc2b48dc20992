import type { Point } from '../linear/model.js';
import { type Multiplier, reducedValues, type Support } from '../notions/weights.js';
import { max, min } from '../numbers/integers.js';
import { cellOf } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** A negative price falls on the row that hands every copy out, which comes straight after the type's count. */
export const asMultiplier = (position: number, price: bigint): Multiplier =>
  price < 0n ? [position + 1, -price] : [position, price];

/** A support's multipliers, and those of the counts: for each type, the highest bid of those who could take more. */
export function withPrices(problem: Problem, point: Point, support: Support): Multiplier[] {
  const { terms, values } = problem;
  const reduced = reducedValues(problem, support);
  const prices = terms.rows.flatMap(({ origin }, position): Multiplier[] => {
    if (origin.rule !== 'count') return [];
    const cells = values.map((_, agent) => cellOf(problem, agent, origin.item));
    const bids = cells.filter((cell) => point[cell] < terms.upper[cell]).map((cell) => reduced[cell]);
    const floor = terms.handsOut[origin.item] ? cells.map((cell) => reduced[cell]).reduce(min) : 0n;
    return [asMultiplier(position, bids.reduce(max, floor))];
  });
  return [...support.multipliers, ...prices];
}
