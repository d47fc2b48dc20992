// Between numbers and the text in a cell. Each cell is read by itself, so that typing in one never changes another.
import { readTypedNumber } from '../../src/formats/typed-number.js';
import { abs } from '../../src/numbers/integers.js';
import { add, formatRational, multiply, type Rational, rational, ZERO } from '../../src/numbers/rational.js';
import { exactPlaces, showNumber } from '../../src/report/numbers.js';
import { type Draft, type Item, isBlank, type Rule } from './draft.js';

export type Reading = { readonly value: Rational } | { readonly fault: string };

/** Blank text reads as `blank`. */
const readCell = (text: string, kind: 'value' | 'copies' | 'entitlement', blank: Reading): Reading =>
  isBlank(text) ? blank : readTypedNumber(text, kind);

const MISSING: Reading = { fault: 'Enter a number.' };
export const numberIn = (reading: Reading): Rational => ('value' in reading ? reading.value : ZERO);

export const readValue = (text: string): Reading => readCell(text, 'value', { value: ZERO });
export const readCopies = (text: string): Reading => readCell(text, 'copies', MISSING);
export const readEntitlement = (text: string): Reading => readCell(text, 'entitlement', MISSING);
export const readCapacity = (text: string): Reading | null => (isBlank(text) ? null : readCopies(text));
export const readRule = ({ kind, copies }: Rule): Reading => (kind === 'never' ? { value: ZERO } : readCopies(copies));

export function readSeconds(text: string): Reading {
  const reading = readCell(text, 'value', MISSING);
  return 'value' in reading && reading.value.num <= 0n ? { fault: 'Allow some seconds, such as 60.' } : reading;
}

interface ItemReading {
  readonly count: Reading;
  readonly values: readonly Reading[];
}

/** An edit keeps the rows that it does not touch, so a keystroke reads one row again and not the whole table. */
const readings = new WeakMap<Item, ItemReading>();

export function readItem(item: Item): ItemReading {
  const reading = readings.get(item) ?? {
    count: readCopies(item.count),
    values: item.values.map(readValue),
  };
  readings.set(item, reading);
  return reading;
}

/** Over all copies. A chore uses up points just as a good does. */
export const pointsSpent = ({ items }: Draft, person: number): Rational =>
  items.map(readItem).reduce((total, { count, values }) => {
    const { num, den } = multiply(numberIn(count), numberIn(values[person]));
    return add(total, rational(abs(num), den));
  }, ZERO);

/** Exact, and as a decimal where a short one will do. One place is padded like money; three could pass for thousands. */
export function cellText(value: Rational): string {
  const places = exactPlaces(value);
  if (places === null) return formatRational(value);
  return showNumber(value, places === 1 || places === 3 ? places + 1 : 0).replaceAll(',', '');
}
