// Readers for JSON that anyone may have written. Each looks one level down, so no nesting can exhaust the stack.
import { quoted } from '../problem/fields.js';
import { during, reject } from './rejection.js';

const MOST_DIGITS = 100_000;

/** A value as it may appear in a message, however large it is. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return `${value}`;
  if (value === undefined) return 'nothing';
  return Array.isArray(value) ? `a list of ${value.length}` : `a value of type ${typeof value}`;
}

export const expected = (what: string, value: unknown): never => reject(`expected ${what}, but found ${quote(value)}`);

export function readObject(value: unknown): Readonly<Record<string, unknown>> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : expected('an object', value);
}

/** Any other field is refused, since it might be taken for a claim that has been checked. */
export function readFields(value: unknown, names: readonly string[]): Readonly<Record<string, unknown>> {
  const object = readObject(value);
  const stray = Object.keys(object).find((name) => !names.includes(name));
  return stray === undefined ? object : reject(`${quote(stray)} has no place here`);
}

export function readList(value: unknown, length?: number): readonly unknown[] {
  const fits = Array.isArray(value) && value.length === (length ?? value.length);
  return fits ? value : expected(length === undefined ? 'a list' : `a list of ${length}`, value);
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

export function readInteger(value: unknown): bigint {
  if (typeof value === 'number' && Number.isSafeInteger(value)) return BigInt(value);
  if (typeof value !== 'string') return expected('a whole number, in quotes from 2^53 on', value);
  if (value.length > MOST_DIGITS) reject(`a number is longer than ${MOST_DIGITS} characters`);
  return /^-?\d+$/.test(value) ? BigInt(value) : expected('a whole number', value);
}
