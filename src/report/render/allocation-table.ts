import type { Allocation } from '../../problem/allocation.js';
import type { Instance } from '../../problem/instance.js';

/** A header and the rows below it. */
export type Rows = readonly (readonly (string | number | bigint)[])[];

/** The table of the CSV file and of the workbook's first sheet, which `check` reads back: an item a row. */
export function allocationTable({ agents, items, counts }: Instance, allocation: Allocation): Rows {
  const left = counts.map((count, item) => allocation.reduce((rest, bundle) => rest - bundle[item], count));
  const isComplete = left.every((copies) => copies === 0n);
  const columns = isComplete ? allocation : [...allocation, left];
  return [
    ['item', ...agents, ...(isComplete ? [] : ['(left over)'])],
    ...items.map((name, item) => [name, ...columns.map((column) => column[item])]),
  ];
}
