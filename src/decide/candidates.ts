import type { Clause, Model, Row } from '../linear/model.js';
import type { Refutation } from '../linear/refutation.js';
import { type Contender, race, type Task } from '../linear/task.js';
import { admissibleModel } from '../notions/admissible.js';
import type { Premise, Request } from '../notions/notion.js';
import { asksFor } from '../notions/request.js';
import { lossForm } from '../prices/loss.js';
import { type MarketPoint, marketPoint } from '../prices/market/equilibrium.js';
import { hasManyCopies } from '../problem/copies.js';
import { anneal, suitsAnnealing } from '../propose/annealing.js';
import { searchWithCoarseCuts } from '../propose/coarse-cuts.js';
import { repairToEf1 } from '../propose/ef1-repair/repair.js';
import { cutExactShares } from '../propose/exact-shares.js';
import { isAnswer, searchNear } from '../propose/windows.js';
import { Cuts } from './cuts.js';
import { favouriteGoodBounds } from './favourite-good-bounds.js';
import { type Goal, type Setting, TradeCutLoop } from './trade-cut-loop.js';

export type { Goal };

/** Finds admissible, fair and efficient allocations for one request, and keeps what it learns between calls. */
export class CandidateSearch {
  private readonly admissible: Model;
  private readonly cuts: Cuts;
  /** The market point and its repair, once computed. */
  private market: MarketPoint | undefined;
  private repaired: MarketPoint | null | undefined;
  private refuted: { readonly loop: TradeCutLoop; readonly goal: Goal } | null = null;

  constructor(
    private readonly request: Request,
    private readonly options: { readonly record?: boolean } = {},
  ) {
    this.admissible = admissibleModel(request.problem);
    this.cuts = new Cuts(request);
  }

  /** An allocation that also meets the goal, or `null` if it is proved that there is none. */
  *find(goal: Goal = {}): Task<bigint[][] | null> {
    const { problem } = this.request;
    this.refuted = null;
    if (goal.extra) return yield* this.searchWhole(goal);
    const setting = this.settingFor(goal);
    const market = yield* this.marketPoint();
    if (yield* isAnswer(setting, market.allocation)) return market.allocation;
    if (goal.guide) return yield* this.searchWhole(goal);

    const cells = problem.agentCount * problem.itemCount;
    const found = yield* race<bigint[][] | null>([
      { task: this.tryRepair(setting, market), handicap: 0, share: 4 },
      { task: cutExactShares(setting, market), handicap: 0, share: 20 },
      ...this.shortcuts(setting, market),
      { task: this.searchWhole(goal), handicap: hasManyCopies(problem) ? cells ** 2 / 2 : 0, share: 1 },
    ]);
    if (found === undefined) throw new Error('The complete search gave up');
    return found;
  }

  /** Once `find` has returned `null`, on a search that records. */
  *refutation(): Task<Refutation<Premise>> {
    if (!this.refuted) throw new Error('There is no refutation yet');
    const { loop, goal } = this.refuted;
    const sources = new Map<Clause, Premise>([
      ...this.admissible.clauses.map((clause, admissible) => [clause, { admissible }] as const),
      ...(goal.clauses ?? []).map((clause, index) => [clause, { goal: index }] as const),
    ]);
    const refutation = yield* loop.solver.refutation();
    const premises = refutation.premises.map((clause) => {
      const source = sources.get(clause) ?? this.cuts.sourceOf(clause);
      if (!source) throw new Error('A refutation rests on a clause that has no name');
      return source;
    });
    return { ...refutation, premises };
  }

  /** Searches that can find an answer long before the whole tree does, but never refute. */
  private shortcuts(setting: Setting, market: MarketPoint): Contender<bigint[][]>[] {
    if (hasManyCopies(setting.problem)) {
      return [
        { task: searchNear(setting, market), handicap: 0, share: 1 },
        { task: searchWithCoarseCuts(setting, market), handicap: 30_000, share: 2 },
      ];
    }
    return suitsAnnealing(this.request)
      ? [{ task: anneal(this.request, setting, market), handicap: 2_000, share: 1 }]
      : [{ task: searchNear(setting, market), handicap: 20_000, share: 0.2 }];
  }

  private *tryRepair(setting: Setting, market: MarketPoint): Task<bigint[][] | undefined> {
    if (asksFor(this.request, 'ef')) return undefined;
    if (this.repaired === undefined) this.repaired = yield* repairToEf1(setting.problem, market);
    const allocation = this.repaired?.allocation;
    return allocation && (yield* isAnswer(setting, allocation)) ? allocation : undefined;
  }

  private *searchWhole(goal: Goal): Task<bigint[][] | null> {
    const guide = goal.guide ?? lossForm(this.request.problem, (yield* this.marketPoint()).weights);
    yield* this.cuts.open();
    yield* this.cuts.listSwaps();
    const loop = new TradeCutLoop(this.settingFor(goal), guide, this.options);
    const groundsOf = (row: Row): Clause[] => [...this.admissible.clauses, ...this.cuts.about(row)];
    for (const implied of favouriteGoodBounds(this.request, groundsOf)) loop.solver.addImplied(implied);
    const found = yield* loop.next();
    if (!found) this.refuted = { loop, goal };
    return found;
  }

  private *marketPoint(): Task<MarketPoint> {
    this.market ??= yield* marketPoint(this.request.problem);
    return this.market;
  }

  private settingFor({ extra, clauses = [], reject, separate }: Goal): Setting {
    const { lower, upper } = this.admissible;
    const box = { lower: lower.concat(extra?.lower ?? []), upper: upper.concat(extra?.upper ?? []) };
    const given = [...this.admissible.clauses, ...clauses];
    return { problem: this.request.problem, box, given, cuts: this.cuts, reject, separate };
  }
}
