// Money passes value from hand to hand without loss. So the things placed for the largest total value, each counted
// above what its sale would bring, are efficient with any amounts.

import { shared, type Task } from '../linear/task.js';
import { type Support, weightsProve } from '../notions/weights.js';
import { max, sum } from '../numbers/integers.js';
import type { Allocation } from '../problem/allocation.js';
import { compile, type Problem, type Purse } from '../problem/problem.js';
import { maximiseWeighted } from './flow/weighted-flow.js';
import { supportingWeights } from './supporting-weights.js';

interface MostValuable {
  /** With amounts of 0. */
  readonly allocation: bigint[][];
  readonly support: Support;
}

function* placeThings(problem: Problem): Task<MostValuable | null> {
  const { item, unitValue, salePrices } = problem.money as Purse;
  const values = problem.values.map((row) => salePrices.map((price, type) => row[type] - (price ?? 0n) * unitValue));
  const things = compile(
    { ...problem, itemCount: item, counts: problem.counts.slice(0, item), values, money: null },
    problem.complete,
  );
  const weights = values.map(() => 1n);
  const best = yield* maximiseWeighted(things, weights);
  if (!best) return null;
  // The rows of money come after all that the things have.
  const multipliers = [...best.multipliers, [things.terms.rows.length, unitValue] as const];
  return { allocation: best.allocation.map((bundle) => [...bundle, 0n]), support: { weights, multipliers } };
}

const placed = new WeakMap<Problem, () => Task<MostValuable | null>>();

/** `null` where the terms form no flow, or nothing is admissible. */
export function mostValuable(problem: Problem): Task<MostValuable | null> {
  const placing = placed.get(problem) ?? shared(() => placeThings(problem));
  placed.set(problem, placing);
  return placing();
}

export function* hasMostValue(problem: Problem, allocation: Allocation): Task<boolean> {
  const support = (yield* mostValuable(problem))?.support;
  return support !== undefined && weightsProve(problem, allocation, support.weights, support.multipliers);
}

/** Those who have paid all they can may weigh less than the rest, whose weight is the price of money. */
function* weighBudgets(problem: Problem, allocation: Allocation): Task<Support | null> {
  const { item, unitValue, canPay } = problem.money as Purse;
  const held = allocation.map((bundle, agent) =>
    bundle.with(item, bundle[item] + (canPay[agent] ?? 1n - bundle[item])),
  );
  const counts = problem.counts.map((_, type) => sum(held.map((bundle) => bundle[type])));
  const weights = yield* supportingWeights({ ...problem, counts, money: null }, held);
  if (!weights) return null;
  const total = problem.terms.rows.findIndex(({ origin }) => origin.rule === 'money-total');
  const multipliers = [[total, weights.reduce(max) * unitValue] as const];
  return weightsProve(problem, allocation, weights, multipliers) ? { weights, multipliers } : null;
}

export function* supportWithMoney(problem: Problem, allocation: Allocation): Task<Support | null> {
  if (yield* hasMostValue(problem, allocation)) return (yield* mostValuable(problem))?.support ?? null;
  return yield* weighBudgets(problem, allocation);
}
