import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { grouped, SIZE_LIMITS } from '../../problem/size-limits.js';
import { type Spelling, spellingOf } from '../spelling.js';

/** Counted from 0, as the cell stands in the file. */
interface Position {
  readonly row: number;
  readonly column: number;
  /** The sheet or file, where several are read together. */
  readonly within?: string;
}

export interface Cell extends Position {
  readonly text: string;
  /** A workbook's number: the text is in plain form, whatever decimal mark its writer uses. */
  readonly isStoredNumber?: boolean;
  readonly shownAs?: 'money' | 'percentage';
  /** A heading under a person's name, beside the one of their values. */
  readonly isAside?: boolean;
  /** The number that a word stands for, in plain form. */
  readonly means?: string;
  /** Why a workbook's cell cannot serve as a number. */
  readonly fault?: string;
  /** Why its number may not be the one that was typed. */
  readonly doubt?: string;
}

/** A row or a column. */
export type Line = readonly Cell[];

export interface Sheet {
  /** Without the blank ones. In a text file each is as long as it was written. */
  readonly rows: readonly Line[];
  /** The rows and columns that have content but are not shown, in words. */
  readonly hidden?: readonly string[];
  readonly separator?: string;
}

/** A workbook has several, and a text file one without a name. */
export interface Tab {
  readonly name?: string;
  readonly isShown: boolean;
  readonly read: () => Sheet;
}

export const columnLetters = (column: number): string =>
  (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export function placeOf({ row, column, within }: Position, header = ''): string {
  const under = header === '' ? '' : `, under ${quoted(header)}`;
  return `${within ? `${within}, ` : ''}row ${row + 1}, column ${column + 1} (cell ${columnLetters(column)}${row + 1}${under})`;
}

export class CellError extends InputError {
  readonly row: number;
  readonly column: number;

  constructor(
    position: Position,
    readonly fault: string,
    header?: string,
  ) {
    super(`${placeOf(position, header)}: ${fault}`);
    this.row = position.row;
    this.column = position.column;
  }
}

/** Without the stray spaces, and with one spelling for letters that Unicode has two of. */
export const cleaned = (text: string): string =>
  (/\P{ASCII}/u.test(text)
    ? text
        .replace(/[\u200b\ufeff]/g, '')
        .replace(/[\u00a0\u202f]/g, ' ')
        .normalize()
    : text
  ).trim();

export const isFilled = (cell: Cell): boolean => cell.text !== '';

export const spellingIn = ({ text, isStoredNumber, fault, means = text }: Cell): Spelling | undefined =>
  fault ? undefined : isStoredNumber || means !== text ? { point: means, comma: means } : spellingOf(text);

export const isNumber = (cell: Cell): boolean => spellingIn(cell) !== undefined;

export const saysTheSame = (one: Cell, other: Cell): boolean =>
  one.text === other.text || (isNumber(one) && spellingIn(one)?.point === (spellingIn(other)?.point ?? other.text));

export const isMoment = (text: string): boolean => /^\d{1,2}:\d\d|^\d{1,4}([-./])\d\d?\1\d/.test(text);

export const isPercentage = (cell: Cell): boolean => cell.shownAs === 'percentage' || cell.text.endsWith('%');

export const isMoney = (cell: Cell): boolean => cell.shownAs === 'money' || spellingIn(cell)?.currency !== undefined;

const SAMPLE_CELLS = 200;

/** Whether most of what stands below the header is text. */
export function holdsText(line: Line): boolean {
  const filled = line.slice(1, SAMPLE_CELLS).filter(isFilled);
  return 2 * filled.filter(isNumber).length < filled.length;
}

export const holdsNumbers = (line: Line): boolean => !holdsText(line) && line.slice(1).some(isNumber);

export const transposed = (lines: readonly Line[]): Line[] => lines[0].map((_, at) => lines.map((line) => line[at]));

export function checkCellCount(cells: number): void {
  if (cells <= SIZE_LIMITS.cells) return;
  throw new InputError(
    `The table has more than the limit of ${grouped(SIZE_LIMITS.cells)} cells. Remove what is not needed.`,
  );
}
