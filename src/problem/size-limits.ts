import { MAX_DIGITS, MAX_EXPONENT } from '../numbers/parse.js';
import { InputError } from './errors.js';

/** What is refused at once, so that no input can hang the reader or fill the memory. */
export const SIZE_LIMITS = {
  fileBytes: 64 * 2 ** 20,
  /** Of the sheets and strings in a workbook. */
  unpackedBytes: 128 * 2 ** 20,
  agents: 5000,
  items: 100_000,
  /** Agents times item types. */
  values: 2_000_000,
  /** Agents times item types, summed over an instance's `limits`. */
  limitEntries: 20_000_000,
  /** Of a table, the empty ones included. */
  cells: 5_000_000,
  nameLength: 1000,
  /** Of one number, and of the common denominator of all. */
  digits: MAX_DIGITS,
  exponent: MAX_EXPONENT,
  /** Of all numbers together, written out in full over their common denominator. */
  totalDigits: 100_000_000,
  nesting: 100,
} as const;

/** With thousands separators. Not `toLocaleString`, whose first call costs more than solving a small instance. */
export function grouped(count: number | bigint | string): string {
  const digits = `${count}`;
  const lead = digits.length % 3 || 3;
  return digits.slice(0, lead) + digits.slice(lead).replace(/.../g, ',$&');
}

export function checkShape(agents: number, items: number): void {
  const refuseAbove = (limit: number, count: number, what: string): void => {
    if (count <= limit) return;
    throw new InputError(
      `There are ${grouped(count)} ${what}, and the limit is ${grouped(limit)}. Divide them in several smaller lots.`,
    );
  };
  refuseAbove(SIZE_LIMITS.agents, agents, 'agents');
  refuseAbove(SIZE_LIMITS.items, items, 'item types');
  refuseAbove(SIZE_LIMITS.values, agents * items, 'values (agents times item types)');
}
