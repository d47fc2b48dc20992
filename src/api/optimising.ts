import { optimisedBy } from '../fallback/findings.js';
import type { Objective } from '../notions/notion.js';
import { namesOf } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import { Bound } from '../optimise/bound.js';
import { optimise } from '../optimise/optimise.js';
import type { Allocation } from '../problem/allocation.js';
import type { Call } from './call.js';
import { readGap } from './options.js';
import type { Found, NotFound } from './result.js';

const boundFor = ({ request, options }: Call): Bound => new Bound(request, readGap(options.gap));

/** An answer that is the best, or within the gap of the bound. */
function settled(call: Call, allocation: Allocation, objective: Objective, bound: Bound): Found {
  return {
    ...call.found(allocation),
    objective: objective.value(allocation).map(formatRational),
    ...(bound.gap.num > 0n && { optimal: bound.isOptimal, bound: bound.value.map(formatRational) }),
  };
}

/** For an answer in hand when time is up. It counts as found if it is within the gap all the same. */
export function bestSoFar(
  call: Call,
  allocation: Allocation,
  objective: Objective,
  bound = boundFor(call),
): Found | NotFound {
  const isNear = bound.gap.num > 0n && !call.clock.cancelled && bound.isNear(objective.value(allocation));
  if (isNear) return settled(call, allocation, objective, bound);
  const best = optimisedBy(objective, allocation, namesOf(call.request), false);
  const optimised = best.optimised && { ...best.optimised, bound: bound.value.map(formatRational) };
  return call.notFound('unknown', { ...best, optimised });
}

/** The best answer by the objective, starting from any answer. */
export async function optimised(call: Call, start: Allocation, objective: Objective): Promise<Found | NotFound> {
  let best = start;
  const onImproved = (better: Allocation): void => {
    best = better;
  };
  const bound = boundFor(call);
  const answer = await call.run('optimising', optimise(call.search, call.request, start, onImproved, bound));
  return answer ? settled(call, answer, objective, bound) : bestSoFar(call, best, objective, bound);
}
