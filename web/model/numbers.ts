// Between numbers and the text in a cell.
import type { Decimal } from '../../src/formats/options.js';
import { spellingOf } from '../../src/formats/spelling.js';
import { type NumberKind, readTypedNumber } from '../../src/formats/typed-number.js';
import { abs } from '../../src/numbers/integers.js';
import { add, formatRational, multiply, type Rational, rational, ZERO } from '../../src/numbers/rational.js';
import { quoted } from '../../src/problem/fields.js';
import { CENT } from '../../src/problem/read-money.js';
import { exactPlaces, showNumber } from '../../src/report/numbers.js';
import { type Draft, type Item, isBlank, type Rule } from './draft.js';
import { notationOf } from './notation.js';

export type Reading = { readonly value: Rational } | { readonly fault: string };

interface ItemReading {
  readonly count: Reading;
  readonly values: readonly Reading[];
}

const MISSING: Reading = { fault: 'Enter a number.' };
const NOTHING: Reading = { value: ZERO };

export const numberIn = (reading: Reading): Rational => ('value' in reading ? reading.value : ZERO);

export const exact = (reading: Reading): string => formatRational(numberIn(reading));
export const exactOrNull = (reading: Reading | null): string | null => reading && exact(reading);

/** The reading, or else `fault` if its number fails the test. */
export const provided = (reading: Reading, test: (value: Rational) => boolean, fault: string): Reading =>
  'value' in reading && !test(reading.value) ? { fault } : reading;

/** Reads under one decimal mark. What makes sense only under the other is taken so, unless the mark was chosen. */
export class Numbers {
  /** An edit keeps the rows that it does not touch, so a keystroke reads one row again and not the whole table. */
  private readonly rows = new WeakMap<Item, ItemReading>();

  constructor(
    private readonly decimal: Decimal,
    private readonly isChosen = false,
  ) {}

  private read(text: string, kind: NumberKind, blank: Reading): Reading {
    if (isBlank(text)) return blank;
    const spelling = this.isChosen ? spellingOf(text.trim()) : undefined;
    if (!spelling || spelling[this.decimal]) return readTypedNumber(text, kind, this.decimal);
    return { fault: `${quoted(text)} does not fit the decimal ${this.decimal} that was chosen for the table.` };
  }

  value = (text: string): Reading => this.read(text, 'value', NOTHING);
  copies = (text: string): Reading => this.read(text, 'copies', MISSING);
  entitlement = (text: string): Reading => this.read(text, 'entitlement', MISSING);
  capacity = (text: string): Reading | null => (isBlank(text) ? null : this.copies(text));
  optional = (text: string): Reading | null => (isBlank(text) ? null : this.value(text));
  rule = ({ kind, copies }: Rule): Reading => (kind === 'never' ? NOTHING : this.copies(copies));
  size = (text: string): Reading => provided(this.value(text), ({ num }) => num >= 0n, 'A size cannot be negative.');

  unit = (text: string): Reading =>
    provided(this.read(text, 'value', { value: CENT }), ({ num }) => num > 0n, 'Write an amount above 0, such as 1.');

  item(item: Item): ItemReading {
    const reading = this.rows.get(item) ?? { count: this.copies(item.count), values: item.values.map(this.value) };
    this.rows.set(item, reading);
    return reading;
  }
}

const SETTLED = { point: new Numbers('point'), comma: new Numbers('comma') };
const CHOSEN = { point: new Numbers('point', true), comma: new Numbers('comma', true) };

export const numbersOf = (draft: Draft): Numbers =>
  (draft.decimal.chosen ? CHOSEN : SETTLED)[notationOf(draft).decimal];

export const readSeconds = (text: string): Reading =>
  provided(SETTLED.point.value(text), ({ num }) => num > 0n, 'Allow some seconds, such as 60.');

export const readGap = (text: string): Reading =>
  provided(SETTLED.point.value(text), ({ num }) => num >= 0n, 'Write 0 or more, such as 0.1%.');

/** Over all copies. A chore uses up points just as a good does. */
export const pointsSpent = (items: readonly Item[], numbers: Numbers, person: number): Rational =>
  items.reduce((total, item) => {
    const { count, values } = numbers.item(item);
    const { num, den } = multiply(numberIn(count), numberIn(values[person]));
    return add(total, rational(abs(num), den));
  }, ZERO);

/** Exact, and as a decimal where a short one will do. One place is padded like money; three could pass for thousands. */
export function cellText(value: Rational): string {
  const places = exactPlaces(value);
  if (places === null) return formatRational(value);
  return showNumber(value, places === 1 || places === 3 ? places + 1 : 0).replaceAll(',', '');
}
