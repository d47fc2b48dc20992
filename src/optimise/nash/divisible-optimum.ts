// If copies could be cut, the market with equal budgets would have the largest product (Eisenberg and Gale, 1959).
// Everything here is valid for any positive weights; the market's make it tight.
import type { Task } from '../../linear/task.js';
import { compareIntegers, dot, gcdOf, productOf } from '../../numbers/integers.js';
import { pricesUnder } from '../../prices/loss.js';
import { clearMarket } from '../../prices/market/clearing.js';
import { exactWeights } from '../../prices/market/exact-weights.js';
import { marketOf, pricedItems } from '../../prices/market/market.js';
import { guessEquilibrium } from '../../prices/market/smoothed.js';
import type { Problem } from '../../problem/problem.js';
import { buyersOf } from './served.js';

/** Each served agent's ideal worth is `total / (served·weight)`. */
export interface DivisibleOptimum {
  /** How many agents get something of value. No answer serves more. */
  readonly served: number;
  /** By agent. */
  readonly weights: readonly bigint[];
  /** By item: the largest weighted value. */
  readonly prices: readonly bigint[];
  /** The price of everything, which no weighted sum of worths exceeds. */
  readonly total: bigint;
  /** The smallest product of the weights of `served` buyers. */
  readonly lightest: bigint;
  /** No product of worths is larger. */
  readonly highest: bigint;
}

export function* divisibleOptimum(problem: Problem, served: number): Task<DivisibleOptimum> {
  const buyers = buyersOf(problem);
  const market = marketOf({ ...problem, entitlements: problem.values.map(() => 1n) }, buyers, pricedItems(problem));
  const guess = yield* guessEquilibrium(market);
  const cleared = (yield* clearMarket(market, exactWeights(market, guess), guess.shares)).weights;
  const weights = problem.values.map((_, agent) => cleared[buyers.indexOf(agent)] ?? 0n);
  const prices = pricesUnder(problem, weights);
  const total = dot(prices, problem.counts);
  const lightest = productOf(cleared.toSorted(compareIntegers).slice(0, served));
  // Weighted worths are multiples of one grain, and do best when they differ by at most one. For agents who think
  // alike this proves the optimum at once, however many ways there are to choose who gets the remainder.
  const grain = gcdOf(buyers.map((agent) => weights[agent] * gcdOf(problem.values[agent])));
  const parts = BigInt(served);
  const [part, rest] = [total / grain / parts, (total / grain) % parts];
  const highest = (grain ** parts * (part + 1n) ** rest * part ** (parts - rest)) / lightest;
  return { served, weights, prices, total, lightest, highest };
}
