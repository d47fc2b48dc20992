// The numbers of one table are read together, because one cell shows how another is meant: beside 12.50, 1,200 is 1200.
import { quoted } from '../../problem/fields.js';
import type { Decimal } from '../options.js';
import type { Reading } from '../reading.js';
import { decimalShown, isAmbiguous, type Spelling, spellingOf } from '../spelling.js';
import { type NumberKind, notCopies, shortest, twoReadings } from '../typed-number.js';
import { type Cell, placeOf, type Sheet, spellingIn } from './cell.js';

export type Plain = string | { readonly fault: string };

export const FRACTIONAL = 'To divide a fractional holding, pass --thousandths.';

/** How a spreadsheet prints a number that is too long for its column. */
const ABBREVIATED = /^\d[.,]\d{2,5}E\+(1[1-9]|[2-9]\d)$/;
/** "12 pcs" and "3x" are counts, but "12 kg" may not be. */
const PIECES = /^[x×] ?(?=\d)|(?<=\d) ?([x×個个개]|pcs?|pieces?|copies|copy|units?|stk?|stück|db|ks|szt|kpl|шт)\.?$/i;
const isWhole = (plain = ''): boolean => !/\.\d*[1-9]/.test(plain);

const markedIn = (cell: Cell): Spelling | undefined => (/[.,]/.test(cell.text) ? spellingIn(cell) : undefined);

const isOpen = (cell: Cell): boolean => isAmbiguous(markedIn(cell) ?? {});

function firstToShowMark(cells: readonly Cell[]): Partial<Record<Decimal, Cell>> {
  const first: Partial<Record<Decimal, Cell>> = {};
  for (const cell of cells) {
    const spelling = markedIn(cell);
    // "1." numbers a row.
    const shown = spelling && !cell.text.endsWith('.') && decimalShown(spelling);
    if (shown) first[shown] ??= cell;
  }
  return first;
}

export class CellNumbers {
  private readonly decimal?: Decimal;
  private readonly separator?: string;
  /** Nothing but the counts being whole speaks for the decimal mark. */
  private restsOnCounts = false;

  /** The sheets are where the cells come from: what else they hold can show the decimal mark too. */
  constructor(
    cells: Partial<Record<NumberKind, readonly Cell[]>>,
    private readonly sheets: readonly Sheet[],
    private readonly reading: Reading,
  ) {
    this.separator = sheets[0].separator;
    this.decimal = reading.options.decimal ?? this.decimalOf(Object.values(cells).flat(), cells.copies ?? []);
    if (this.decimal === 'comma') reading.remarks.push('decimal commas');
  }

  private decimalOf(cells: readonly Cell[], copies: readonly Cell[]): Decimal | undefined {
    const { point, comma } = firstToShowMark(cells);
    if (!point && !comma) return cells.some(isOpen) ? this.decimalOfOthers(cells, copies) : undefined;
    if (!point || !comma) return point ? 'point' : 'comma';
    const [one, other] = [point, comma].map((cell) => `${quoted(cell.text)} in ${placeOf(cell)}`);
    this.reading.warnings.add(`Decimal marks are mixed: ${one} is read with a point, and ${other} with a comma.`);
    return undefined;
  }

  private decimalOfOthers(cells: readonly Cell[], copies: readonly Cell[]): Decimal | undefined {
    const { point, comma } = firstToShowMark(this.sheets.flatMap(({ rows }) => rows.flat()));
    const shown = point && comma ? undefined : point ? 'point' : comma && 'comma';
    const decimal = shown ?? this.decimalOfMoney(cells);
    this.restsOnCounts = !decimal;
    return decimal ?? this.decimalOfCopies(copies);
  }

  /** Copies are whole, so 1,200 of them are not 1.2. But where commas separate the cells, 1.500 may be a mistake. */
  private decimalOfCopies(copies: readonly Cell[]): Decimal | undefined {
    if (this.reading.options.thousandths) return undefined;
    const spellings = copies.map(spellingIn).filter((spelling) => spelling && isAmbiguous(spelling));
    const notComma = spellings.some((spelling) => !isWhole(spelling?.comma));
    const notPoint = spellings.some((spelling) => !isWhole(spelling?.point));
    if (notComma) return notPoint ? undefined : 'point';
    return notPoint && this.separator !== ',' ? 'comma' : undefined;
  }

  /** Nobody writes $1,200 for a dollar and a fifth, or 1.200 € between semicolons for a euro and a fifth. */
  private decimalOfMoney(cells: readonly Cell[]): Decimal | undefined {
    const has = (shape: RegExp): boolean => cells.some(({ text }) => shape.test(text));
    const point = has(/^[-−(]?(US)?[$£¥₹] ?[-−(]?\d{1,3},\d{3}\)?$/);
    const comma = this.separator === ';' && has(/^[-−]?\d{1,3}\.\d{3} ?€$/);
    return point === comma ? undefined : point ? 'point' : 'comma';
  }

  private settle(cell: Cell, spelling: Spelling, kind: NumberKind): Plain {
    const { decimal: given, thousandths } = this.reading.options;
    const only = given ?? decimalShown(spelling) ?? this.decimal ?? (isAmbiguous(spelling) ? undefined : 'point');
    if (!given && kind === 'copies' && only && isAmbiguous(spelling)) {
      const other = only === 'point' ? 'comma' : 'point';
      const mend = `If it means ${shortest(spelling[other])}, pass --decimal ${other}`;
      if (!isWhole(spelling[only]) && !thousandths) {
        return {
          fault: `a count of copies must be a whole number, but ${quoted(cell.text)} is not. ${mend}. ${FRACTIONAL}`,
        };
      }
      if (this.restsOnCounts && this.separator !== (only === 'point' ? ',' : ';')) {
        this.warn(cell, `${quoted(cell.text)} is read as ${spelling[only]} copies. ${mend} and --thousandths.`, 'mark');
      }
    }
    if (only)
      return (
        spelling[only] ?? { fault: `${quoted(cell.text)} does not fit --decimal ${only}. Mend the one or the other.` }
      );
    // A comma-separated file is all but always written with decimal points.
    if (this.separator === ',' && cell.text.includes(kind === 'copies' ? ',' : '.') && spelling.point) {
      this.warn(
        cell,
        `${quoted(cell.text)} is read as ${shortest(spelling.point)}. Pass --decimal comma if it means ${shortest(spelling.comma)}.`,
        'mark',
      );
      return spelling.point;
    }
    return { fault: `${twoReadings(cell.text, spelling)} Say which with --decimal point or --decimal comma.` };
  }

  private warn(cell: Cell, warning: string, kind: string): void {
    this.reading.warnings.add(`In ${placeOf(cell)}, ${warning}`, kind);
  }

  /** The cell's number in plain form. Text that is no number is passed on, for the instance's reader to refuse. */
  plain(cell: Cell, kind: NumberKind): Plain {
    if (cell.fault) return { fault: cell.fault };
    const spelling = spellingIn(cell) ?? (kind === 'copies' ? spellingOf(cell.text.replace(PIECES, '')) : undefined);
    if (!spelling) return cell.text;
    const fault = kind === 'copies' && notCopies(cell.text, spelling);
    if (fault) return { fault };
    if (cell.doubt) this.warn(cell, cell.doubt, 'digits');
    else if (!cell.isStoredNumber && ABBREVIATED.test(cell.text)) {
      this.warn(cell, `a spreadsheet may have rounded ${cell.text}. If so, write out all its digits.`, 'digits');
    }
    const { seen } = this.reading;
    seen.currency ??= spelling.currency;
    if (spelling.currency && spelling.currency !== seen.currency) {
      this.warn(
        cell,
        `the currency is ${spelling.currency}, not ${seen.currency} as before. Nothing is converted.`,
        'currency',
      );
    }
    return this.settle(cell, spelling, kind);
  }
}
