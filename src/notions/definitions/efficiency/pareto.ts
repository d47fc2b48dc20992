import type { Problem } from '../../../problem/problem.js';
import type { Asked } from '../../parameters.js';
import type { Definition } from '../definition.js';
import { type Undominated, undominated } from './undominated.js';

/** No admissible rival dominates. */
export const pareto = (problem: Problem): Undominated => undominated(problem);

/** No admissible rival dominates that hands out the same number of copies of each type. */
export const paretoGiven = (problem: Problem): Undominated => undominated(problem, { sameCopies: true });

/** No admissible rival is as good for every group of `k` agents and better for one (Aleksandrov and Walsh). */
export const groupPareto = (problem: Problem, { k }: Asked): Undominated => undominated(problem, { groupSize: k });

export interface Complete extends Definition {
  readonly family: 'complete';
}

/** Being complete is part of being admissible, so it has no clause of its own. */
export const complete = (): Complete => ({ family: 'complete', clause: () => null });
