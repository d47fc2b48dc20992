import type { Model } from '../../linear/model.js';
import type { Problem } from '../../problem/problem.js';
import type { Goal } from '../candidates.js';

/** For a model whose first variables are the cells. */
export function goalOf({ agentCount, itemCount }: Problem, { lower, upper, clauses }: Model): Goal {
  const cells = agentCount * itemCount;
  return { extra: { lower: lower.slice(cells), upper: upper.slice(cells) }, clauses };
}
