// Cells and sheets of a workbook that holds exactly what it is given: no formula, and no number that would be rounded.
import writeXlsxFile, { type CellObject, type Sheet as SheetWith } from 'write-excel-file/universal';
import { type Rational, rational, toNumber } from '../../numbers/rational.js';
import { exactPlaces, plainDigits } from '../numbers.js';
import { visible } from '../user-text.js';
import type { Rows } from './allocation-table.js';
import { widest, wrap } from './text-layout.js';

export type Sheet = Omit<SheetWith<Blob>, 'data' | 'columns'> & { data: Cell[][]; columns: { width: number }[] };
export type Cell = CellObject | null;
type Style = Partial<CellObject>;

/** A spreadsheet silently rounds numbers that are longer. */
const MOST_DIGITS = 15;
/** A text that is longer than this is wrapped. */
const WIDEST_COLUMN = 60;
/** Named, or a bold cell falls back on another font than its neighbours'. */
const FONT = { fontFamily: 'Calibri', fontSize: 11 };
const LINE_POINTS = 15;
const TALLEST_ROW = 409;
export const HEADING = { fontWeight: 'bold', backgroundColor: '#E6F1ED' } as const;

/** Typed as text, so that it stays text even when edited. `_x0041_` is the file format's own escape. */
export function textCell(text: string, style: Style = {}): CellObject {
  const value = visible(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // Excel shows a long text in the text format as a row of #.
  return {
    type: String,
    format: value.length > 255 ? undefined : '@',
    value,
    wrap: widest([value]) > WIDEST_COLUMN,
    ...style,
  };
}

/** A number where a spreadsheet holds it exactly, and else all its digits as text. */
export function numberCell(value: Rational, leastPlaces = 0, style: Style = {}): CellObject {
  const digits = plainDigits(value);
  const exact = exactPlaces(value);
  if (exact === null || digits.replace(/\D/g, '').length > MOST_DIGITS)
    return textCell(digits, { align: 'right', ...style });
  const places = Math.max(exact, leastPlaces);
  return {
    type: Number,
    value: toNumber(value),
    format: `#,##0${places > 0 ? '.' : ''}${'0'.repeat(places)}`,
    ...style,
  };
}

function shownWidth(cell: Cell): number {
  if (typeof cell?.value !== 'number') return widest([`${cell?.value ?? ''}`]);
  return cell.value.toFixed(0).length * (4 / 3) + (cell.format?.split('.')[1]?.length ?? 0) + 1;
}

const isText = (cell?: Cell): boolean => cell?.type === String && cell.align !== 'right';

/** Words would otherwise touch the figures to their left. */
const spaced = (cell: Cell, column: number): Cell =>
  column > 0 && isText(cell) ? { ...cell, align: 'left', indent: 1 } : cell;

/** A heading stands on the side on which its column's first entry does. */
export function tableSheet(sheet: string, head: readonly string[], rows: readonly Cell[][]): Sheet {
  const isWords = (column: number): boolean => isText(rows.find((row) => row[column])?.[column]);
  const data = [
    head.map((text, column) => textCell(text, { ...HEADING, align: isWords(column) ? 'left' : 'right' })),
    ...rows,
  ].map((row) => row.map(spaced));
  const widthOf = (column: number): number => data.reduce((most, row) => Math.max(most, shownWidth(row[column])), 6);
  const columns = head.map((_, column) => ({ width: Math.ceil(Math.min(widthOf(column), WIDEST_COLUMN) * 1.15 + 2) }));
  return { sheet, data, columns, stickyRowsCount: 1, stickyColumnsCount: 1 };
}

/** `isSparse` leaves the cells of zero empty. */
export function plainSheet(name: string, [head, ...rows]: Rows, places = 0, isSparse = false): Sheet {
  const cellOf = (cell: Rows[0][0]): Cell => {
    if (cell === '' || (isSparse && cell === 0n)) return null;
    if (typeof cell === 'number') return { type: Number, value: cell };
    if (typeof cell === 'string') return textCell(cell);
    return typeof cell === 'bigint' ? numberCell(rational(cell)) : numberCell(cell, places);
  };
  return tableSheet(
    name,
    head.map(String),
    rows.map((row) => row.map(cellOf)),
  );
}

/** Not every spreadsheet program fits a row to its wrapped text when it opens a file. */
function withHeights(sheet: Sheet): Sheet {
  const fitted = (cell: Cell, column: number): Cell => {
    const lines = cell?.wrap ? wrap(`${cell.value}`, sheet.columns[column].width - 2).length : 1;
    return lines > 1 ? { ...cell, height: Math.min(lines * LINE_POINTS, TALLEST_ROW) } : cell;
  };
  return { ...sheet, data: sheet.data.map((row) => row.map(fitted)) };
}

export async function workbookOf(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const file = await writeXlsxFile(sheets.map(withHeights), FONT).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

export const tableWorkbook = (name: string, rows: Rows): Promise<Uint8Array> => workbookOf([plainSheet(name, rows)]);
