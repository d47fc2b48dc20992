import type { CandidateSearch } from '../decide/candidates.js';
import { simpleReason } from '../decide/reasons/simple-reason.js';
import type { Clause, Point } from '../linear/model.js';
import { satisfies } from '../linear/rows.js';
import { endingWith, race, type Task } from '../linear/task.js';
import type { Objective, Request } from '../notions/notion.js';
import { namesOf, toRequest } from '../notions/request.js';
import { lcm } from '../numbers/integers.js';
import { rational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import { Ascent } from './ascent.js';
import { Bound } from './bound.js';
import { relaxedRequest } from './implied.js';
import { Incumbent } from './incumbent.js';
import { raiseLeximin } from './leximin/raise.js';
import { reachMostWelfare } from './most-welfare.js';
import { raiseNash } from './nash/raise.js';
import { trackRelaxed } from './track-relaxed.js';
import { FINISHING_BUDGET, PERFECTION_TURN } from './tuning.js';

/**
 * The best answer to a request with an objective, or one within the bound's gap of it, starting from any answer.
 * `onImproved` hears of answers only. `bound` is true as it stands, whenever the task is stopped.
 */
export function* optimise(
  search: CandidateSearch,
  request: Request,
  start: Allocation,
  onImproved: (better: bigint[][]) => void,
  bound = new Bound(request),
): Task<bigint[][]> {
  const reported = new Incumbent(request, start, onImproved);
  yield reported.work;
  const relaxed = relaxedRequest(request);
  const best = relaxed ? new Incumbent(relaxed, start) : reported;
  const raising = raise(relaxed ? search.forRequest(relaxed) : search, best, bound);
  let finishing = 0;
  for (const work of relaxed ? trackRelaxed(raising, best, reported, bound) : raising) {
    yield work;
    if (bound.gap.num === 0n || !bound.isNear(reported.value)) continue;
    finishing += work + 1;
    if (finishing > FINISHING_BUDGET) return reported.allocation.map((bundle) => [...bundle]);
  }
  bound.tighten(best.value);
  bound.isOptimal = true;
  return best.allocation.map((bundle) => [...bundle]);
}

function* raise(search: CandidateSearch, best: Incumbent, bound: Bound): Task<void> {
  const { shape, betterThan, further, guide, perfectWith } = best.request.objective as Objective;
  if (!betterThan) return yield* (shape === 'product' ? raiseNash : raiseLeximin)(search, best, bound);
  if (shape === 'total' && (yield* reachMostWelfare(search, best, bound))) return;
  const { scale, entitlements } = best.request.problem;
  const parts = shape === 'envy' ? entitlements.reduce(lcm) : 1n;
  const ascent = new Ascent(search, best, bound, {
    entry: 0,
    grain: shape === 'ratio' ? undefined : rational(1n, parts * scale),
    beyond(value) {
      const reject = (allocation: Allocation, point: Point): Clause[] => {
        const clause = further?.clause([value], further.keyAgainst(allocation));
        return clause && !satisfies(point, clause) ? [clause] : [];
      };
      return { clauses: betterThan([value]), guide, reject };
    },
  });
  yield* race([
    { task: endingWith(true, ascent.run()), handicap: 0, share: 1 },
    ...(perfectWith ? [{ task: perfect(search, perfectWith, best), ...PERFECTION_TURN }] : []),
  ]);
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
