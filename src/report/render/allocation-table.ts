import type { Alternative } from '../../api/result.js';
import type { Rational } from '../../numbers/rational.js';
import type { Instance } from '../../problem/instance.js';
import { fromExact } from '../numbers.js';
import { unheldCopies } from '../settlement.js';

/** A header and the rows below it. */
export type Rows = readonly (readonly (string | number | bigint | Rational)[])[];

/** The table of the CSV file and of the workbook's first sheet, which `check` reads back: an item a row, then the money. */
export function allocationTable(instance: Instance, { allocation, money }: Alternative): Rows {
  const unheld = unheldCopies(instance, allocation);
  const unheldIf = (isSold: boolean): bigint[] =>
    unheld.map((copies, item) => (Boolean(instance.money?.salePrices[item]) === isSold ? copies : 0n));
  const rest = Object.entries({ '(sold)': unheldIf(true), '(left over)': unheldIf(false) }).filter(([, column]) =>
    column.some((copies) => copies !== 0n),
  );
  const columns = [...allocation, ...rest.map(([, column]) => column)];
  return [
    ['item', ...instance.agents, ...rest.map(([label]) => label)],
    ...instance.items.map((name, item) => [name, ...columns.map((column) => column[item])]),
    ...(money ? [['(money)', ...money.map(fromExact), ...rest.map(() => '')]] : []),
  ];
}
