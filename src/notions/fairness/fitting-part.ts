import type { Problem } from '../../problem/problem.js';
import type { Load } from '../../problem/terms/terms.js';
import { type Choice, choiceOf } from '../definitions/fairness/fitting-part.js';

const particular = new WeakMap<Problem, Load[][]>();

/** `choiceOf` a bundle that somebody holds in an admissible allocation, and that so meets the loads that bind everyone. */
export function choiceOfHeld(
  problem: Problem,
  agent: number,
  bundle: readonly bigint[],
  held: readonly number[],
): Choice {
  let loads = particular.get(problem);
  if (!loads) {
    const bound = new Map<Load, number>();
    for (const own of problem.terms.loads) for (const load of own) bound.set(load, (bound.get(load) ?? 0) + 1);
    loads = problem.terms.loads.map((own) => own.filter((load) => bound.get(load) !== problem.agentCount));
    particular.set(problem, loads);
  }
  return choiceOf(problem, agent, bundle, held, loads[agent]);
}

/** By the problem's items. */
export function asBundle({ counts }: Problem, { items }: Choice, part: readonly bigint[]): bigint[] {
  const bundle = counts.map(() => 0n);
  for (const [place, item] of items.entries()) bundle[item] = part[place];
  return bundle;
}
