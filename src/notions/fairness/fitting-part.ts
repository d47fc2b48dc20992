import type { Problem } from '../../problem/problem.js';
import { bestPart, type Choice, choiceOf, greedyPart } from '../definitions/fairness/fitting-part.js';

/** By the problem's items. */
export function asBundle({ counts }: Problem, { items }: Choice, part: readonly bigint[]): bigint[] {
  const bundle = counts.map(() => 0n);
  for (const [place, item] of items.entries()) bundle[item] = part[place];
  return bundle;
}

/** A part of the bundle that fits the agent: the most valuable if `isBest`, and otherwise the greedy one. */
export function bestFittingPart(
  problem: Problem,
  agent: number,
  bundle: readonly bigint[],
): { part: bigint[]; isBest: boolean } {
  const choice = choiceOf(problem, agent, bundle);
  const best = bestPart(choice, false);
  return { part: asBundle(problem, choice, best ?? greedyPart(choice)), isBest: best !== null };
}

export {
  bestPart,
  type Choice,
  choiceOf,
  greedyPart,
  sizeIn,
  worthOfPart,
} from '../definitions/fairness/fitting-part.js';
