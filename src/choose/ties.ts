// Where the values leave open who gets something large: another answer, as good by what chose this one, gives it to
// somebody else. Only answers that are one exchange away are looked at, so a tie that is named is real, and one may be missed.
import type { CandidateSearch } from '../decide/candidates.js';
import { type Task, within } from '../linear/task.js';
import { bestAmounts } from '../money/best-amounts.js';
import { withFairAmounts } from '../money/fair-amounts.js';
import { abs, dot, max, sum } from '../numbers/integers.js';
import { type Allocation, itemsIn, type Trade } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';
import type { Problem } from '../problem/problem.js';
import { type Appraisal, appraise } from './appraisal.js';
import { afterTrade, exchange, swapOfBundles } from './exchanges.js';
import { compareStandings, Scales } from './standing.js';

/** A large thing that others might as well have had: only a tie, or the order of the agents, gave it to `holder`. */
export interface Tie {
  readonly item: number;
  readonly holder: number;
  readonly others: number[];
}

/** It is spent only where there are ties to confirm. */
const BUDGET = 15_000;

const thingsOf = ({ instance }: Problem, allocation: Allocation): Allocation =>
  allocation.map((bundle) => bundle.map((copies, item) => (item < instance.items.length ? copies : 0n)));

/** Those of which a copy is half of the holder's share or more. Of a type in several copies, also a tenth of everything. */
function largeThings({ values, counts, entitlements }: Problem, holder: number, bundle: readonly bigint[]): number[] {
  const sizes = values[holder].map(abs);
  const everything = dot(
    sizes,
    counts.map((count) => max(count, 0n)),
  );
  return itemsIn(bundle).filter(
    (item) =>
      sizes[item] > 0n &&
      2n * sizes[item] * sum(entitlements) >= everything * entitlements[holder] &&
      (counts[item] === 1n || 10n * sizes[item] >= everything),
  );
}

/** The ways for a copy to pass from its holder to the other: as a gift, for one thing, or with all that they have. */
function handovers(things: Allocation, item: number, holder: number, other: number): Trade[] {
  if (things[other][item] >= things[holder][item]) return [];
  const returned = [null, ...itemsIn(things[other]).filter((type) => type !== item)];
  return [swapOfBundles(things, other, holder), ...returned.map((given) => exchange(other, holder, item, given))];
}

type IsAsGood = (trade: Trade) => Task<boolean>;

function* withoutMoney({ request, cuts }: CandidateSearch, answer: Allocation): Task<IsAsGood> {
  const { problem, objective } = request;
  const [scales, holdings] = [new Scales(request), new Holdings(problem, answer)];
  const now: Appraisal = yield* appraise(scales, answer);
  return function* (trade) {
    if (holdings.room(trade) === 0n) return false;
    const rival = afterTrade(answer, trade);
    const order = objective
      ? objective.compare(objective.value(rival), objective.value(answer))
      : compareStandings((yield* appraise(scales, rival, now)).standing, now.standing);
    yield objective ? (problem.agentCount * problem.itemCount) / 2 : 0;
    return order >= 0 && !(yield* cuts.reject(rival));
  };
}

/** Money makes up for any exchange that loses no value, if the budgets allow. */
function withMoney({ request, cuts }: CandidateSearch, answer: Allocation): IsAsGood {
  const { problem, objective } = request;
  const holdings = new Holdings(problem, answer);
  return function* (trade) {
    const { values } = problem;
    const gain = sum(trade.map(({ from, to, item, copies }) => copies * (values[to][item] - values[from][item])));
    if (gain !== 0n || holdings.room(trade) === 0n) return false;
    const rival = yield* withFairAmounts(request, cuts, afterTrade(answer, trade));
    if (!rival || !objective) return rival !== null;
    return objective.compare(objective.value(yield* bestAmounts(request, cuts, rival)), objective.value(answer)) >= 0;
  };
}

function* collect(search: CandidateSearch, answer: Allocation, ties: Tie[]): Task<void> {
  const { problem } = search.request;
  const things = thingsOf(problem, answer);
  let isAsGood: IsAsGood | undefined;
  for (const [holder, bundle] of things.entries()) {
    yield problem.itemCount / 5;
    for (const item of largeThings(problem, holder, bundle)) {
      isAsGood ??= problem.money ? withMoney(search, answer) : yield* withoutMoney(search, answer);
      const others: number[] = [];
      ties.push({ item, holder, others });
      for (const other of things.keys()) {
        for (const trade of handovers(things, item, holder, other)) {
          yield 2 + trade.length;
          if (!(yield* isAsGood(trade))) continue;
          others.push(other);
          break;
        }
      }
    }
  }
}

/** Of an answer to the search's request. */
export function* findTies(search: CandidateSearch, answer: Allocation): Task<Tie[]> {
  const ties: Tie[] = [];
  yield* within(BUDGET, collect(search, answer, ties));
  return ties.filter(({ others }) => others.length > 0);
}
