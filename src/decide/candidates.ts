import type { Clause, Model, Row } from '../linear/model.js';
import type { Refutation } from '../linear/refutation.js';
import { negated } from '../linear/rows.js';
import { type Contender, race, shared, type Task } from '../linear/task.js';
import { admissibleModel } from '../notions/definitions/admissible.js';
import { welfareForm } from '../notions/forms.js';
import type { Premise, Request } from '../notions/notion.js';
import { lossForm } from '../prices/loss.js';
import { marketPoint } from '../prices/market/equilibrium.js';
import { hasManyCopies } from '../problem/copies.js';
import { Cuts } from './cuts.js';
import { favouriteGoodBounds } from './favourite-good-bounds.js';
import type { Proposer } from './proposer.js';
import { Steps } from './stats.js';
import { type Goal, type Setting, TradeCutLoop } from './trade-cut-loop.js';

export type { Goal };

export interface SearchOptions {
  /** Without any, the whole tree does all the work. */
  readonly proposers?: readonly Proposer[];
  readonly steps?: Steps;
  /** Whether to keep what `refutation` needs. */
  readonly record?: boolean;
}

type Verdict = bigint[][] | null;

/** Finds admissible, fair and efficient allocations for one request, and keeps what it learns between calls. */
export class CandidateSearch {
  readonly steps: Steps;
  readonly cuts: Cuts;
  private admissible: Model | undefined;
  readonly market = shared(() => marketPoint(this.request.problem));
  private refuted: { readonly loop: TradeCutLoop; readonly goal: Goal } | null = null;

  constructor(
    readonly request: Request,
    private readonly options: SearchOptions = {},
  ) {
    this.steps = options.steps ?? new Steps();
    this.cuts = new Cuts(request);
  }

  /** A search by the same means for another request. It does not record. */
  forRequest(request: Request): CandidateSearch {
    return new CandidateSearch(request, { proposers: this.options.proposers, steps: this.steps });
  }

  /** An allocation that also meets the goal, or `null` if it is proved that there is none. */
  *find(goal: Goal = {}): Task<Verdict> {
    const { request, steps } = this;
    const setting = this.settingFor(goal);
    const racers: Contender<Verdict>[] = [];
    this.refuted = null;
    // Proposers know only the cells, and would not follow a guide.
    for (const { name, turn: turnFor, propose } of goal.extra ? [] : (this.options.proposers ?? [])) {
      const turn = steps.isOn(name) ? turnFor(request) : null;
      const found = turn === 'first' ? yield* steps.attempt(name, propose(setting)) : undefined;
      if (found) return found;
      if (turn && turn !== 'first' && !goal.guide)
        racers.push({ task: steps.attempt(name, propose(setting)), ...turn });
    }
    const cells = request.problem.agentCount * request.problem.itemCount;
    const handicap = hasManyCopies(request.problem) ? cells ** 2 / 2 : 0;
    const whole = steps.attempt('whole-tree', this.searchWhole(setting, goal));
    const found = racers.length > 0 ? yield* race([...racers, { task: whole, handicap, share: 1 }]) : yield* whole;
    if (found === undefined) throw new Error('The complete search gave up');
    return found;
  }

  /** Once `find` has returned `null`, on a search that records. */
  *refutation(): Task<Refutation<Premise>> {
    if (!this.refuted) throw new Error('There is no refutation yet');
    const { loop, goal } = this.refuted;
    const sources = new Map<Clause, Premise>([
      ...this.admissibleClauses.map((clause, admissible) => [clause, { admissible }] as const),
      ...(goal.clauses ?? []).map((clause, index) => [clause, { goal: index }] as const),
    ]);
    const refutation = yield* loop.solver.refutation();
    const premises = refutation.premises.map((clause) => {
      const source = goal.sourceOf?.(clause) ?? sources.get(clause) ?? this.cuts.sourceOf(clause);
      if (!source) throw new Error('A refutation rests on a clause that has no name');
      return source;
    });
    return { ...refutation, premises };
  }

  private get admissibleClauses(): readonly Clause[] {
    this.admissible ??= admissibleModel(this.request.problem);
    return this.admissible.clauses;
  }

  private *searchWhole(setting: Setting, goal: Goal): Task<Verdict> {
    const { problem } = this.request;
    const guide =
      goal.guide ?? (problem.money ? negated(welfareForm(problem)) : lossForm(problem, (yield* this.market()).weights));
    yield* this.cuts.open();
    yield* this.cuts.listSwaps();
    const loop = new TradeCutLoop(setting, guide, { record: this.options.record });
    const groundsOf = (row: Row): Clause[] => [...this.admissibleClauses, ...this.cuts.about(row)];
    for (const implied of [...favouriteGoodBounds(this.request, groundsOf), ...(goal.implied ?? [])])
      loop.solver.addImplied(implied);
    const found = yield* loop.next();
    if (!found) this.refuted = { loop, goal };
    return found;
  }

  private settingFor({ extra, clauses = [], reject, separate }: Goal): Setting {
    const { request, cuts, market } = this;
    const { problem } = request;
    const { lower, upper } = problem.terms;
    const box = extra ? { lower: lower.concat(extra.lower), upper: upper.concat(extra.upper) } : problem.terms;
    return {
      request,
      problem,
      box,
      given: [...this.admissibleClauses, ...clauses],
      demanded: clauses,
      cuts,
      market,
      reject,
      separate,
    };
  }
}
