import type { Task } from '../linear/task.js';
import { type Support, weightsProve } from '../notions/weights.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { supportingWeights } from './supporting-weights.js';
import { supportWithMoney } from './without-money.js';

/** The main search, the next best and the polish may each have one in hand. */
const MOST_OFFERS = 3;

const offers = new WeakMap<Problem, Support[]>();

/** Spares the search for a support when an allocation is next judged or certified. It is checked before it is used. */
export function offerSupport(problem: Problem, support: Support): void {
  const others = (offers.get(problem) ?? []).filter((other) => other !== support);
  offers.set(problem, [support, ...others].slice(0, MOST_OFFERS));
}

export const offeredSupport = (problem: Problem, allocation: Allocation): Support | undefined =>
  offers.get(problem)?.find(({ weights, multipliers }) => weightsProve(problem, allocation, weights, multipliers));

/** Weights and multipliers for which `weightsProve` holds, or `null` if none are found. */
export function* findSupport(problem: Problem, allocation: Allocation): Task<Support | null> {
  const offered = offeredSupport(problem, allocation);
  if (offered) return offered;
  if (problem.money) return yield* supportWithMoney(problem, allocation);
  const weights = yield* supportingWeights(problem, allocation);
  return weights && { weights, multipliers: [] };
}
