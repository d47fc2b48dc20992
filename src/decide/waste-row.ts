// A rival that dominates has more weighted value under any weights, and so wastes less at their prices. Under weights
// that nearly support an allocation, it wastes so little that most cells cannot change at all. Floating point only
// proposes the weights: the row holds for any.
import type { Implied } from '../ilp/reasons.js';
import type { Model } from '../linear/model.js';
import { atMost, evaluate } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { abs, dot, logOf } from '../numbers/integers.js';
import { lossForm } from '../prices/loss.js';
import { marketOf, pricedItems } from '../prices/market/market.js';
import { cool, floatMarket } from '../prices/market/smoothed.js';
import { type Allocation, cellsOf, worth } from '../problem/allocation.js';
import { hasOnlyGoods, type Problem } from '../problem/problem.js';

/** A smaller program is solved before the weights are found. */
const LEAST_CELLS = 150;
const ROUNDS = 3;
const WEIGHT_BITS = 20;

/** Each round clears the market in which everyone can just afford their present worth. */
function* nearWeights(problem: Problem, worths: readonly bigint[]): Task<bigint[]> {
  const market = floatMarket(marketOf(problem, [...worths.keys()], pricedItems(problem)));
  let logWeights: readonly number[] = problem.values.map((row) => -logOf(dot(row, problem.counts)));
  for (let round = 0; round < ROUNDS; round++) {
    const spent = worths.map((own, agent) => Math.exp(logWeights[agent] + logOf(own)));
    const total = spent.reduce((all, part) => all + part);
    const budgets = spent.map((part) => part / total);
    ({ logWeights } = yield* cool({ ...market, budgets }, logWeights, 1 / 16, 7));
  }
  const highest = Math.max(...logWeights);
  return logWeights.map((log) => 1n + BigInt(Math.floor(2 ** WEIGHT_BITS * Math.exp(log - highest)) || 0));
}

/** The model's first variables are the changes of the cells, and it says that nobody loses. `null` where it would not help. */
export function* wasteRow(problem: Problem, allocation: Allocation, model: Model): Task<Implied | null> {
  const { agentCount, itemCount, isRestricted, complete } = problem;
  if (agentCount * itemCount < LEAST_CELLS || isRestricted || !complete || !hasOnlyGoods(problem)) return null;
  const worths = allocation.map((_, agent) => worth(problem, allocation, agent));
  if (worths.includes(0n)) return null;
  const loss = lossForm(problem, yield* nearWeights(problem, worths));
  // With a little to spare, floating point is enough to prove the row.
  const spare = abs(evaluate(loss, cellsOf(allocation))) / 64n;
  return { row: atMost(loss, spare), because: () => model.clauses };
}
