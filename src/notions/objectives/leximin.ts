import { compare, rational } from '../../numbers/rational.js';
import { worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { ObjectiveRules } from '../notion.js';

/** The agents' values, sorted ascending, are lexicographically largest. */
export const leximin = (problem: Problem): ObjectiveRules => ({
  value: (allocation) =>
    allocation.map((_, agent) => rational(worth(problem, allocation, agent), problem.scale)).sort(compare),
  compare: (left, right) => left.reduce((order, value, rank) => order || compare(value, right[rank]), 0),
});
