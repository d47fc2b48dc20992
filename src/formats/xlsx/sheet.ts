import { type Cell, checkCellCount, columnLetters, isFilled, type Line } from '../table/cell.js';
import { damaged } from './archive.js';
import { contentOf, type Shared } from './stored-cell.js';
import { type Attributes, walk } from './xml.js';

export interface Sheet {
  readonly rows: readonly Line[];
  /** The rows and columns that have content but are not shown, in words. */
  readonly hidden: readonly string[];
}

const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference.toUpperCase())?.[0];
  if (!letters) throw damaged();
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The rows and columns in use, with the gaps filled. */
function toRows(cells: readonly Cell[]): Line[] {
  const columns = [...new Set(cells.map(({ column }) => column))].sort((left, right) => left - right);
  const rowNumbers = [...new Set(cells.map(({ row }) => row))].sort((upper, lower) => upper - lower);
  checkCellCount(columns.length * rowNumbers.length);
  const places = new Map(columns.map((column, at) => [column, at]));
  const rows = new Map(rowNumbers.map((row) => [row, Array<Cell | undefined>(columns.length)]));
  for (const cell of cells) (rows.get(cell.row) as Cell[])[places.get(cell.column) as number] = cell;
  return [...rows].map(([row, line]) => columns.map((column, at) => line[at] ?? { text: '', row, column }));
}

export function readSheet(xml: string, shared: Shared): Sheet {
  const cells: Cell[] = [];
  const hiddenRows = new Set<number>();
  const hiddenColumns: Attributes[] = [];
  let [row, column] = [-1, -1];
  let current: Attributes = {};
  let hasFormula = false;
  let isWhole = false;
  walk(xml, {
    open(tag, attributes) {
      if (tag === 'f') hasFormula = true;
      else if (tag === 'col' && isSet(attributes().hidden)) hiddenColumns.push(attributes());
      else if (tag === 'row') {
        const { r: number, hidden } = attributes();
        [row, column] = [number && /^[1-9]\d{0,8}$/.test(number) ? Number(number) - 1 : row + 1, -1];
        if (isSet(hidden)) hiddenRows.add(row);
      } else if (tag === 'c') {
        [current, hasFormula] = [attributes(), false];
        column = current.r ? columnOf(current.r) : column + 1;
      }
    },
    close(tag, text) {
      isWhole = tag.endsWith('sheet');
      if (tag !== 'c') return;
      const cell = {
        row,
        column,
        ...contentOf({ type: current.t, style: Number(current.s ?? 0), hasFormula, text }, shared),
      };
      if (isFilled(cell)) checkCellCount(cells.push(cell));
    },
  });
  if (!isWhole) throw damaged();
  const rows = toRows(cells);
  const isHidden = ({ column: at }: Cell): boolean =>
    hiddenColumns.some(({ min, max }) => Number(min) <= at + 1 && at < Number(max));
  const hidden = [
    ...rows.filter(([first]) => hiddenRows.has(first.row)).map(([first]) => `Row ${first.row + 1}`),
    ...(rows[0] ?? []).filter(isHidden).map((cell) => `Column ${columnLetters(cell.column)}`),
  ];
  return { rows, hidden };
}
