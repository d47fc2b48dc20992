// Readers for JSON that anyone may have written. Each looks one level down, so no nesting can exhaust the stack.

import { formatRational, type Rational, rational } from '../numbers/rational.js';
import { type Fields, isFields, shown } from '../problem/fields.js';
import { during, reject } from './rejection.js';

const MOST_DIGITS = 100_000;

export const expected = (what: string, value: unknown): never => reject(`expected ${what}, but found ${shown(value)}`);

export function parseJson(what: string, text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return reject(`${what} is not JSON`);
  }
}

export const readObject = (value: unknown): Fields => (isFields(value) ? value : expected('an object', value));

/** Any other field is refused, since it might be taken for a claim that has been checked. */
export function readFields(value: unknown, names: readonly string[]): Fields {
  const object = readObject(value);
  const stray = Object.keys(object).find((name) => !names.includes(name));
  return stray === undefined ? object : reject(`${shown(stray)} has no place here`);
}

export function readList(value: unknown, length?: number): readonly unknown[] {
  if (!Array.isArray(value)) return expected('a list', value);
  return value.length === (length ?? value.length)
    ? value
    : reject(`expected a list of ${length}, not of ${value.length}`);
}

/** Reads each entry of a list, and names the one that is refused. */
export function readEach<Entry>(name: string, value: unknown, read: (entry: unknown) => Entry): Entry[] {
  const list = Array.isArray(value) ? value : expected(`a list of every ${name}`, value);
  const entries: Entry[] = [];
  during(
    () => `${name} ${entries.length}`,
    () => {
      for (const entry of list) entries.push(read(entry));
    },
  );
  return entries;
}

export const readText = (value: unknown): string => (typeof value === 'string' ? value : expected('text', value));

export const readIndex = (value: unknown): number =>
  typeof value === 'number' && Number.isSafeInteger(value) && value >= 0 ? value : expected('an index', value);

export function readRational(value: unknown): Rational {
  const [num, den = '1'] = readText(value).split('/');
  const number = rational(readInteger(num), readInteger(den));
  return formatRational(number) === value ? number : expected('an integer or a reduced fraction', value);
}

export function readInteger(value: unknown): bigint {
  if (typeof value === 'number' && Number.isSafeInteger(value)) return BigInt(value);
  if (typeof value !== 'string') return expected('a whole number, in quotes from 2^53 on', value);
  if (value.length > MOST_DIGITS) reject(`a number is longer than ${MOST_DIGITS} characters`);
  return /^-?\d+$/.test(value) ? BigInt(value) : expected('a whole number', value);
}
