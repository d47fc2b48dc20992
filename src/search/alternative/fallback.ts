// The next best to a request. A first allocation is secured without search. From there a ladder of wishes is
// climbed, the easiest first: each is tried on top of those already granted, under a fixed budget of work, so that
// the answer is the same on every machine and never keeps a quick verdict waiting for long.
import { type Task, within } from '../../linear/task.js';
import { inadmissibility } from '../../notions/admissible.js';
import type { Objective, Request } from '../../notions/notion.js';
import { toRequest } from '../../notions/request.js';
import { sum } from '../../numbers/integers.js';
import { formatRational } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { CandidateSearch } from '../candidates.js';
import { covers, establish, type Names, namesOf, union } from '../guarantees.js';
import { isEf1 } from '../is-ef1.js';
import { marketPoint } from '../market/equilibrium.js';
import { repairToEf1 } from '../market/repair.js';
import { optimise } from '../objectives/optimise.js';
import type { Alternative } from '../result.js';
import { hasFewGoods, leastEnvy } from './few-goods.js';
import { pickInTurns } from './picking.js';
import { efficiency, fairness, strongestFirst, wishesFor, withoutImplied } from './wishes.js';

const WISH_BUDGET = 1_500_000;

/** For lessening envy that is within a copy already. The more copies there are, the more this can gain. */
const polishBudget = ({ counts }: Problem): number => Math.min(200_000, 50_000 + 20 * Number(sum(counts)) ** 2);

const EF1 = fairness('ef1');
const PARETO = efficiency('pareto');
/** Stated of an alternative wherever they are quickly proved. */
const COMMON = union(fairness('ef', 'efx', 'ef1', 'prop', 'prop1'), PARETO);

export const optimisedBy = (
  objective: Objective,
  allocation: Allocation,
  held: Names,
  optimal: boolean,
): Alternative => ({
  ...union(held),
  allocation: allocation.map((bundle) => [...bundle]),
  optimised: { name: objective.name, value: objective.value(allocation).map(formatRational), optimal },
});

export class Fallback {
  /** Each of these three finishes the one before it first. This one ends soon at any size. */
  readonly picking = this.pick();
  readonly securing = this.secure();
  readonly climbing = this.climb();
  private readonly asked: Names;
  private readonly wishes: Names[];
  /** True as it stands, whenever the tasks are stopped. */
  private best: Alternative | null = null;
  private readonly known: Alternative[] = [];
  private readonly missed: Names[];
  /** Those of the missed that are proved impossible. */
  private readonly refuted: Names[] = [];
  /** The request's, but without `complete` if the bounds leave no room for every copy. */
  private problem: Problem;

  constructor(private readonly request: Request) {
    this.asked = namesOf(request);
    this.wishes = wishesFor(this.asked);
    // All that was asked for is the main search's business.
    this.missed = [this.asked];
    this.problem = request.problem;
  }

  get alternative(): Alternative | null {
    return this.best && { ...this.best, fair: strongestFirst(this.best.fair) };
  }

  get meetsRequest(): boolean {
    return this.best !== null && covers(this.best, this.asked);
  }

  /** What every alternative has. */
  private get base(): Names {
    return this.problem.complete ? efficiency('complete') : efficiency();
  }

  private *pick(): Task<void> {
    let allocation = yield* pickInTurns(this.problem);
    if (!allocation && this.problem.complete) {
      this.problem = { ...this.problem, complete: false };
      allocation = yield* pickInTurns(this.problem);
    }
    if (allocation) this.adopt({ ...this.base, allocation });
  }

  private *secure(): Task<void> {
    yield* this.picking;
    if (!this.best) return;
    if (yield* isEf1(this.problem, this.best.allocation)) this.best.fair.push('ef1');
    if (!(hasFewGoods(this.problem) && (yield* this.handOutFewGoods()))) yield* this.goToMarket();
    yield* this.describe(this.best);
  }

  private *handOutFewGoods(): Task<boolean> {
    for (const upTo of ['efx', 'ef1'] as const) {
      const wanted = union(this.base, PARETO, fairness(upTo), EF1);
      const { allocation, proved } = leastEnvy(this.problem, upTo);
      if (allocation) {
        const { objective } = toRequest(this.problem.instance, { fair: [], objective: 'min-envy' });
        this.adopt(optimisedBy(objective as Objective, allocation, wanted, proved));
        return true;
      }
      if (!proved) break;
      this.missed.push(wanted);
      this.refuted.push(wanted);
      yield 0;
    }
    return false;
  }

  private *goToMarket(): Task<void> {
    const { problem } = this;
    const rounded = yield* marketPoint(problem);
    const repaired = yield* repairToEf1(problem, rounded);
    const { allocation } = repaired ?? rounded;
    // Weights prove it efficient among all allocations, and so also among those within the bounds.
    const proved = union(this.base, PARETO, repaired ? EF1 : fairness());
    if (inadmissibility(problem, allocation)) return;
    if (repaired || !covers(this.best as Alternative, EF1)) this.adopt({ ...proved, allocation });
    else this.known.push({ ...proved, allocation });
  }

  private *climb(): Task<void> {
    yield* this.securing;
    if (!this.best || this.meetsRequest) return;
    let granted = yield* this.firstRung();
    for (const wish of this.wishes) {
      const wanted = union(granted, wish);
      if (yield* this.attain(wanted)) granted = wanted;
      if (this.meetsRequest) return;
    }
    const { objective } = this.request;
    if (!covers(granted, EF1)) yield* this.pursue(granted, 'min-envy', WISH_BUDGET);
    else if (objective) yield* this.pursue(granted, objective.name, WISH_BUDGET);
    else if (!this.best.optimised?.optimal && !covers(this.best, fairness('ef'))) {
      yield* this.pursue(granted, 'min-envy', polishBudget(this.problem));
    }
  }

  /**
   * Where EF1 and Pareto-efficiency cannot be had together, efficiency is kept only if some was asked for. Where that
   * is merely too hard to settle, so is the least envy among the efficient allocations, and an EF1 one is the safer.
   */
  private *firstRung(): Task<Names> {
    const efficient = union(this.base, PARETO);
    const both = union(efficient, EF1);
    if (yield* this.attain(both)) return both;
    const isOpen = !this.refuted.some((names) => covers(both, names));
    if (isOpen && this.known.some((alternative) => covers(alternative, EF1))) return this.base;
    const wantsEfficiency = this.asked.efficient.some((name) => name !== 'complete');
    return wantsEfficiency && (yield* this.attain(efficient)) ? efficient : this.base;
  }

  /** Whether the best allocation has these properties, after a search for one if need be. */
  private *attain(wanted: Names): Task<boolean> {
    const known = this.known.findLast((alternative) => covers(alternative, wanted));
    if (known) this.best = known;
    if (known || this.missed.some((names) => covers(wanted, names))) return known !== undefined;
    const search = new CandidateSearch(toRequest(this.problem.instance, withoutImplied(wanted)));
    const found = yield* within(WISH_BUDGET, search.find());
    if (found) yield* this.describe(this.adopt({ ...wanted, allocation: found }));
    else this.missed.push(wanted);
    if (found === null) this.refuted.push(wanted);
    return Boolean(found);
  }

  /** Improves the best allocation, which has what is granted, by an objective. */
  private *pursue(granted: Names, name: string, budget: number): Task<void> {
    const request = toRequest(this.problem.instance, { ...withoutImplied(granted), objective: name });
    const objective = request.objective as Objective;
    const start = this.best as Alternative;
    let latest: Allocation = start.allocation;
    const optimising = optimise(new CandidateSearch(request), request, latest, (better) => {
      latest = better;
      this.best = optimisedBy(objective, better, granted, false);
    });
    const optimum = yield* within(budget, optimising);
    latest = optimum ?? latest;
    const optimal = optimum !== undefined || (name === 'min-envy' && objective.value(latest)[0].num === 0n);
    this.best = optimisedBy(objective, latest, latest === start.allocation ? start : granted, optimal);
    yield* this.describe(this.best);
  }

  private adopt(alternative: Alternative): Alternative {
    // The lists are copied, since they grow as more is established.
    this.best = { ...alternative, ...union(alternative) };
    this.known.push(this.best);
    return this.best;
  }

  private describe(alternative: Alternative): Task<void> {
    return establish(this.problem, alternative.allocation, union(this.base, COMMON, ...this.wishes), alternative);
  }
}
