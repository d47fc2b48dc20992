// The paper asks whether every fair allocation is dominated. This loop builds only the part of the answer that it
// runs into: find a candidate, find what is wrong with it, exclude all that share the fault, and go on in the same
// search tree.
import type { Implied } from '../ilp/reasons.js';
import { Solver } from '../ilp/solver.js';
import type { Box, Clause, Form, Point } from '../linear/model.js';
import { satisfies } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Window } from '../linear/window.js';
import type { Premise, Request } from '../notions/notion.js';
import type { MarketPoint } from '../prices/market/equilibrium.js';
import { type Allocation, allocationAt } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Cuts } from './cuts.js';
import { moneyLots } from './money-lots.js';

/** What an allocation must be besides fair and efficient. */
export interface Goal {
  /** Further variables, after the cells, that the rest of the goal may speak of. */
  readonly extra?: Box;
  readonly clauses?: readonly Clause[];
  /** Allocations are looked for first where this form is small. */
  readonly guide?: Form;
  /** Clauses that the candidate fails and every wanted one satisfies; none if it is wanted. */
  readonly reject?: (allocation: Allocation, point: Point) => Clause[];
  /** Clauses that a relaxed point, given rounded down, suggests. Must not repeat itself for ever. */
  readonly separate?: (floor: Point) => Clause[];
  /** Rows that follow from the rest, and help the whole tree. */
  readonly implied?: readonly Implied[];
  /** Names the clauses of `reject` and `separate`, for a refutation. */
  readonly sourceOf?: (clause: Clause) => Premise | undefined;
}

/** What all the loops of one search have in common. */
export interface Setting extends Pick<Goal, 'reject' | 'separate'> {
  readonly request: Request;
  readonly problem: Problem;
  /** The admissible allocations, and the goal's further variables. */
  readonly box: Box;
  /** The clauses of admissibility and of the goal. */
  readonly given: readonly Clause[];
  /** Those of the goal alone. */
  readonly demanded: readonly Clause[];
  readonly cuts: Cuts;
  /** Computed once, when it is first asked for. */
  market(): Task<MarketPoint>;
}

interface LoopOptions {
  /** Within a window, the loop can find an answer but cannot refute one. */
  readonly window?: Window;
  /** Whether no allocation in the window is open to a trade. */
  readonly tradeFree?: boolean;
  /** Makes a cut exclude more than it may. Such a loop, too, cannot refute. */
  readonly widen?: (cut: Clause) => Clause;
  readonly record?: boolean;
}

export class TradeCutLoop {
  readonly solver: Solver;
  private waiting: readonly Clause[];
  private cutsTaken = 0;

  constructor(
    private readonly setting: Setting,
    guide: Form,
    private readonly options: LoopOptions,
  ) {
    const { window, record } = options;
    const { lower, upper } = window?.box ?? setting.box;
    const { agentCount, itemCount } = setting.problem;
    this.waiting = setting.given;
    this.solver = new Solver(
      { lower, upper, clauses: [] },
      {
        guide: window?.form(guide) ?? guide,
        leading: window ? undefined : agentCount * itemCount,
        lots: window ? undefined : moneyLots(setting.problem),
        record,
        separate: (floor) => this.separate(floor),
      },
    );
  }

  /** An answer, or `null` if there is none. */
  *next(): Task<bigint[][] | null> {
    const { problem, cuts, reject } = this.setting;
    yield* cuts.open();
    for (;;) {
      yield* this.handOver();
      const local = yield* this.solver.next();
      if (!local) return null;
      const point = this.options.window?.pointAt(local) ?? local;
      const allocation = allocationAt(problem, point);
      this.waiting = reject?.(allocation, point) ?? [];
      if (this.waiting.length === 0 && !(yield* cuts.reject(allocation))) return allocation;
      if ([...this.waiting, ...cuts.clauses.slice(this.cutsTaken)].every((clause) => satisfies(point, clause))) {
        throw new Error('A candidate was rejected without a clause that excludes it');
      }
    }
  }

  private *handOver(): Task<void> {
    const clauses = [...this.waiting, ...this.newCuts()];
    this.waiting = [];
    for (const clause of clauses) {
      for (const translated of this.translate([clause])) this.solver.add(translated);
      if (this.options.window) yield clause.reduce((terms, row) => terms + row.variables.length, 0) / 10;
    }
  }

  private separate(floor: Point): Clause[] {
    const { problem, cuts, separate } = this.setting;
    const point = this.options.window?.pointAt(floor) ?? floor;
    if (!this.options.tradeFree) cuts.excludeSimpleTrades(allocationAt(problem, point));
    return this.translate([...this.newCuts(), ...(separate?.(point) ?? [])]);
  }

  private newCuts(): Clause[] {
    const fresh = this.setting.cuts.clauses.slice(this.cutsTaken);
    this.cutsTaken += fresh.length;
    return this.options.widen ? fresh.map(this.options.widen) : fresh;
  }

  private translate(clauses: Clause[]): Clause[] {
    const { window } = this.options;
    return window ? clauses.map((clause) => window.clause(clause)).filter((clause) => clause !== null) : clauses;
  }
}
