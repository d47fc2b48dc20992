import type { Task } from '../linear/task.js';
import type { Objective } from '../notions/notion.js';
import type { Names } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import type { Bound } from '../optimise/bound.js';
import type { Allocation } from '../problem/allocation.js';
import { type Problem, toProblem } from '../problem/problem.js';
import type { Alternative } from './alternative.js';
import { covers, establish, union } from './guarantees.js';
import { efficiency } from './ladder.js';

export const optimisedBy = (
  objective: Objective,
  allocation: Allocation,
  held: Names,
  optimal: boolean,
  bound?: Bound,
): Alternative => ({
  ...union(held),
  allocation: allocation.map((bundle) => [...bundle]),
  optimised: {
    name: objective.name,
    value: objective.value(allocation).map(formatRational),
    optimal,
    ...(bound && !optimal && { bound: bound.value.map(formatRational) }),
  },
});

/** What the search for an alternative has learnt so far. */
export class Findings {
  /** True as it stands, whenever the search is stopped. */
  best: Alternative | null = null;
  private readonly known: Alternative[] = [];
  private readonly missed: { readonly names: Names; readonly refuted: boolean }[] = [];

  /** `problem` loses `complete` if the bounds turn out to leave no room for every copy. */
  constructor(
    public problem: Problem,
    private readonly worthStating: Names,
  ) {}

  /** What every alternative has. */
  get base(): Names {
    return this.problem.complete ? efficiency('complete') : efficiency();
  }

  leaveSomeOver(): void {
    this.problem = toProblem(this.problem.instance, false);
  }

  bestHas(names: Names): boolean {
    return this.best !== null && covers(this.best, names);
  }

  /** Remembers a copy of it, since its lists grow as more is established. */
  keep(alternative: Alternative): Alternative {
    const kept = { ...alternative, ...union(alternative) };
    this.known.push(kept);
    return kept;
  }

  adopt(alternative: Alternative): void {
    this.best = this.keep(alternative);
  }

  recall(wanted: Names): Alternative | undefined {
    return this.known.findLast((alternative) => covers(alternative, wanted));
  }

  /** `refuted` says whether these properties are proved impossible, or were only given up on. */
  miss(names: Names, refuted: boolean): void {
    this.missed.push({ names, refuted });
  }

  isMissed(wanted: Names): boolean {
    return this.missed.some(({ names }) => covers(wanted, names));
  }

  isRefuted(wanted: Names): boolean {
    return this.missed.some(({ names, refuted }) => refuted && covers(wanted, names));
  }

  /** Adds to the best allocation's lists whatever else is quickly proved of it. */
  *describeBest(): Task<void> {
    if (this.best) yield* establish(this.problem, this.best.allocation, union(this.base, this.worthStating), this.best);
  }
}
