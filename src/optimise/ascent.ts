// Asking only for something better proves the optimum, but may creep up on it in as many steps as there are copies.
// So each such step is followed by a leap: a demand that grows until it fails, and is then bisected. Every demand that
// is refuted lowers the bound, and a long ascent is joined by a descent that does nothing else.

import type { CandidateSearch, Goal } from '../decide/candidates.js';
import { race, type Task, within } from '../linear/task.js';
import { floorDiv } from '../numbers/integers.js';
import { add, compare, multiply, type Rational, rational, subtract } from '../numbers/rational.js';
import type { Bound } from './bound.js';
import type { PairOrder } from './climber.js';
import type { Incumbent } from './incumbent.js';
import { DESCENT, LEAST_LEAP_BUDGET, WANDERING } from './tuning.js';

/** One entry of the objective's value, to be made as good as possible while those before it stay as they are. */
interface Slope {
  readonly entry: number;
  /** Met by the allocations in which the entry is better than this, all of which must be better than the incumbent. */
  beyond(value: Rational): Goal | Task<Goal>;
  /** The entry is always a multiple of this. */
  readonly grain?: Rational;
  /** Where local search can improve what has been found. */
  readonly order?: PairOrder;
}

const HALF = rational(1n, 2n);

/** Heights are the entry's values, turned so that higher is better. */
export class Ascent {
  private work = 0;

  constructor(
    private readonly search: CandidateSearch,
    private readonly best: Incumbent,
    private readonly bound: Bound,
    private readonly slope: Slope,
  ) {}

  /** Ends when the incumbent is proved to be highest. */
  *run(): Task<void> {
    const descending = this.top ? [{ task: this.descend(), ...DESCENT.turn }] : [];
    yield* race([{ task: this.ascend(), handicap: 0, share: 1 }, ...descending]);
    if (this.top) this.bound.tighten(this.best.value);
  }

  private get height(): Rational {
    return this.turned(this.best.value[this.slope.entry]);
  }

  /** `undefined` for an entry that the bound does not speak of. */
  private get top(): Rational | undefined {
    const { value } = this.bound;
    return value.length === this.slope.entry + 1 ? this.onGrain(this.turned(value[this.slope.entry])) : undefined;
  }

  private get isAtTop(): boolean {
    const { top } = this;
    return top !== undefined && compare(top, this.height) <= 0;
  }

  private *ascend(): Task<true> {
    // The first step tends to land near the top, so its length says nothing about what is left.
    if (!(yield* this.step())) return true;
    let ceiling: Rational | null = null;
    for (let growth = 2n; ; growth *= 2n) {
      const before = this.height;
      if (!(yield* this.step())) return true;
      const { height, top } = this;
      if (ceiling && compare(ceiling, height) <= 0) [ceiling, growth] = [null, 2n];
      let target: Rational = ceiling
        ? this.between(height, ceiling)
        : add(height, multiply(subtract(height, before), rational(growth)));
      if (top && compare(target, top) >= 0) target = this.between(height, top);
      if (compare(target, height) <= 0) continue;
      if (!(yield* within(LEAST_LEAP_BUDGET + this.work / 2, this.riseAbove(target)))) ceiling = target;
    }
  }

  /** Whether the height has risen. If not, it is proved to be the highest. */
  private *step(): Task<boolean> {
    const { best, bound, slope, height: from } = this;
    if (this.isAtTop) return false;
    // To refute a demand for more than the gap is much easier, and all that is needed.
    const isFar = this.top && !bound.isNear(best.value);
    const target = isFar ? this.onGrain(this.turned(bound.toleratedBy(best.value))) : from;
    const hasRisen = (): boolean => compare(this.height, from) > 0;
    const wandering = slope.order ? [within(WANDERING.budget, best.wander(slope.order, hasRisen))] : [];
    const found = yield* race([
      { task: this.riseAbove(target), handicap: 0, share: 1 },
      ...wandering.map((task) => ({ task, ...WANDERING.turn })),
    ]);
    return found || (compare(target, from) > 0 && (yield* this.step()));
  }

  /** Bisects from the top. Where demands are too hard to settle it stays above them, until its budget has doubled. */
  private *descend(): Task<true | undefined> {
    for (let budget = DESCENT.firstBudget; ; budget *= 2) {
      let floor = this.height;
      for (let misses = 0; misses < DESCENT.misses; ) {
        if (this.isAtTop) return true;
        if (compare(floor, this.height) < 0) floor = this.height;
        const target = this.between(floor, this.top as Rational);
        if (compare(target, this.height) <= 0) return undefined;
        if (compare(floor, this.top as Rational) >= 0) break;
        if ((yield* within(budget, this.riseAbove(target))) !== undefined) continue;
        floor = target;
        misses++;
      }
    }
  }

  private *riseAbove(target: Rational): Task<boolean> {
    const { best, slope } = this;
    const wanted = this.turned(target);
    const goal = slope.beyond(wanted);
    const finding = this.search.find('next' in goal ? yield* goal : goal);
    let next = finding.next();
    for (; !next.done; next = finding.next()) {
      this.work += next.value;
      yield next.value;
    }
    if (!next.value) {
      if (this.top) this.bound.tighten([...best.value.slice(0, slope.entry), wanted]);
      return false;
    }
    best.offer(next.value);
    if (slope.order) yield* best.polish(slope.order);
    return true;
  }

  private turned({ num, den }: Rational): Rational {
    return { num: this.bound.sign.num * num, den };
  }

  private between(low: Rational, high: Rational): Rational {
    return this.onGrain(multiply(add(low, high), HALF));
  }

  private onGrain(height: Rational): Rational {
    const { grain } = this.slope;
    return grain ? multiply(rational(floorDiv(height.num * grain.den, height.den * grain.num)), grain) : height;
  }
}
