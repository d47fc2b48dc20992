import { optimisedBy } from '../fallback/findings.js';
import type { Objective } from '../notions/notion.js';
import { namesOf } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import { optimise } from '../optimise/optimise.js';
import type { Allocation } from '../problem/allocation.js';
import type { Call } from './call.js';
import type { Found, NotFound } from './result.js';

/** An answer that is not known to be the best. */
export const bestSoFar = (call: Call, allocation: Allocation, objective: Objective): NotFound =>
  call.notFound('unknown', optimisedBy(objective, allocation, namesOf(call.request), false));

/** The best answer by the objective, starting from any answer. */
export async function optimised(call: Call, start: Allocation, objective: Objective): Promise<Found | NotFound> {
  let best = start;
  const optimising = optimise(call.search, call.request, start, (better) => {
    best = better;
  });
  const optimum = await call.run('optimising', optimising);
  if (!optimum) return bestSoFar(call, best, objective);
  return { ...call.found(optimum), objective: objective.value(optimum).map(formatRational) };
}
