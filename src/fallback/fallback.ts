// The next best to a request. A first allocation is secured without search. From there a ladder of guarantees is
// climbed, the easiest first: each is tried on top of those already granted, under a fixed budget of work, so that
// the answer is the same on every machine and never keeps a quick verdict waiting for long.

import type { CandidateSearch } from '../decide/candidates.js';
import { type Task, within } from '../linear/task.js';
import type { Objective } from '../notions/notion.js';
import { type Names, namesOf, toRequest } from '../notions/request.js';
import { sum } from '../numbers/integers.js';
import { optimise } from '../optimise/optimise.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Alternative } from './alternative.js';
import { Findings, optimisedBy } from './findings.js';
import { covers, union } from './guarantees.js';
import { EF1, fairness, ladderFor, PARETO, strongestFirst, withoutImplied } from './ladder.js';
import { pickFirst, secure } from './securing.js';

const RUNG_BUDGET = 1_500_000;

/** For lessening envy that is within a copy already. The more copies there are, the more this can gain. */
const polishBudget = ({ counts }: Problem): number => Math.min(200_000, 50_000 + 20 * Number(sum(counts)) ** 2);

/** Stated of an alternative wherever they are quickly proved. */
const COMMON = union(fairness('ef', 'efx', 'ef1', 'prop', 'prop1'), PARETO);

export class Fallback {
  /** Each of these three finishes the one before it first. This one ends soon at any size. */
  readonly picking: Task<void>;
  readonly securing = this.secure();
  readonly climbing = this.climb();
  private readonly asked: Names;
  private readonly ladder: Names[];
  private readonly findings: Findings;

  constructor(private readonly search: CandidateSearch) {
    const { request } = search;
    this.asked = namesOf(request);
    this.ladder = ladderFor(this.asked);
    this.findings = new Findings(request.problem, union(COMMON, ...this.ladder));
    // All that was asked for is the main search's business.
    this.findings.miss(this.asked, false);
    this.picking = pickFirst(this.findings);
  }

  get alternative(): Alternative | null {
    const { best } = this.findings;
    return best && { ...best, fair: strongestFirst(best.fair) };
  }

  get meetsRequest(): boolean {
    return this.findings.bestHas(this.asked);
  }

  /** Tells that the main search has proved the request impossible. */
  refuteRequest(): void {
    this.findings.miss(this.asked, true);
  }

  private *secure(): Task<void> {
    yield* this.picking;
    yield* secure(this.findings);
  }

  private *climb(): Task<void> {
    yield* this.securing;
    const { findings } = this;
    if (!findings.best || this.meetsRequest) return;
    let granted = yield* this.firstRung();
    for (const rung of this.ladder) {
      const wanted = union(granted, rung);
      if (yield* this.attain(wanted)) granted = wanted;
      if (this.meetsRequest) return;
    }
    const { objective } = this.search.request;
    if (!covers(granted, EF1)) yield* this.pursue(granted, 'min-envy', RUNG_BUDGET);
    else if (objective) yield* this.pursue(granted, objective.name, RUNG_BUDGET);
    else if (!findings.best.optimised?.optimal && !findings.bestHas(fairness('ef'))) {
      yield* this.pursue(granted, 'min-envy', polishBudget(findings.problem));
    }
  }

  /**
   * Where EF1 and Pareto-efficiency cannot be had together, efficiency is kept only if some was asked for. Where that
   * is merely too hard to settle, so is the least envy among the efficient allocations, and an EF1 one is the safer.
   */
  private *firstRung(): Task<Names> {
    const { findings } = this;
    const efficient = union(findings.base, PARETO);
    const both = union(efficient, EF1);
    if (yield* this.attain(both)) return both;
    if (!findings.isRefuted(both) && findings.recall(EF1)) return findings.base;
    const wantsEfficiency = this.asked.efficient.some((name) => name !== 'complete');
    return wantsEfficiency && (yield* this.attain(efficient)) ? efficient : findings.base;
  }

  /** Whether the best allocation has these properties, after a search for one if need be. */
  private *attain(wanted: Names): Task<boolean> {
    const { findings } = this;
    const known = findings.recall(wanted);
    if (known) findings.best = known;
    if (known || findings.isMissed(wanted)) return known !== undefined;
    const search = this.search.forRequest(toRequest(findings.problem.instance, withoutImplied(wanted)));
    const allocation = yield* within(RUNG_BUDGET, search.find());
    if (!allocation) {
      findings.miss(wanted, allocation === null);
      return false;
    }
    findings.adopt({ ...wanted, allocation });
    yield* findings.describeBest();
    return true;
  }

  /** Improves the best allocation, which has what is granted, by an objective. */
  private *pursue(granted: Names, name: string, budget: number): Task<void> {
    const { findings } = this;
    const request = toRequest(findings.problem.instance, { ...withoutImplied(granted), objective: name });
    const objective = request.objective as Objective;
    const start = findings.best as Alternative;
    let latest: Allocation = start.allocation;
    const optimising = optimise(this.search.forRequest(request), request, latest, (better) => {
      latest = better;
      findings.best = optimisedBy(objective, better, granted, false);
    });
    const optimum = yield* within(budget, optimising);
    latest = optimum ?? latest;
    const optimal = optimum !== undefined || (name === 'min-envy' && objective.value(latest)[0].num === 0n);
    findings.best = optimisedBy(objective, latest, latest === start.allocation ? start : granted, optimal);
    yield* findings.describeBest();
  }
}
