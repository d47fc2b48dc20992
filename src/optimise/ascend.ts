// Asking only for something better proves the optimum, but may creep up on it in as many steps as there are copies.
// So each such step is followed by a leap: a demand that grows until it fails, and is then bisected.

import type { CandidateSearch, Goal } from '../decide/candidates.js';
import { race, type Task, within } from '../linear/task.js';
import { add, compare, multiply, type Rational, rational, subtract } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import type { PairOrder } from './climber.js';
import type { Incumbent } from './incumbent.js';

/** One number to make as large as possible. */
interface Slope {
  heightOf(allocation: Allocation): Rational;
  /** Met by the allocations that are higher than this, all of which must be better than the incumbent. */
  above(height: Rational): Goal | Task<Goal>;
  /** Where local search can improve what has been found. */
  readonly order?: PairOrder;
}

const HALF = rational(1n, 2n);
const WANDERING_BUDGET = 200_000;
const LEAST_LEAP_BUDGET = 50_000;

export function* ascend(search: CandidateSearch, best: Incumbent, slope: Slope): Task<void> {
  const height = (): Rational => slope.heightOf(best.allocation);
  let work = 0;

  function* riseAbove(target: Rational): Task<boolean> {
    const goal = slope.above(target);
    const finding = search.find('next' in goal ? yield* goal : goal);
    let next = finding.next();
    for (; !next.done; next = finding.next()) {
      work += next.value;
      yield next.value;
    }
    if (!next.value) return false;
    best.offer(next.value);
    if (slope.order) yield* best.polish(slope.order);
    return true;
  }

  /** Whether the height has risen. If not, it is proved to be the highest. */
  function* step(): Task<boolean | undefined> {
    const from = height();
    if (!slope.order) return yield* riseAbove(from);
    const wandering = best.wander(slope.order, () => compare(height(), from) > 0);
    return yield* race([
      { task: riseAbove(from), handicap: 0, share: 1 },
      { task: within(WANDERING_BUDGET, wandering), handicap: 5_000, share: 1 },
    ]);
  }

  // The first step tends to land near the top, so its length says nothing about what is left.
  if (!(yield* step())) return;
  let ceiling: Rational | null = null;
  for (let growth = 2n; ; growth *= 2n) {
    const before = height();
    if (!(yield* step())) return;
    if (ceiling && compare(ceiling, height()) <= 0) [ceiling, growth] = [null, 2n];
    const target: Rational = ceiling
      ? multiply(add(height(), ceiling), HALF)
      : add(height(), multiply(subtract(height(), before), rational(growth)));
    if (!(yield* within(LEAST_LEAP_BUDGET + work / 2, riseAbove(target)))) ceiling = target;
  }
}
