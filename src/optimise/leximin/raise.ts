import type { CandidateSearch } from '../../decide/candidates.js';
import type { Task } from '../../linear/task.js';
import { leximinFactors } from '../../notions/objectives/leximin.js';
import { compareIntegers, floorDiv, gcdOf, max, min } from '../../numbers/integers.js';
import { rational, scaleToIntegers } from '../../numbers/rational.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { ascend } from '../ascend.js';
import type { PairOrder } from '../climber.js';
import type { Incumbent } from '../incumbent.js';
import { reachingLevels } from './levels.js';

const isBetter: PairOrder['isBetter'] = ([a, b], [c, d]) =>
  min(a, b) > min(c, d) || (min(a, b) === min(c, d) && max(a, b) > max(c, d));

/** The same problem with each agent's values times their factor, so that worths are sorted as they are. */
function onOneScale(problem: Problem): Problem {
  const factors = scaleToIntegers(leximinFactors(problem));
  const common = gcdOf(factors);
  if (factors.every((factor) => factor === common)) return problem;
  return {
    ...problem,
    values: problem.values.map((row, agent) => row.map((value) => (value * factors[agent]) / common)),
  };
}

/** Raises the lowest worth as far as it goes, then the second lowest, and so on. */
export function* raiseLeximin(search: CandidateSearch, asked: Problem, best: Incumbent): Task<void> {
  const problem = onOneScale(asked);
  const order = { problem, isBetter };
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
