import type { Clause } from '../../linear/model.js';
import { atLeast, formOf } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { worthForm, worthTerms } from '../../notions/forms.js';
import type { Objective, Request } from '../../notions/notion.js';
import { compareIntegers, floorDiv } from '../../numbers/integers.js';
import { multiply, ONE, rational, ZERO } from '../../numbers/rational.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import type { CandidateSearch } from '../candidates.js';
import { ascend } from './ascend.js';
import { Incumbent } from './incumbent.js';

export function* optimise(
  search: CandidateSearch,
  request: Request,
  start: Allocation,
  onImproved: (better: bigint[][]) => void,
): Task<bigint[][]> {
  const { problem } = request;
  const objective = request.objective as Objective;
  const best = new Incumbent(objective, start, onImproved);
  const { betterThan } = objective;
  const agents = [...problem.values.keys()];
  const worths = (allocation: Allocation) => agents.map((agent) => worth(problem, allocation, agent));
  const sorted = (allocation: Allocation) => worths(allocation).sort(compareIntegers);
  const reach = (allocation: Allocation, rank: number, level: bigint): Clause[] => {
    const low = agents.filter((agent) => worth(problem, allocation, agent) < level);
    return low.length > rank ? [low.slice(0, rank + 1).map((agent) => atLeast(worthForm(problem, agent), level))] : [];
  };
  if (betterThan) {
    const sign = rational(BigInt(objective.compare([ONE], [ZERO])));
    yield* ascend(search, best, {
      heightOf: (allocation) => multiply(sign, objective.value(allocation)[0]),
      above: (height) => ({ clauses: betterThan([multiply(sign, height)]) }),
    });
  } else if (objective.name === 'leximin') {
    for (const rank of agents) {
      yield* ascend(search, best, {
        heightOf: (allocation) => rational(sorted(allocation)[rank]),
        above(height) {
          const levels = [...sorted(best.allocation).slice(0, rank), floorDiv(height.num, height.den) + 1n];
          return { reject: (allocation) => levels.flatMap((level, index) => reach(allocation, index, level)) };
        },
      });
    }
  } else {
    const zeros = () => worths(best.allocation).filter((value) => value === 0n).length;
    while (zeros() > 0) {
      const found = yield* search.find({ reject: (allocation) => reach(allocation, zeros() - 1, 1n) });
      if (!found) break;
      best.offer(found);
    }
    const productOf = (allocation: Allocation) =>
      worths(allocation).reduce((total, value) => total * (value || 1n), 1n);
    yield* ascend(search, best, {
      heightOf: (allocation) => rational(productOf(allocation)),
      above: (height) => ({
        reject(allocation) {
          const few = reach(allocation, zeros(), 1n);
          const product = productOf(allocation);
          if (few.length > 0 || product * height.den > height.num) return few;
          const values = worths(allocation);
          const positive = agents.filter((agent) => values[agent] > 0n);
          const tangent = formOf(
            positive.flatMap((agent) => worthTerms(problem, agent, agent, product / values[agent])),
          );
          const others = agents
            .filter((agent) => values[agent] === 0n)
            .map((agent) => atLeast(worthForm(problem, agent), 1n));
          return [[atLeast(tangent, BigInt(positive.length) * product + 1n), ...others]];
        },
      }),
    });
  }
  return best.allocation.map((bundle) => [...bundle]);
}
