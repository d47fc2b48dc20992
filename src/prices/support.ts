import type { Task } from '../linear/task.js';
import type { Support } from '../notions/weights.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { supportingWeights } from './supporting-weights.js';

/** Weights and multipliers for which `weightsProve` holds, or `null` if none are found. */
export function* findSupport(problem: Problem, allocation: Allocation): Task<Support | null> {
  const weights = problem.money ? null : yield* supportingWeights(problem, allocation);
  return weights && { weights, multipliers: [] };
}
