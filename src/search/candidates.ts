import type { Solver } from '../ilp/solver.js';
import type { Clause, Form, Model } from '../linear/model.js';
import type { Refutation } from '../linear/refutation.js';
import { race, type Task } from '../linear/task.js';
import { admissibleModel } from '../notions/admissible.js';
import type { Premise, Request } from '../notions/notion.js';
import { Cuts } from './cuts.js';
import { evenWeights, lossForm } from './loss.js';
import { type MarketPoint, marketPoint } from './market/equilibrium.js';
import { repairToEf1 } from './market/repair.js';
import { isAnswer, searchNear } from './start/windows.js';
import { type Goal, type Setting, TradeCutLoop } from './trade-cut-loop.js';

export type { Goal };

/** Finds admissible, fair and efficient allocations for one request, and keeps what it learns between calls. */
export class CandidateSearch {
  private readonly admissible: Model;
  private readonly cuts: Cuts;
  /** The market point and its repair, once computed. */
  private market: MarketPoint | null | undefined;
  private repaired: MarketPoint | null | undefined;
  private refuted: { readonly solver: Solver; readonly goal: Goal } | null = null;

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
    const given = [...this.admissible.clauses, ...(goal.clauses ?? [])];
    const setting: Setting = { problem, box: this.admissible, given, cuts: this.cuts, reject: goal.reject };
    this.refuted = null;
    if (this.market === undefined) this.market = yield* marketPoint(problem);
    const { market } = this;
    if (market && (yield* isAnswer(setting, market.allocation))) return market.allocation;

    const guide = goal.guide ?? lossForm(problem, market?.weights ?? evenWeights(problem));
    const cells = problem.agentCount * problem.itemCount;
    const hasCopies = problem.counts.some((count) => count > 8n);
    const whole = { task: this.searchWhole(setting, guide, goal), handicap: 0, share: 1 };
    if (!market || goal.guide) return yield* whole.task;
    const found = yield* race<bigint[][] | null>([
      { task: this.tryRepair(setting, market), handicap: 0, share: 4 },
      { task: searchNear(setting, market, guide), handicap: hasCopies ? 0 : 20_000, share: hasCopies ? 1 : 0.2 },
      { ...whole, handicap: hasCopies ? cells ** 2 / 2 : 0 },
    ]);
    if (found === undefined) throw new Error('The complete search gave up');
    return found;
  }

  /** Once `find` has returned `null`, on a search that records. */
  *refutation(): Task<Refutation<Premise>> {
    if (!this.refuted) throw new Error('There is no refutation yet');
    const { solver, goal } = this.refuted;
    const sources = new Map<Clause, Premise>([
      ...this.admissible.clauses.map((clause, admissible) => [clause, { admissible }] as const),
      ...(goal.clauses ?? []).map((clause, index) => [clause, { goal: index }] as const),
    ]);
    const refutation = yield* solver.refutation();
    const premises = refutation.premises.map((clause) => {
      const source = sources.get(clause) ?? this.cuts.sourceOf(clause);
      if (!source) throw new Error('A refutation rests on a clause that has no name');
      return source;
    });
    return { ...refutation, premises };
  }

  private *tryRepair(setting: Setting, market: MarketPoint): Task<bigint[][] | undefined> {
    if (this.request.fair.some(({ name }) => name === 'ef')) return undefined;
    if (this.repaired === undefined) this.repaired = yield* repairToEf1(setting.problem, market);
    const allocation = this.repaired?.allocation;
    return allocation && (yield* isAnswer(setting, allocation)) ? allocation : undefined;
  }

  private *searchWhole(setting: Setting, guide: Form, goal: Goal): Task<bigint[][] | null> {
    yield* this.cuts.open();
    yield* this.cuts.listSwaps();
    const loop = new TradeCutLoop(setting, guide, this.options);
    const found = yield* loop.run();
    if (!found) this.refuted = { solver: loop.solver, goal };
    return found;
  }
}
