// The easy half of the first welfare theorem. If every copy lies where its weighted value is largest, no allocation
// has a larger weighted sum of values; and with positive weights, one that dominated would.
import { max } from '../numbers/integers.js';
import { type Allocation, leftOver } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** Whether the weights are positive and every copy lies where its weighted value is largest. The pile's is 0. */
export function weightsProve(problem: Problem, allocation: Allocation, weights: readonly bigint[]): boolean {
  if (weights.length !== problem.agentCount || weights.some((weight) => weight <= 0n)) return false;
  return problem.counts.every((_, item) => {
    const bids = weights.map((weight, agent) => weight * problem.values[agent][item]);
    const best = bids.reduce(max, problem.complete ? bids[0] : 0n);
    const left = leftOver(problem, allocation, item);
    const pileIsBest = !problem.complete && best === 0n;
    return (
      (left === 0n || (left > 0n && pileIsBest)) &&
      bids.every((bid, agent) => bid === best || allocation[agent][item] === 0n)
    );
  });
}
