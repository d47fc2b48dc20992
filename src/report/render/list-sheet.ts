// A sheet with a line for each of some records, and a last line of totals.
import { add, type Rational, ZERO } from '../../numbers/rational.js';
import { type Cell, numberCell, type Sheet, tableSheet, textCell } from './xlsx.js';

const TOTAL = { fontWeight: 'bold', topBorderStyle: 'thin' } as const;

const totalCell = (amounts: readonly Rational[], places: number): Cell =>
  numberCell(amounts.reduce(add, ZERO), places, TOTAL);

interface Column<Row> {
  readonly head: string;
  /** `total` is for the last line. */
  cells(rows: readonly Row[]): { body: Cell[]; total: Cell };
}

export const column = <Row>(head: string, cellOf: (row: Row) => Cell): Column<Row> => ({
  head,
  cells: (rows) => ({ body: rows.map(cellOf), total: null }),
});

export const summed = <Row>(head: string, places: number, amountOf: (row: Row) => Rational): Column<Row> => ({
  head,
  cells: (rows) => ({
    body: rows.map((row) => numberCell(amountOf(row), places)),
    total: totalCell(rows.map(amountOf), places),
  }),
});

/** No sheet if there are no rows. */
export function listSheet<Row>(name: string, rows: readonly Row[], wanted: readonly (Column<Row> | false)[]): Sheet[] {
  if (rows.length === 0) return [];
  const columns = wanted.filter((each) => each !== false);
  const cells = columns.map((each) => each.cells(rows));
  const totals = cells.map(({ total }, at) => total ?? textCell(at === 0 ? 'Total' : '', TOTAL));
  const body = rows.map((_, row) => cells.map((each) => each.body[row]));
  return [
    tableSheet(
      name,
      columns.map(({ head }) => head),
      [...body, totals],
    ),
  ];
}
