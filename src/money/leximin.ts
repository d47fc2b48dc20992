// With money, few placings of the things are fair and efficient, and each has its best amounts. Listing them takes far
// fewer searches than raising one rank after another does.

import type { CandidateSearch } from '../decide/candidates.js';
import type { Clause } from '../linear/model.js';
import { atLeast, atMost, variableForm } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { leximinFactors } from '../notions/definitions/objectives/leximin.js';
import { handedOutForm, worthForm } from '../notions/forms.js';
import type { Objective } from '../notions/notion.js';
import { hasEqualEntitlements } from '../notions/requirements.js';
import { ceilDiv, max, min } from '../numbers/integers.js';
import { hasMostValue } from '../prices/without-money.js';
import { type Allocation, cellOf, itemsIn, leftOver, worth } from '../problem/allocation.js';
import type { Problem, Purse } from '../problem/problem.js';
import { bestAmounts } from './best-amounts.js';

/** Beyond this many, the placings are ties among like things or like people, and have no end. */
const MOST_PLACINGS = 40;

/** Somebody has less of some thing, or more of one is handed out. */
function differentFrom(problem: Problem, allocation: Allocation): Clause {
  const { counts } = problem.instance;
  const fewer = allocation.flatMap((bundle, agent) =>
    itemsIn(bundle.slice(0, counts.length)).map((item) =>
      atMost(variableForm(cellOf(problem, agent, item)), bundle[item] - 1n),
    ),
  );
  const more = counts.flatMap((count, item) => {
    const left = leftOver(problem, allocation, item);
    return left > 0n ? [atLeast(handedOutForm(problem, item), count - left + 1n)] : [];
  });
  return [...fewer, ...more];
}

/** No worths that add up to as much are more even, and none add up to more. */
function* isEvenAtMostValue(problem: Problem, allocation: Allocation): Task<boolean> {
  const { unitValue } = problem.money as Purse;
  const worths = allocation.map((_, agent) => worth(problem, allocation, agent));
  const isInUnits = problem.values.every((row) => row.every((value) => value % unitValue === 0n));
  const isEven = worths.reduce(max) - worths.reduce(min) <= (isInUnits ? unitValue : 0n);
  return isEven && hasEqualEntitlements(problem) && (yield* hasMostValue(problem, allocation));
}

/** Improves `best.allocation`, which must be an answer. Says whether it is then the optimum. */
export function* listPlacings(
  search: CandidateSearch,
  objective: Objective,
  best: { allocation: Allocation },
): Task<boolean> {
  const { request, cuts } = search;
  const { problem } = request;
  const factors = leximinFactors(problem);
  best.allocation = yield* bestAmounts(request, cuts, best.allocation);
  const unlisted = [differentFrom(problem, best.allocation)];
  while (unlisted.length <= MOST_PLACINGS) {
    if (yield* isEvenAtMostValue(problem, best.allocation)) return true;
    const value = objective.value(best.allocation);
    const [lowest] = value;
    const floors = factors.map(({ num, den }, agent) => [
      atLeast(worthForm(problem, agent), ceilDiv(lowest.num * den, lowest.den * num)),
    ]);
    const placing = yield* search.find({ clauses: [...unlisted, ...floors] });
    if (!placing) return true;
    const rival = yield* bestAmounts(request, cuts, placing);
    unlisted.push(differentFrom(problem, placing));
    if (objective.compare(objective.value(rival), value) > 0) best.allocation = rival;
  }
  return false;
}
