// The next best to a request. A first allocation is secured without search. From there a ladder of guarantees is
// climbed, the easiest first: each is tried on top of those already granted.

import type { CandidateSearch } from '../decide/candidates.js';
import { type Task, within } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { type Names, namesOf } from '../notions/request.js';
import { sum } from '../numbers/integers.js';
import { hasOnlyGoods, hasUnequalLimits } from '../problem/problem.js';
import type { Alternative } from './alternative.js';
import { Attempts } from './attempts.js';
import { OVERTIME_BUDGET, polishBudget } from './budgets.js';
import { Findings } from './findings.js';
import { covers, union } from './guarantees.js';
import { EF1, efficiency, FEASIBLE_EF, FEASIBLE_EF1, fairness, ladderFor, PARETO, strongestFirst } from './ladder.js';
import { pickFirst, secure } from './securing.js';

/** Stated of an alternative wherever they are quickly proved. */
const COMMON = union(fairness('ef', 'efx', 'ef1', 'prop', 'prop1'), PARETO);
const COMMON_WITH_MONEY = union(fairness('ef', 'prop'), PARETO);

export class Fallback {
  /** Each of these three finishes the one before it first. */
  readonly picking = this.pick();
  readonly securing = this.secure();
  readonly climbing = this.climb();
  private isLate = false;
  private readonly request: Request;
  private readonly asked: Names;
  private readonly ladder: Names[];
  /** Whether envy of what one could not take may be all that stands in the way. */
  private readonly limitsDiffer: boolean;
  private readonly findings: Findings;
  private readonly attempts: Attempts;

  constructor(private readonly search: CandidateSearch) {
    const { problem } = search.request;
    this.request = search.request;
    this.asked = namesOf(this.request);
    this.limitsDiffer = !problem.money && problem.isRestricted && hasUnequalLimits(problem) && hasOnlyGoods(problem);
    this.ladder = [...ladderFor(this.request), ...(this.limitsDiffer ? [FEASIBLE_EF] : [])];
    this.findings = new Findings(
      problem,
      problem.money ? union(COMMON_WITH_MONEY, this.asked) : union(COMMON, ...this.ladder),
    );
    // All that was asked for is the main search's business.
    this.findings.miss(this.asked, false);
    this.attempts = new Attempts(search, this.findings);
  }

  get alternative(): Alternative | null {
    const { best } = this.findings;
    return best && { ...best, fair: strongestFirst(best.fair) };
  }

  get meetsRequest(): boolean {
    return this.findings.bestHas(this.asked);
  }

  /** Ends soon at any size, and leaves an alternative if one is easily had. */
  hurry(): Task<void> {
    this.isLate = true;
    return this.picking;
  }

  /** Tells that the main search has proved the request impossible. */
  refuteRequest(): void {
    this.findings.miss(this.asked, true);
  }

  private *pick(): Task<void> {
    const { findings } = this;
    if (!findings.problem.money) yield* pickFirst(findings, () => this.isLate);
    if (!findings.best) yield* within(OVERTIME_BUDGET, this.attempts.attain(findings.base));
  }

  private *secure(): Task<void> {
    const { findings, attempts } = this;
    yield* this.picking;
    // Picking in turns can get stuck under limits where a search does not.
    if (!findings.bestHas(findings.base) && !(yield* attempts.attain(findings.base)) && findings.problem.complete) {
      findings.leaveSomeOver();
      yield* attempts.attain(findings.base);
    }
    if (findings.problem.money) yield* attempts.attain(union(findings.base, PARETO));
    else yield* secure(findings, this.search.market);
  }

  private *climb(): Task<void> {
    yield* this.securing;
    if (!this.findings.best || this.meetsRequest) return;
    const { problem } = this.findings;
    if (problem.money) yield* this.climbWithMoney();
    else if (this.request.problem.complete && !problem.complete && !hasOnlyGoods(problem)) yield* this.doMostChores();
    else yield* this.climbLadder();
  }

  /** Once chores may be left over, the efficient thing is to do none. But whoever asked for all wants the most. */
  private *doMostChores(): Task<void> {
    const { findings, attempts } = this;
    const fair = (yield* attempts.attain(EF1)) ? EF1 : findings.base;
    yield* attempts.pursue(fair, 'fewest-left');
    const most = findings.best as Alternative;
    // The same number may be done with less effort.
    const unwasteful = union(fair, efficiency('pareto-given'));
    if (yield* attempts.attain(unwasteful)) yield* attempts.pursue(unwasteful, 'fewest-left');
    if (sum((findings.best as Alternative).allocation.flat()) < sum(most.allocation.flat())) findings.best = most;
  }

  /** The notions "up to one copy" do not go with money. So efficiency gives way first, and only then fairness. */
  private *climbWithMoney(): Task<void> {
    const { findings, attempts } = this;
    const fair = union(findings.base, fairness(...this.asked.fair));
    const efficient = union(findings.base, PARETO);
    if (yield* attempts.attain(union(fair, efficient))) return;
    if (yield* attempts.attain(fair)) yield* attempts.pursue(fair, 'welfare');
    else yield* attempts.pursue((yield* attempts.attain(efficient)) ? efficient : findings.base, 'min-envy');
  }

  private *climbLadder(): Task<void> {
    const { findings, attempts } = this;
    let granted = yield* this.firstRung();
    for (const rung of this.ladder) {
      const wanted = union(granted, rung);
      if (yield* attempts.attain(wanted)) granted = wanted;
      if (this.meetsRequest) return;
    }
    const { objective } = this.request;
    const isNearlyFair = covers(granted, EF1) || covers(granted, FEASIBLE_EF1);
    if (!isNearlyFair) yield* attempts.pursue(granted, 'min-envy');
    else if (objective) yield* attempts.pursue(granted, objective.name);
    else if (covers(granted, EF1) && !findings.best?.optimised?.optimal && !findings.bestHas(fairness('ef'))) {
      yield* attempts.pursue(granted, 'min-envy', polishBudget(findings.problem));
    }
  }

  /**
   * Where near-fairness and Pareto-efficiency cannot be had together, efficiency is kept only if some was asked for.
   * Where that is merely too hard to settle, so is the least envy among the efficient allocations, and a fair one is the safer.
   */
  private *firstRung(): Task<Names> {
    const { findings, attempts } = this;
    const efficient = union(findings.base, PARETO);
    const fair = this.limitsDiffer ? [EF1, FEASIBLE_EF1] : [EF1];
    for (const notion of fair) if (yield* attempts.attain(union(efficient, notion))) return union(efficient, notion);
    const safer = fair.find(
      (notion) => !findings.isRefuted(union(efficient, notion)) && findings.recall(union(findings.base, notion)),
    );
    if (safer && (yield* attempts.attain(union(findings.base, safer)))) return union(findings.base, safer);
    const wantsEfficiency = this.request.efficient.some(({ rivals }) => rivals);
    return wantsEfficiency && (yield* attempts.attain(efficient)) ? efficient : findings.base;
  }
}
