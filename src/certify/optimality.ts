// Refutes every allocation that is better than a value, on the models that the verifier rebuilds.
import { CandidateSearch, type Goal } from '../decide/candidates.js';
import { satisfies } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Objective, Request } from '../notions/notion.js';
import type { Rational } from '../numbers/rational.js';
import { relaxedRequest } from '../optimise/implied.js';
import type { Problem } from '../problem/problem.js';
import { leximinContests } from '../proof/better/leximin.js';
import { linearContest } from '../proof/better/linear.js';
import { leastProduct, servingMore } from '../proof/better/nash.js';
import type { StoredContests, StoredRefutation } from '../proof/certificate.js';
import { refuteLargerTotal } from './by-prices/refute.js';
import { Citing } from './goals/citing.js';
import { leximinGoal } from './goals/leximin.js';
import { productGoal } from './goals/nash.js';
import { lastRefutation, storeInteger, storePremise, storeRefutation } from './store-refutation.js';

function* refuteGoal(search: CandidateSearch, goal: Goal): Task<StoredRefutation> {
  if (yield* search.find(goal)) throw new Error('An allocation is better than what was to be certified');
  return yield* lastRefutation(search);
}

function linearGoal(problem: Problem, objective: Objective, value: readonly Rational[]): Goal {
  const contest = linearContest(problem, objective, value);
  const citing = new Citing(problem, contest);
  const { further, guide } = objective;
  const reject: Goal['reject'] = (allocation, point) =>
    further
      ? [citing.cite('further', further.keyAgainst(allocation))].filter((clause) => !satisfies(point, clause))
      : [];
  return { ...citing.goal(), guide, reject };
}

function* refuteNash(search: CandidateSearch, [agents, product]: readonly Rational[]): Task<StoredContests> {
  const { problem } = search.request;
  const served = Number(agents.num);
  const refutations: StoredRefutation[] = [];
  if (served < problem.agentCount) {
    refutations.push(yield* refuteGoal(search, new Citing(problem, servingMore(problem, served)).goal()));
  }
  if (served === 0) return { refutations };
  const { goal, ideals } = yield* productGoal(problem, served, leastProduct(problem, served, product));
  refutations.push(yield* refuteGoal(search, goal));
  return { ideals: [ideals.bits, ...[ideals.total, ...ideals.weights].map(storeInteger)], refutations };
}

function* refuteLeximin(search: CandidateSearch, value: readonly Rational[]): Task<StoredContests> {
  const { problem } = search.request;
  const refutations: StoredRefutation[] = [];
  for (const contest of leximinContests(problem, value)) {
    refutations.push(yield* refuteGoal(search, yield* leximinGoal(problem, contest)));
  }
  return { refutations };
}

/** `known` is a recording search for the same request, whose cuts are then used again. */
export function* refuteBetter(
  request: Request,
  objective: Objective,
  value: readonly Rational[],
  known?: CandidateSearch,
): Task<StoredRefutation | StoredContests> {
  const priced = objective.shape === 'total' && (yield* refuteLargerTotal(request.problem, objective, value));
  if (priced) return yield* storeRefutation(priced, storePremise);
  // What refutes fewer demands refutes more.
  const relaxed = relaxedRequest(request);
  const search = known && !relaxed ? known : new CandidateSearch(relaxed ?? request, { record: true });
  if (objective.betterThan) return yield* refuteGoal(search, linearGoal(request.problem, objective, value));
  return yield* (objective.shape === 'product' ? refuteNash : refuteLeximin)(search, value);
}
