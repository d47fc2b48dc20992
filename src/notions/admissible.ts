import type { Model } from '../linear/model.js';
import { atLeast, atMost } from '../linear/rows.js';
import { min, sum } from '../numbers/integers.js';
import { type Allocation, leftOver } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { bundleSizeForm, handedOutForm } from './forms.js';
import { ModelBuilder } from './model-builder.js';
import type { Witness } from './witness.js';

/** The most copies that one cell can hold. */
export function cellLimit({ counts, instance }: Problem, agent: number, item: number): bigint {
  const count = counts[item];
  return min(count, min(instance.atMost[agent][item] ?? count, instance.capacities[agent] ?? count));
}

/**
 * Its solutions are the admissible allocations. The clauses are, type by type, "at most the count" and (if complete)
 * "at least the count"; then one for each capacity. The box is empty if a lower bound is out of reach.
 */
export function admissibleModel(problem: Problem): Model {
  const { instance, counts, complete } = problem;
  const model = new ModelBuilder();
  instance.atLeast.forEach((row, agent) => {
    for (const [item, least] of row.entries()) model.variable(least, cellLimit(problem, agent, item));
  });
  counts.forEach((count, item) => {
    const handedOut = handedOutForm(problem, item);
    model.require(atMost(handedOut, count));
    if (complete) model.require(atLeast(handedOut, count));
  });
  instance.capacities.forEach((capacity, agent) => {
    if (capacity !== null) model.require(atMost(bundleSizeForm(problem, agent), capacity));
  });
  return model;
}

type Bound = Extract<Witness, { kind: 'bound' }>;

const broken = (rule: Bound['rule'], place: Pick<Bound, 'agent' | 'item'>, actual: bigint, limit: bigint): Witness => ({
  kind: 'bound',
  rule,
  ...place,
  actual: `${actual}`,
  limit: `${limit}`,
});

/** The first type of which copies are unallocated. */
export function firstLeftOver(problem: Problem, allocation: Allocation): Witness | null {
  const item = problem.counts.findIndex((_, index) => leftOver(problem, allocation, index) > 0n);
  return item < 0 ? null : { kind: 'left-over', item, copies: `${leftOver(problem, allocation, item)}` };
}

/** Why an `n×m` matrix is not an admissible allocation, or `null` if it is one. Left-over copies are reported last. */
export function inadmissibility(problem: Problem, allocation: Allocation): Witness | null {
  const { instance } = problem;
  for (const [item, count] of problem.counts.entries()) {
    const left = leftOver(problem, allocation, item);
    if (left < 0n) return broken('count', { item }, count - left, count);
  }
  for (const [agent, bundle] of allocation.entries()) {
    for (const [item, held] of bundle.entries()) {
      const least = instance.atLeast[agent][item];
      const most = instance.atMost[agent][item];
      if (held < least) return broken('atLeast', { agent, item }, held, least);
      if (most !== null && held > most) return broken('atMost', { agent, item }, held, most);
    }
    const capacity = instance.capacities[agent];
    if (capacity !== null && sum(bundle) > capacity) return broken('capacity', { agent }, sum(bundle), capacity);
  }
  return problem.complete ? firstLeftOver(problem, allocation) : null;
}
