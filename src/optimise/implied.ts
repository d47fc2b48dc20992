// Some objectives bring notions with them. The search is much quicker when it need not prove those of each candidate.

import type { Request } from '../notions/notion.js';
import { hasEqualEntitlements } from '../notions/requirements.js';
import { hasBounds } from '../problem/problem.js';

/** A rival that dominates is strictly better by each of these. */
const FAVOUR_EVERYONE = ['welfare', 'nash', 'leximin'];

/** The request without its notions, if every optimum among the admissible allocations has them all anyway. */
export function relaxedRequest(request: Request): Request | null {
  const { problem, fair, efficient, objective } = request;
  if (!objective || !FAVOUR_EVERYONE.includes(objective.name)) return null;
  // Caragiannis et al. (2016), "The unreasonable fairness of maximum Nash welfare".
  const isEf1 = objective.name === 'nash' && !hasBounds(problem) && hasEqualEntitlements(problem);
  const isImplied = (name: string): boolean =>
    /^(complete|pareto|graph-pareto)/.test(name) ||
    (name.startsWith('group-pareto') && objective.name === 'welfare') ||
    (name === 'ef1' && isEf1);
  if (![...fair, ...efficient].every(({ name }) => isImplied(name))) return null;
  return { ...request, fair: [], efficient: efficient.filter(({ name }) => name === 'complete') };
}
