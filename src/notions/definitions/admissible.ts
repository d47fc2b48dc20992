import type { Model } from '../../linear/model.js';
import { evaluate } from '../../linear/rows.js';
import { type Allocation, cellsOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** Its solutions are the admissible allocations, and its clauses the rows of the terms, in their order. */
export const admissibleModel = ({ terms }: Problem): Model => ({
  lower: terms.lower,
  upper: terms.upper,
  clauses: terms.rows.map((row) => [row]),
});

export function isAdmissible({ terms }: Problem, allocation: Allocation): boolean {
  const cells = cellsOf(allocation);
  const isInRange = (held: bigint, cell: number): boolean =>
    held >= (terms.least[cell] ?? held) && held <= (terms.most[cell] ?? held);
  return cells.every(isInRange) && terms.rows.every((row) => evaluate(row, cells) <= row.limit);
}
