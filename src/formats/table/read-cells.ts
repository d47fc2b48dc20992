// The numbers in the parts of one instance, in plain form.
import { parseRational } from '../../numbers/parse.js';
import { formatRational, multiply, type Rational } from '../../numbers/rational.js';
import { saysNoLimit } from '../money.js';
import { isBlank } from '../spelling.js';
import type { NumberKind } from '../typed-number.js';
import type { Cell, Line } from './cell.js';
import { CellNumbers } from './cell-numbers.js';
import type { CellMatrix } from './parts.js';
import type { Sorted } from './read-sheets.js';

/** What to write for a cell that cannot be read, unless it throws. */
export type OnFault = (cell: Cell, fault: string) => string;

const cellsOf = (...parts: (Line | CellMatrix | undefined)[]): Cell[] =>
  parts.flat(2).filter((cell) => cell !== undefined);

/** A template's row that nobody filled in says nothing. */
export const isGiven = (line: Line | undefined): line is Line => line?.some(({ text }) => text !== '') ?? false;

/** Text that is no number stays as it is, for the instance's reader to refuse. */
export function times(plain: string, factor: Rational): string {
  const number = factor.num === factor.den ? plain : parseRational(plain);
  return typeof number === 'string' ? plain : formatRational(multiply(number, factor));
}

export class CellReader {
  private readonly numbers: CellNumbers;

  constructor(
    { parts, sheets, reading }: Sorted,
    readonly onFault: OnFault,
  ) {
    const labelled = [...parts.loads, ...parts.properties].flatMap(({ cells }) => cells);
    const amounts = parts.amounts.map(({ cell }) => cell);
    const value = cellsOf(parts.values, parts.entitlements, parts.canPay, parts.salePrices, amounts, labelled);
    const copies = cellsOf(parts.counts, parts.capacities, parts.minimums, parts.ofEach, parts.atLeast, parts.atMost);
    this.numbers = new CellNumbers({ value, copies }, sheets, reading);
  }

  /** `null` for an empty cell. */
  read(cell: Cell | undefined, kind: NumberKind): string | null {
    if (!cell || (isBlank(cell.text) && !cell.fault)) return null;
    const plain = this.numbers.plain(cell, kind);
    return typeof plain === 'string' ? plain : this.onFault(cell, plain.fault);
  }

  /** `null` for no limit. */
  bound(cell: Cell | undefined, kind: NumberKind = 'copies'): string | null {
    return saysNoLimit(cell?.text ?? '') ? null : this.read(cell, kind);
  }

  /** For what no later check could trace back to its cell. */
  checked(cell: Cell, plain: string | null): string | null {
    const number = plain === null ? undefined : parseRational(plain);
    if (typeof number === 'string')
      return this.onFault(cell, `"${cell.text.slice(0, 60)}" is not a number. Write one, or nothing.`);
    return number && number.num < 0n ? this.onFault(cell, 'this cannot be negative. Write 0 or more.') : plain;
  }
}
