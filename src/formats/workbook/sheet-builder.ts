import { type Cell, checkCellCount, columnLetters, isFilled, isNumber, type Sheet } from '../table/cell.js';

/** From the first to the last, both included. */
type Span = readonly [first: number, last: number];

const isWithin = (spans: readonly Span[], at: number): boolean =>
  spans.some(([first, last]) => first <= at && at <= last);

const sorted = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((left, right) => left - right);

/** Collects the cells of a sheet, which come with gaps, into the rows and columns that are in use. */
export class SheetBuilder {
  private readonly cells: Cell[] = [];
  private readonly mergedTo = new Map<string, number>();
  readonly hiddenRows = new Set<number>();
  readonly hiddenColumns: Span[] = [];

  add(cell: Cell): void {
    if (isFilled(cell)) checkCellCount(this.cells.push(cell));
  }

  /** A text that is merged over several rows, such as a category, stands for each of them. */
  mergeDown(column: number, [first, last]: Span): void {
    this.mergedTo.set(`${first} ${column}`, last);
  }

  build(): Sheet {
    const columns = sorted(this.cells.map(({ column }) => column));
    const rowNumbers = sorted(this.cells.map(({ row }) => row));
    checkCellCount(columns.length * rowNumbers.length);
    const places = new Map(columns.map((column, at) => [column, at]));
    const byRow = new Map(rowNumbers.map((row) => [row, columns.map((column): Cell => ({ text: '', row, column }))]));
    for (const cell of this.cells) (byRow.get(cell.row) as Cell[])[places.get(cell.column) as number] = cell;
    const rows = [...byRow.values()];
    for (const [at, row] of this.mergedTo.size > 0 ? rows.entries() : []) {
      for (const [place, cell] of row.entries()) {
        const last = isFilled(cell) ? (this.mergedTo.get(`${cell.row} ${cell.column}`) ?? -1) : -1;
        for (let below = at + 1; rowNumbers[below] <= last && !isNumber(cell); below++) {
          rows[below][place] = { ...cell, row: rowNumbers[below] };
        }
      }
    }
    const hidden = [
      ...rowNumbers.filter((row) => this.hiddenRows.has(row)).map((row) => `Row ${row + 1}`),
      ...columns.filter((at) => isWithin(this.hiddenColumns, at)).map((at) => `Column ${columnLetters(at)}`),
    ];
    return { rows, hidden };
  }
}
