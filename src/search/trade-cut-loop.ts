// The paper asks whether every fair allocation is dominated. This loop builds only the part of the answer that it
// runs into: find a candidate, find what is wrong with it, exclude all that share the fault, and go on in the same
// search tree.
import { Solver } from '../ilp/solver.js';
import type { Box, Clause, Form, Point } from '../linear/model.js';
import { satisfies } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Window } from '../linear/window.js';
import { type Allocation, allocationAt } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Cuts } from './cuts.js';

/** What an allocation must be besides fair and efficient. */
export interface Goal {
  readonly clauses?: readonly Clause[];
  /** Allocations are looked for first where this form is small. */
  readonly guide?: Form;
  /** Clauses that the allocation fails and every wanted one satisfies; none if it is wanted. */
  readonly reject?: (allocation: Allocation) => Clause[];
}

/** What all the loops of one search have in common. */
export interface Setting {
  readonly problem: Problem;
  /** The admissible allocations. */
  readonly box: Box;
  /** The clauses of admissibility and of the goal. */
  readonly given: readonly Clause[];
  readonly cuts: Cuts;
  readonly reject?: Goal['reject'];
}

export class TradeCutLoop {
  readonly solver: Solver;
  private cutsTaken = 0;

  /** Within a window, the loop can find an answer but cannot refute one. */
  constructor(
    private readonly setting: Setting,
    guide: Form,
    private readonly options: { readonly window?: Window; readonly efficient?: boolean; readonly record?: boolean },
  ) {
    const { window, record } = options;
    const { lower, upper } = window?.box ?? setting.box;
    const separate = (floor: Point): Clause[] => {
      if (!options.efficient) setting.cuts.excludeSimpleTrades(this.allocationAt(floor));
      return this.translate(this.newCuts());
    };
    this.solver = new Solver({ lower, upper, clauses: [] }, { guide: window?.form(guide) ?? guide, record, separate });
  }

  *run(): Task<bigint[][] | null> {
    const { cuts, given, reject } = this.setting;
    yield* cuts.open();
    let clauses = given;
    for (;;) {
      for (const clause of [...clauses, ...this.newCuts()]) {
        for (const translated of this.translate([clause])) this.solver.add(translated);
        if (this.options.window) yield clause.reduce((terms, row) => terms + row.variables.length, 0) / 10;
      }
      const point = yield* this.solver.next();
      if (!point) return null;
      const allocation = this.allocationAt(point);
      clauses = reject?.(allocation) ?? [];
      if (clauses.length === 0 && !(yield* cuts.reject(allocation))) return allocation;
      const cells = allocation.flat();
      if ([...clauses, ...cuts.clauses.slice(this.cutsTaken)].every((clause) => satisfies(cells, clause))) {
        throw new Error('A candidate was rejected without a clause that excludes it');
      }
    }
  }

  private allocationAt(point: Point): bigint[][] {
    return allocationAt(this.setting.problem, this.options.window?.pointAt(point) ?? point);
  }

  private newCuts(): Clause[] {
    const fresh = this.setting.cuts.clauses.slice(this.cutsTaken);
    this.cutsTaken += fresh.length;
    return fresh;
  }

  private translate(clauses: Clause[]): Clause[] {
    const { window } = this.options;
    return window ? clauses.map((clause) => window.clause(clause)).filter((clause) => clause !== null) : clauses;
  }
}
