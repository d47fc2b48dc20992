import type { Goal } from '../decide/candidates.js';
import type { Clause, Model } from '../linear/model.js';
import { atMost, formOf } from '../linear/rows.js';
import { worthTerms } from '../notions/forms.js';
import type { Problem } from '../problem/problem.js';

/** Agents who differ in nothing can swap bundles, so it is enough to look where their worths ascend. */
function twinsInOrder(problem: Problem): Clause[] {
  const { graph, capacities, atLeast: lower, atMost: upper } = problem.instance;
  if (graph) return [];
  const latest = new Map<string, number>();
  return problem.values.flatMap((row, agent) => {
    const traits = `${[row, problem.entitlements[agent], capacities[agent], lower[agent], upper[agent]]}`;
    const twin = latest.get(traits);
    latest.set(traits, agent);
    if (twin === undefined) return [];
    return [[atMost(formOf([...worthTerms(problem, twin), ...worthTerms(problem, agent, agent, -1n)]), 0n)]];
  });
}

/** For a model whose first variables are the cells, and which asks for something that treats all agents alike. */
export function goalOf(problem: Problem, { lower, upper, clauses }: Model): Goal {
  const cells = problem.agentCount * problem.itemCount;
  return {
    extra: { lower: lower.slice(cells), upper: upper.slice(cells) },
    clauses: [...clauses, ...twinsInOrder(problem)],
  };
}
