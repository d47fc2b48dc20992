import { shared, type Task } from '../linear/task.js';
import type { Support } from '../notions/weights.js';
import { maximiseWeighted } from '../prices/flow/weighted-flow.js';
import { offerSupport } from '../prices/support.js';
import type { Problem } from '../problem/problem.js';
import { PriceTree } from './price-tree.js';

/** The search for the admissible allocation with the largest total value, fair or not. Its fields are true as they stand. */
export class MostWelfare {
  best: bigint[][] | null = null;
  /** Whether `best` is proved to be the best, and so efficient. */
  isOptimal = false;
  /** Ends once there is a `best`, or on giving up. */
  readonly start = shared(() => this.first());
  /** Ends with the optimum, or on giving up. */
  readonly finish = shared(() => this.rest());
  /** What found it: one or the other. The support must be checked before it is used as a proof. */
  support: Support | null = null;
  tree: PriceTree | null = null;

  private constructor(private readonly problem: Problem) {}

  private static readonly known = new WeakMap<Problem, MostWelfare>();

  /** For a problem without money. */
  static of(problem: Problem): MostWelfare {
    const search = MostWelfare.known.get(problem) ?? new MostWelfare(problem);
    MostWelfare.known.set(problem, search);
    return search;
  }

  private *first(): Task<void> {
    const weights = this.problem.values.map(() => 1n);
    const flow = yield* maximiseWeighted(this.problem, weights);
    if (flow) {
      [this.best, this.isOptimal] = [flow.allocation, true];
      this.support = { weights, multipliers: flow.multipliers };
      offerSupport(this.problem, this.support);
    }
    if (flow !== undefined) return;
    this.tree = yield* PriceTree.of(this.problem, 'total');
    this.best = (this.tree && (yield* this.tree.next())) ?? null;
  }

  private *rest(): Task<void> {
    yield* this.start();
    while (this.tree && this.best && !this.isOptimal) {
      const better = yield* this.tree.next();
      if (better === undefined) return;
      if (better) this.best = better;
      else this.isOptimal = true;
    }
  }
}
