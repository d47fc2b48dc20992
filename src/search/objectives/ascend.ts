import type { Task } from '../../linear/task.js';
import { add, compare, multiply, type Rational, rational, subtract } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import type { CandidateSearch, Goal } from '../candidates.js';
import type { Incumbent } from './incumbent.js';

/** One number to make as large as possible. */
export interface Slope {
  heightOf(allocation: Allocation): Rational;
  /** Met by the allocations that are higher than this, all of which must be better than the incumbent. */
  above(height: Rational): Goal;
}

export function* ascend(search: CandidateSearch, best: Incumbent, slope: Slope): Task<void> {
  const height = (): Rational => slope.heightOf(best.allocation);
  const start = height();
  let ceiling: Rational | null = null;
  for (;;) {
    const next = yield* search.find(slope.above(height()));
    if (!next) return;
    best.offer(next);
    const target: Rational = ceiling
      ? multiply(add(height(), ceiling), rational(1n, 2n))
      : add(height(), multiply(subtract(height(), start), rational(16n)));
    if (compare(target, height()) <= 0) return;
    const far = yield* search.find(slope.above(target));
    if (far) best.offer(far);
    else ceiling = target;
  }
}
