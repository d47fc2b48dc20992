import type { Goal } from '../decide/candidates.js';
import type { Clause, Model } from '../linear/model.js';
import { atMost, formOf } from '../linear/rows.js';
import { worthTerms } from '../notions/forms.js';
import type { Problem } from '../problem/problem.js';

/** Agents who differ in nothing can swap bundles, so it is enough to look where their worths ascend. */
function twinsInOrder(problem: Problem): Clause[] {
  const { terms, itemCount, instance } = problem;
  if (instance.graph) return [];
  // Twins have the same part in every row that binds several agents, and rows of their own that are alike.
  const ownRows = problem.values.map((): string[] => []);
  for (const [position, { variables, coefficients, limit }] of terms.rows.entries()) {
    const parts = new Map<number, string>();
    variables.forEach((cell, term) => {
      const agent = Math.floor(cell / itemCount);
      parts.set(agent, `${parts.get(agent) ?? ''} ${cell % itemCount}:${coefficients[term]}`);
    });
    for (const [agent, part] of parts) ownRows[agent].push(`${part} ${limit} ${parts.size > 1 ? position : ''}`);
  }
  const latest = new Map<string, number>();
  return problem.values.flatMap((row, agent) => {
    const bounds = [terms.least, terms.most].map((byCell) => byCell.slice(agent * itemCount, (agent + 1) * itemCount));
    const traits = `${[row, problem.entitlements[agent], bounds, ownRows[agent]]}`;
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
