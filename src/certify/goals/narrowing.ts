// The verifier gives a contest's variables ranges that are safe for any key, and so vast. The solver propagates only rows
// whose sums a double holds, so it is handed what those rows say about the variables that matter.
import type { Implied } from '../../ilp/reasons.js';
import type { Box, Clause } from '../../linear/model.js';
import { atMost, formOf, negated, termsOf } from '../../linear/rows.js';
import { highest } from '../../notions/forms.js';
import { sum } from '../../numbers/integers.js';

/** A clause of one row, and a positive multiplier. */
type Summand = readonly [Clause, bigint];

/** The sum of some rows, in which each variable that is not kept takes its most favourable value in the box. */
export function projected(box: Box, summands: readonly Summand[], isKept: (variable: number) => boolean): Implied {
  const rows = summands.map(([[row], multiplier]) => [row, multiplier] as const);
  const total = termsOf(formOf(rows.flatMap(([row, multiplier]) => termsOf(row, multiplier))));
  const dropped = formOf(total.filter(([variable]) => !isKept(variable)));
  const limit = sum(rows.map(([row, multiplier]) => multiplier * row.limit)) + highest(box, negated(dropped));
  const row = atMost(formOf(total.filter(([variable]) => isKept(variable))), limit);
  return {
    row,
    because: () => summands.map(([clause]) => clause),
    sketch: () => ({ premises: rows.map(([premise]) => premise), cases: [], last: [...rows, [negated(row), 1n]] }),
  };
}
