// Bounds that take one pass over the values and no search, so that there is one whenever time runs out.
import type { Form } from '../linear/model.js';
import { negated } from '../linear/rows.js';
import { welfareForm } from '../notions/forms.js';
import type { Objective, Request } from '../notions/notion.js';
import { compareIntegers, dot, floorDiv, max, min, sum } from '../numbers/integers.js';
import { compare, ONE, type Rational, rational, ZERO } from '../numbers/rational.js';
import type { Problem } from '../problem/problem.js';
import { buyersOf } from './nash/served.js';

/** Makes the form smallest type by type, heeding the bounds on cells but no capacity, limit or budget. */
function idealFor({ agentCount, itemCount, counts, terms, money }: Problem, form: Form): bigint[][] {
  const costs = new Array<bigint>(agentCount * itemCount).fill(0n);
  for (const [term, cell] of form.variables.entries()) costs[cell] = form.coefficients[term];
  const ideal = Array.from({ length: agentCount }, () => new Array<bigint>(itemCount).fill(0n));
  let funds = money ? counts[money.item] : 0n;
  for (let item = 0; item < (money?.item ?? itemCount); item++) {
    const cellOf = (agent: number): number => agent * itemCount + item;
    const price = money?.salePrices[item] ?? 0n;
    const costOfSale = money ? price * costs[money.item] : 0n;
    const takers = [...ideal.keys()].filter((agent) => terms.handsOut[item] || costs[cellOf(agent)] < costOfSale);
    let left = counts[item];
    const give = (agent: number, copies: bigint): void => {
      ideal[agent][item] += copies;
      left -= copies;
    };
    for (const agent of ideal.keys()) if (terms.lower[cellOf(agent)] > 0n) give(agent, terms.lower[cellOf(agent)]);
    const room = (agent: number): bigint => terms.upper[cellOf(agent)] - ideal[agent][item];
    // Usually the cheapest takes all, which spares the sorting.
    const cheapest = takers.reduce(
      (one, other) => (costs[cellOf(other)] < costs[cellOf(one)] ? other : one),
      takers[0],
    );
    if (cheapest !== undefined) give(cheapest, min(left, room(cheapest)));
    if (left > 0n) takers.sort((one, other) => compareIntegers(costs[cellOf(one)], costs[cellOf(other)]));
    for (const agent of takers) if (left > 0n) give(agent, min(left, room(agent)));
    funds += price * left;
  }
  if (money) ideal[0][money.item] = funds;
  return ideal;
}

/** No worths add up to more. */
function mostWelfare(problem: Problem): bigint {
  const ideal = idealFor(problem, negated(welfareForm(problem)));
  return sum(ideal.map((bundle, agent) => dot(problem.values[agent], bundle)));
}

/** The lowest is at most the mean, and without money at most what anybody gets from all their goods. */
function highestLowest(problem: Problem): Rational {
  const { values, counts, scale, money } = problem;
  const [total, agents] = [mostWelfare(problem), BigInt(problem.agentCount)];
  if (money) return rational(total, agents * scale);
  const allGoods = values.map((row) =>
    row.reduce((has, value, item) => (value > 0n ? has + value * counts[item] : has), 0n),
  );
  return rational(allGoods.reduce(min, floorDiv(total, agents)), scale);
}

/** By the inequality of the means. */
function highestProduct(problem: Problem): Rational[] {
  const served = min(BigInt(buyersOf(problem).length), sum(problem.counts));
  const mean = served > 0n ? rational(mostWelfare(problem), served * problem.scale) : ONE;
  return [rational(served), rational(mean.num ** served / mean.den ** served + 1n)];
}

/** Two agents' margins over each other come only from what they disagree about. */
function widestMargin({ values, counts, entitlements, scale }: Problem): Rational {
  const widest = values.slice(1).map((theirs, agent) => {
    const [own, other] = [entitlements[agent], entitlements[agent + 1]];
    const gains = values[agent].map((value, item) => max(other * (value - theirs[item]), own * (theirs[item] - value)));
    return rational(dot(gains, counts), (own + other) * scale);
  });
  return widest.reduce((least, margin) => (compare(margin, least) < 0 ? margin : least));
}

/** What a sale of everything leaves of a debt. */
function leastPaid({ money, counts, scale }: Problem): Rational {
  if (!money) return ZERO;
  const funds = dot([...money.salePrices.map((price) => price ?? 0n), 1n], counts);
  return rational(max(0n, -funds) * money.unitValue, scale);
}

export function firstBound({ problem, objective }: Request): Rational[] {
  const { shape, guide, value, compare: order } = objective as Objective;
  if (guide) return value(idealFor(problem, guide));
  switch (shape) {
    case 'ranks':
      return [highestLowest(problem)];
    case 'product':
      return highestProduct(problem);
    case 'payments':
      return [leastPaid(problem)];
    case 'envy':
      return [order([ONE], [ZERO]) > 0 ? widestMargin(problem) : ZERO];
    default:
      // What is left is a ratio.
      return [ONE];
  }
}
