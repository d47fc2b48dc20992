import type { CandidateSearch } from '../decide/candidates.js';
import { simpleReason } from '../decide/reasons/simple-reason.js';
import { type Task, within } from '../linear/task.js';
import { goodAmounts } from '../money/best-amounts.js';
import type { Objective } from '../notions/notion.js';
import { type Names, toRequest } from '../notions/request.js';
import { Bound } from '../optimise/bound.js';
import { optimise } from '../optimise/optimise.js';
import type { Alternative } from './alternative.js';
import { searchBudget } from './budgets.js';
import { type Findings, optimisedBy } from './findings.js';
import { withoutImplied } from './ladder.js';

/** Searches for other requests than the one that was made, each within a budget. What they find goes into `findings`. */
export class Attempts {
  constructor(
    private readonly main: CandidateSearch,
    readonly findings: Findings,
  ) {}

  /** Whether the best allocation has these properties, after a search for one if need be. */
  *attain(wanted: Names): Task<boolean> {
    const { findings } = this;
    const known = findings.recall(wanted);
    if (known) findings.best = known;
    if (known || findings.isMissed(wanted)) return known !== undefined;
    const search = this.searchFor(wanted);
    const allocation = (yield* simpleReason(search.request))
      ? null
      : yield* within(searchBudget(findings.problem), search.find());
    if (!allocation) {
      findings.miss(wanted, allocation === null);
      return false;
    }
    findings.adopt({ ...wanted, allocation });
    const paid = yield* withBestAmounts(search, allocation);
    if (paid !== allocation) findings.adopt({ ...wanted, allocation: paid });
    yield* findings.describeBest();
    return true;
  }

  /** Improves the best allocation, which has what is granted, by an objective. */
  *pursue(granted: Names, name: string, budget = searchBudget(this.findings.problem)): Task<void> {
    const { findings } = this;
    const search = this.searchFor(granted, name);
    const objective = search.request.objective as Objective;
    const start = findings.best as Alternative;
    let latest = start.allocation;
    const bound = new Bound(search.request);
    const onImproved = (better: bigint[][]): void => {
      latest = better;
      findings.best = optimisedBy(objective, better, granted, false, bound);
    };
    const optimum = yield* within(budget, optimise(search, search.request, latest, onImproved, bound));
    latest = yield* withBestAmounts(search, optimum ?? latest);
    const isOptimal = optimum !== undefined || (objective.shape !== 'ranks' && bound.isNear(objective.value(latest)));
    findings.best = optimisedBy(objective, latest, latest === start.allocation ? start : granted, isOptimal, bound);
    yield* findings.describeBest();
  }

  private searchFor(wanted: Names, objective?: string): CandidateSearch {
    return this.main.forRequest(toRequest(this.findings.problem.instance, { ...withoutImplied(wanted), objective }));
  }
}

function* withBestAmounts({ request, cuts }: CandidateSearch, allocation: bigint[][]): Task<bigint[][]> {
  return request.problem.money ? yield* goodAmounts(request, cuts, allocation) : allocation;
}
