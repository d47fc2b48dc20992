import type { Task } from '../linear/task.js';
import type { Allocation } from '../problem/allocation.js';
import { compareStandings, type Scales, type Sight, type Standing } from './standing.js';

/** An allocation as everybody sees it. */
export interface Appraisal {
  readonly allocation: Allocation;
  readonly sights: readonly Sight[];
  readonly standing: Standing;
}

/** Bundles that are the very ones of `known` are not looked at again. */
export function* appraise(scales: Scales, allocation: Allocation, known?: Appraisal): Task<Appraisal> {
  const sights: Sight[] = [];
  for (const [holder, bundle] of allocation.entries()) {
    sights.push(bundle === known?.allocation[holder] ? known.sights[holder] : yield* scales.sightOf(holder, bundle));
  }
  return { allocation, sights, standing: yield* scales.standingOf(sights) };
}

export const beats = (left: Appraisal, right: Appraisal): boolean =>
  compareStandings(left.standing, right.standing) > 0;
