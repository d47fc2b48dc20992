// If copies could be cut, a competitive equilibrium with the entitlements as budgets would be envy-free and
// efficient (Varian; Eisenberg and Gale for goods; Bogomolnaia, Moulin, Sandomirskiy and Yanovskaya with chores).
// Rounding it keeps the proof of efficiency and moves each bundle by less than a copy, which is often enough.
import type { Task } from '../../linear/task.js';
import { gcdOf, max, sum } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';
import { Bids } from './bids.js';
import { clearMarket, type Equilibrium } from './clearing.js';
import { roundWithoutEnvy } from './envy-free-rounding.js';
import { exactWeights } from './exact-weights.js';
import { type Market, marketOf, passWork, pricedItems, priceSign } from './market.js';
import { roundSpending } from './rounding.js';
import { guessEquilibrium } from './smoothed.js';

export interface MarketPoint {
  /** Positive. Every copy lies with an agent whose weight times value is largest. */
  readonly weights: bigint[];
  /** Takes no notice of capacities and bounds. */
  readonly allocation: bigint[][];
}

/**
 * An envy-free allocation near an exact equilibrium, if one is easily had. Otherwise the weights are the equilibrium's,
 * and at its prices everyone's spending is within one copy of their entitlement's part of the total. Agents who want
 * nothing stay out, unless the chores outweigh the goods.
 */
export function* marketPoint(problem: Problem): Task<MarketPoint> {
  const allocation = freeItems(problem);
  const items = pricedItems(problem);
  if (items.length === 0) return { weights: problem.values.map(() => 1n), allocation };
  const { market, weights, spending } = yield* equilibriumOf(problem, items);
  const rounded = yield* roundSpending(spending, market.agents.length);
  const bids = new Bids(market, weights);
  const envyFree = yield* roundWithoutEnvy(bids, rounded);
  const copies = envyFree ?? rounded;
  for (const [column, item] of items.entries()) {
    for (const [row, agent] of market.agents.entries()) allocation[agent][item] = copies[column][row];
  }
  return { weights: withBystanders(problem, market, envyFree ? bids.weights : weights), allocation };
}

function* equilibriumOf(problem: Problem, items: readonly number[]): Task<Equilibrium & { market: Market }> {
  const everyone = [...problem.values.keys()];
  const buyers = everyone.filter((agent) => items.some((item) => problem.values[agent][item] > 0n));
  const market = marketOf(problem, buyers.length > 0 ? buyers : everyone, items);
  yield 4 * passWork(market);
  const guess = yield* guessEquilibrium(market);
  const start = exactWeights(market, guess);
  yield 4 * passWork(market);
  const { weights, spending } = yield* clearMarket(market, start, guess.shares);
  const total = sum(spending.prices.map((price, item) => price * market.counts[item]));
  if (total >= 0n || market.agents.length === everyone.length) return { market, weights, spending };
  const whole = marketOf(problem, everyone, items);
  return { market: whole, ...(yield* clearMarket(whole, withBystanders(problem, market, weights))) };
}

/** Weights for all agents, where those outside the market weigh so much that no chore falls to them. */
function withBystanders(problem: Problem, market: Market, weights: readonly bigint[]): bigint[] {
  const divisor = gcdOf(weights);
  const first = weights[0] / divisor;
  const chores = market.items.filter((_, item) => market.signs[item] < 0);
  return problem.values.map((row, agent) => {
    const place = market.agents.indexOf(agent);
    if (place >= 0) return weights[place] / divisor;
    return chores.map((item) => (first * problem.values[market.agents[0]][item]) / row[item] + 1n).reduce(max, first);
  });
}

/** Types that have no price are spread among those who do not mind them, if they must be handed out at all. */
function freeItems(problem: Problem): bigint[][] {
  const allocation = problem.values.map((row) => row.map(() => 0n));
  if (!problem.complete) return allocation;
  for (const [item, count] of problem.counts.entries()) {
    if (count === 0n || priceSign(problem, item) !== 0) continue;
    const takers = allocation.filter((_, agent) => problem.values[agent][item] === 0n);
    for (const [index, bundle] of takers.entries()) bundle[item] = (count + BigInt(index)) / BigInt(takers.length);
  }
  return allocation;
}
