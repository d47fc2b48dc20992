import type { CandidateSearch } from '../../decide/candidates.js';
import type { Task } from '../../linear/task.js';
import { admissibleModel } from '../../notions/definitions/admissible.js';
import { ModelBuilder } from '../../notions/model-builder.js';
import { rational } from '../../numbers/rational.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import { Ascent } from '../ascent.js';
import type { Bound } from '../bound.js';
import type { PairOrder } from '../climber.js';
import { goalOf } from '../goal.js';
import type { Incumbent } from '../incumbent.js';
import { divisibleOptimum } from './divisible-optimum.js';
import { productCuts } from './product-cuts.js';
import { requireServed } from './served.js';
import { withinShortfall } from './shortfall.js';

const isBetter: PairOrder['isBetter'] = ([a, b], [c, d]) => {
  const gained = Number(a > 0n) + Number(b > 0n) - Number(c > 0n) - Number(d > 0n);
  return a >= 0n && b >= 0n && (gained > 0 || (gained === 0 && (a || 1n) * (b || 1n) > (c || 1n) * (d || 1n)));
};

/** Serves as many agents as possible, and then raises the product of their worths. */
export function* raiseNash(search: CandidateSearch, best: Incumbent, bound: Bound): Task<void> {
  const { problem } = best.request;
  const order = { problem, isBetter };
  const positive = (allocation: Allocation): bigint[] =>
    allocation.map((_, agent) => worth(problem, allocation, agent)).filter((value) => value > 0n);
  yield* best.polish(order);
  let served = positive(best.allocation).length;
  for (const most = bound.value[0].num; served < most; served = positive(best.allocation).length) {
    const model = new ModelBuilder(admissibleModel(problem));
    requireServed(model, problem, served + 1);
    const found = yield* search.find(goalOf(problem, model));
    if (!found) break;
    best.offer(found);
    yield* best.polish(order);
  }
  if (served === 0) return;
  const optimum = yield* divisibleOptimum(problem, served);
  const parts = problem.scale ** BigInt(served);
  bound.tighten([rational(BigInt(served)), rational(optimum.highest, parts)]);
  const ascent = new Ascent(search, best, bound, {
    entry: 1,
    grain: rational(1n, parts),
    beyond({ num, den }) {
      const least = (num * parts) / den + 1n;
      return {
        ...withinShortfall(problem, optimum, least),
        // A candidate that serves more is unfair or inefficient, and is rejected for that.
        reject: (allocation) => (positive(allocation).length > served ? [] : productCuts(problem, allocation, least)),
      };
    },
    order,
  });
  yield* ascent.run();
}
