// Some objectives bring notions with them. The search is much quicker when it need not prove those of each candidate.

import type { Notion, Request } from '../notions/notion.js';
import { hasEqualEntitlements } from '../notions/requirements.js';

/** The request without its notions, if every optimum among the admissible allocations has them all anyway. */
export function relaxedRequest(request: Request): Request | null {
  const { problem, fair, efficient, objective } = request;
  if (!objective?.favoursEveryone) return null;
  // Caragiannis et al. (2016), "The unreasonable fairness of maximum Nash welfare".
  const isEf1 = objective.shape === 'product' && !problem.isRestricted && hasEqualEntitlements(problem);
  const isImplied = (notion: Notion): boolean | undefined =>
    notion.trades ? notion.impliedByPareto || objective.shape === 'total' : isEf1 && notion.impliedByEf1;
  // Being complete is part of being admissible, and the only kind of efficiency that names no rival.
  const kept = efficient.filter(({ rivals }) => !rivals);
  return [...fair, ...efficient].every((notion) => kept.includes(notion) || isImplied(notion))
    ? { ...request, fair: [], efficient: kept }
    : null;
}
