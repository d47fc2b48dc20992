import type { CandidateSearch } from '../../decide/candidates.js';
import type { Task } from '../../linear/task.js';
import { compareIntegers, floorDiv, max, min } from '../../numbers/integers.js';
import { rational } from '../../numbers/rational.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { ascend } from '../ascend.js';
import type { PairOrder } from '../climber.js';
import type { Incumbent } from '../incumbent.js';
import { reachingLevels } from './levels.js';

const order: PairOrder = ([a, b], [c, d]) =>
  min(a, b) > min(c, d) || (min(a, b) === min(c, d) && max(a, b) > max(c, d));

/** Raises the lowest worth as far as it goes, then the second lowest, and so on. */
export function* raiseLeximin(search: CandidateSearch, problem: Problem, best: Incumbent): Task<void> {
  const sorted = (allocation: Allocation): bigint[] =>
    allocation.map((_, agent) => worth(problem, allocation, agent)).sort(compareIntegers);
  yield* best.polish(order);
  for (let rank = 0; rank < problem.agentCount; rank++) {
    const settled = sorted(best.allocation).slice(0, rank);
    yield* ascend(search, best, {
      heightOf: (allocation) => rational(sorted(allocation)[rank]),
      above: ({ num, den }) => reachingLevels(problem, [...settled, floorDiv(num, den) + 1n]),
      order,
    });
  }
}
