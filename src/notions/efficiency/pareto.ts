import type { Problem } from '../../problem/problem.js';
import type { NotionRules } from '../notion.js';
import type { Asked } from '../parameters.js';
import { undominated } from './undominated.js';

/** No admissible rival dominates. */
export const pareto = (problem: Problem): NotionRules => undominated(problem);

/** No admissible rival dominates that hands out the same number of copies of each type. */
export const paretoGiven = (problem: Problem): NotionRules => undominated(problem, { sameCopies: true });

/** No admissible rival is as good for every group of `k` agents and better for one (Aleksandrov and Walsh). */
export const groupPareto = (problem: Problem, { k }: Asked): NotionRules => undominated(problem, { groupSize: k });
