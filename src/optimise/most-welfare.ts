import type { CandidateSearch } from '../decide/candidates.js';
import { MostWelfare } from '../decide/most-welfare.js';
import { type Task, within } from '../linear/task.js';
import { rational } from '../numbers/rational.js';
import type { Bound } from './bound.js';
import type { Incumbent } from './incumbent.js';

/** After this much work the tree, which learns from its conflicts, has the better chance. */
const BUDGET_PER_CELL = 2000;

/** Under limits, bounds the total by that of all admissible allocations, and says whether the incumbent has reached it. */
export function* reachMostWelfare(search: CandidateSearch, best: Incumbent, bound: Bound): Task<boolean> {
  const { problem, objective } = best.request;
  if (!objective || problem.money || !problem.isRestricted) return false;
  const most = MostWelfare.of(problem);
  const hasReached = (): boolean => objective.compare(best.value, bound.value) >= 0;
  for (const stage of [most.start(), within(BUDGET_PER_CELL * problem.terms.lower.length, most.finish())]) {
    yield* stage;
    if (most.tree?.root) bound.tighten([rational(most.tree.root.total, problem.scale)]);
    if (most.best && most.isOptimal) bound.tightenToOverall(objective.value(most.best));
    if (most.best && !hasReached() && !(yield* search.cuts.reject(most.best))) best.offer(most.best);
    if (hasReached()) return true;
  }
  return false;
}
