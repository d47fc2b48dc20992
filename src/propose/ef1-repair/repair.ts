// Barman, Krishnamurthy and Vaish reach EF1 without leaving market equilibrium: pass copies along highest bids
// towards those who spend least, and raise their prices when no path is left. Once everyone spends at least what any
// other does without their dearest copy, nobody envies by more than a copy. Here each round lifts all who are below
// a target a third of the way up that gap, in batches, so the rounds follow the digits of the counts and not their
// size. The same moves usually work for chores, though no proof says that they must.

import { isEf1 } from '../../decide/is-ef1.js';
import { type Task, within } from '../../linear/task.js';
import { bitLength, floorDiv } from '../../numbers/integers.js';
import { compare, multiply, type Rational, rational, subtract } from '../../numbers/rational.js';
import { Bids } from '../../prices/market/bids.js';
import type { MarketPoint } from '../../prices/market/equilibrium.js';
import { marketOf, pricedItems, priceSign } from '../../prices/market/market.js';
import { supportingWeights } from '../../prices/supporting-weights.js';
import type { Problem } from '../../problem/problem.js';
import { shiftToEf1 } from './shifting.js';
import { SpendingLevels } from './spending-levels.js';

const CHORE_ROUNDS_PER_AGENT = 200;
const SHIFTING_BUDGET = 5_000_000;

/** An EF1 allocation with weights that support it. Never `null` for goods; capacities and bounds are ignored. */
export function* repairToEf1(problem: Problem, point: MarketPoint): Task<MarketPoint | null> {
  if (yield* isEf1(problem, point.allocation)) return point;
  const allocation = (yield* liftToEf1(problem, point)) ?? (yield* within(SHIFTING_BUDGET, shiftToEf1(problem, point)));
  if (!allocation) return null;
  const weights = yield* supportingWeights(problem, allocation);
  return weights && { weights, allocation };
}

/** `null` where goods and chores are mixed, or chores take too many rounds. */
function* liftToEf1(problem: Problem, point: MarketPoint): Task<bigint[][] | null> {
  const allocation = point.allocation.map((bundle) => [...bundle]);
  const items = pricedItems(problem);
  const signs = new Set(items.map((item) => priceSign(problem, item)));
  if (signs.size > 1) return null;
  const market = marketOf(problem, [...problem.values.keys()], items);
  let holdings = new SpendingLevels(new Bids(market, point.weights, point.weights[0]), allocation);
  let rounds = signs.has(1) ? Infinity : CHORE_ROUNDS_PER_AGENT * problem.agentCount;
  do {
    if (--rounds < 0) return null;
    const target = nextTarget(holdings);
    yield 4 * holdings.bids.work;
    if (target === null) break;
    const settled = yield* holdings.liftTo(target);
    if (settled) holdings = without(problem, holdings, settled);
  } while (!(yield* isEf1(problem, allocation)));
  return allocation;
}

/** The level of spending that the next round aims at, or `null` if the prices already show EF1. */
function nextTarget(holdings: SpendingLevels): Rational | null {
  const agents = [...holdings.bids.market.agents.keys()];
  const lowest = agents.map((agent) => holdings.level(agent)).reduce(lower);
  const spare = agents.map((agent) => holdings.levelWithoutDearest(agent)).reduce(higher);
  if (compare(spare, lowest) <= 0) return null;
  // Aiming at least this high lets somebody give, so the gap closes rather than shrinking for ever.
  const firstStep = agents.map((agent) => holdings.lowestLevelAbove(agent, lowest) ?? spare).reduce(lower);
  const target = lowest.num === 0n ? firstStep : higher(firstStep, partWay(lowest, spare));
  return rational(target.num, target.den);
}

const lower = (left: Rational, right: Rational): Rational => (compare(left, right) <= 0 ? left : right);
const higher = (left: Rational, right: Rational): Rational => (compare(left, right) >= 0 ? left : right);
const magnitude = ({ num, den }: Rational): number => bitLength(num) - bitLength(den);

/**
 * A number of few digits about a third of the way, by ratio when the two are far apart. Raising prices that far
 * cannot lift anyone's spending without their dearest copy beyond `high`.
 */
function partWay(low: Rational, high: Rational): Rational {
  const doublings = Math.floor((magnitude(high) - magnitude(low) - 1) / 3);
  if (doublings > 0) return multiply(low, rational(1n << BigInt(doublings)));
  const third = lower(multiply(subtract(high, low), rational(1n, 3n)), low);
  const grain = 1n << BigInt(Math.max(0, 4 - magnitude(third)));
  return rational(floorDiv(low.num * grain, low.den) + floorDiv(third.num * grain, third.den), grain);
}

/** The rest of the market, once some agents and all that they hold have left it. */
function without(problem: Problem, { bids, allocation }: SpendingLevels, settled: readonly boolean[]): SpendingLevels {
  const agents = bids.market.agents.filter((_, agent) => !settled[agent]);
  const items = bids.market.items.filter((item) => agents.some((agent) => allocation[agent][item] > 0n));
  const weights = bids.weights.filter((_, agent) => !settled[agent]);
  return new SpendingLevels(new Bids(marketOf(problem, agents, items), weights, bids.unit), allocation);
}
