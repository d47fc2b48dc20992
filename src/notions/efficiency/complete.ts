import type { Problem } from '../../problem/problem.js';
import { firstLeftOver } from '../admissible.js';
import type { NotionRules } from '../notion.js';

/** Being complete is part of being admissible, so its rows are in `admissibleModel` and it has none of its own. */
export const complete = (problem: Problem): NotionRules => ({
  initialKeys: () => [],
  allKeys: () => [],
  clause: () => null,
  violation(allocation) {
    const witness = firstLeftOver(problem, allocation);
    return witness && { witness, keys: [] };
  },
});
