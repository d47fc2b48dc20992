// Money passes value from hand to hand without loss. So the things placed for the largest total value, each counted
// above what its sale would bring, are efficient with any amounts.
import { shared, type Task } from '../linear/task.js';
import { type Support, weightsProve } from '../notions/weights.js';
import type { Allocation } from '../problem/allocation.js';
import { compile, type Problem, type Purse } from '../problem/problem.js';
import { maximiseWeighted } from './flow/weighted-flow.js';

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

export function* supportWithMoney(problem: Problem, allocation: Allocation): Task<Support | null> {
  const support = (yield* mostValuable(problem))?.support;
  return support && weightsProve(problem, allocation, support.weights, support.multipliers) ? support : null;
}
