import type { CandidateSearch } from '../decide/candidates.js';
import { simpleReason } from '../decide/reasons/simple-reason.js';
import type { Clause, Point } from '../linear/model.js';
import { satisfies } from '../linear/rows.js';
import { race, type Task } from '../linear/task.js';
import type { Objective, Request } from '../notions/notion.js';
import { namesOf, toRequest } from '../notions/request.js';
import { multiply, ONE, rational, ZERO } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import { ascend } from './ascend.js';
import { relaxedRequest } from './implied.js';
import { Incumbent } from './incumbent.js';
import { raiseLeximin } from './leximin/raise.js';
import { raiseNash } from './nash/raise.js';
import { trackRelaxed } from './track-relaxed.js';

/** The best answer to a request with an objective, starting from any answer. `onImproved` hears of answers only. */
export function* optimise(
  search: CandidateSearch,
  request: Request,
  start: Allocation,
  onImproved: (better: bigint[][]) => void,
): Task<bigint[][]> {
  const reported = new Incumbent(request, start, onImproved);
  const relaxed = relaxedRequest(request);
  const best = relaxed ? new Incumbent(relaxed, start) : reported;
  if (relaxed) yield* trackRelaxed(raise(search.forRequest(relaxed), relaxed, best), best, reported);
  else yield* raise(search, request, best);
  return best.allocation.map((bundle) => [...bundle]);
}

function* raise(search: CandidateSearch, request: Request, best: Incumbent): Task<void> {
  const objective = request.objective as Objective;
  const { shape, betterThan, further, guide } = objective;
  if (!betterThan) return yield* (shape === 'product' ? raiseNash : raiseLeximin)(search, request.problem, best);
  const sign = rational(BigInt(objective.compare([ONE], [ZERO])));
  const ascending = ascend(search, best, {
    heightOf: (allocation) => multiply(sign, objective.value(allocation)[0]),
    above(height) {
      const value = [multiply(sign, height)];
      const reject = (allocation: Allocation, point: Point): Clause[] => {
        const clause = further?.clause(value, further.keyAgainst(allocation));
        return clause && !satisfies(point, clause) ? [clause] : [];
      };
      return { clauses: betterThan(value), guide, reject };
    },
  });
  yield* race([
    { task: toTheEnd(ascending), handicap: 0, share: 1 },
    ...(objective.perfectWith
      ? [{ task: perfect(search, objective.perfectWith, best), handicap: 10_000, share: 0.5 }]
      : []),
  ]);
}

function* toTheEnd(task: Task<void>): Task<true> {
  yield* task;
  return true;
}

/** The search for a notion has shortcuts that the same demand, stated as a goal, has not. */
function* perfect(search: CandidateSearch, notion: string, best: Incumbent): Task<true | undefined> {
  const { request } = search;
  const { fair, efficient } = namesOf(request);
  const stricter = toRequest(request.problem.instance, { fair: [...fair, notion], efficient });
  const found = (yield* simpleReason(stricter)) ? null : yield* search.forRequest(stricter).find();
  if (!found) return undefined;
  best.offer(found);
  return true;
}
