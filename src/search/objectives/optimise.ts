import type { Task } from '../../linear/task.js';
import type { Objective, Request } from '../../notions/notion.js';
import { multiply, ONE, rational, ZERO } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import type { CandidateSearch } from '../candidates.js';
import { ascend } from './ascend.js';
import { Incumbent } from './incumbent.js';
import { raiseLeximin } from './leximin.js';
import { raiseNash } from './nash/raise.js';

/** The best answer to a request with an objective, starting from any answer. */
export function* optimise(
  search: CandidateSearch,
  request: Request,
  start: Allocation,
  onImproved: (better: bigint[][]) => void,
): Task<bigint[][]> {
  const objective = request.objective as Objective;
  const best = new Incumbent(request, start, onImproved);
  const { betterThan } = objective;
  if (betterThan) {
    const sign = rational(BigInt(objective.compare([ONE], [ZERO])));
    yield* ascend(search, best, {
      heightOf: (allocation) => multiply(sign, objective.value(allocation)[0]),
      above: (height) => ({ clauses: betterThan([multiply(sign, height)]), guide: objective.guide }),
    });
  } else {
    yield* (objective.name === 'nash' ? raiseNash : raiseLeximin)(search, request.problem, best);
  }
  return best.allocation.map((bundle) => [...bundle]);
}
