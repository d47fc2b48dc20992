import type { Task } from '../linear/task.js';
import { type Support, weightsProve } from '../notions/weights.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { supportingWeights } from './supporting-weights.js';
import { supportWithMoney } from './without-money.js';

const offers = new WeakMap<Allocation, Support>();

/** Spares the search for a support when this very array is judged or certified. It is checked before it is used. */
export function offerSupport(allocation: Allocation, support: Support): void {
  offers.set(allocation, support);
}

/** Weights and multipliers for which `weightsProve` holds, or `null` if none are found. */
export function* findSupport(problem: Problem, allocation: Allocation): Task<Support | null> {
  const offered = offers.get(allocation);
  if (offered && weightsProve(problem, allocation, offered.weights, offered.multipliers)) return offered;
  if (problem.money) return yield* supportWithMoney(problem, allocation);
  const weights = yield* supportingWeights(problem, allocation);
  return weights && { weights, multipliers: [] };
}
