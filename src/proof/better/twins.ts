// Agents who differ in nothing can swap bundles, which changes no notion and no objective. So if some allocation is
// better, one is in which the worths of such twins ascend. A key is two twins, the earlier first.

import { atMost, formOf } from '../../linear/rows.js';
import { worthTerms } from '../../notions/forms.js';
import { isIndex } from '../../notions/keys.js';
import { formatRational } from '../../numbers/rational.js';
import type { Problem } from '../../problem/problem.js';
import type { Source } from '../read-refutation.js';

/** All that the instance says of an agent, as text. In a graph, every agent has a place of their own. */
export function traitsOf({ instance, values, entitlements }: Problem, agent: number): string {
  const { graph, capacities, atLeast, atMost, limits, money } = instance;
  const canPay = money?.canPay[agent];
  const terms = [capacities[agent], atLeast[agent], atMost[agent], canPay && formatRational(canPay)];
  const bindings = limits.map(({ agents }) => agents.includes(agent));
  return [values[agent], entitlements[agent], ...terms, bindings, graph && agent].join(';');
}

export const twinsInOrder =
  (problem: Problem): Source =>
  (key) => {
    if (key.length !== 2 || !key.every((agent) => isIndex(agent, problem.agentCount))) return null;
    const [first, second] = key.map(Number);
    if (first >= second) return null;
    if (traitsOf(problem, first) !== traitsOf(problem, second)) return null;
    return [atMost(formOf([...worthTerms(problem, first), ...worthTerms(problem, second, second, -1n)]), 0n)];
  };
