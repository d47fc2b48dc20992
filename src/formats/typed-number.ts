import type { Rational } from '../numbers/rational.js';
import { rational } from '../numbers/rational.js';
import { FieldError, quoted } from '../problem/fields.js';
import { NumberReader } from '../problem/number-fields.js';
import type { Decimal } from './options.js';
import { isAmbiguous, type Spelling, spellingOf } from './spelling.js';

export type NumberKind = 'value' | 'copies' | 'entitlement';

export const shortest = (plain = ''): string =>
  plain.replace(/\.?0{1,3}$/, (zeros) => (plain.includes('.') ? '' : zeros));

export const twoReadings = (text: string, { point, comma }: Spelling): string =>
  `${quoted(text)} is ambiguous: it is ${shortest(point)} if the decimal mark is a point, and ${shortest(comma)} if it is a comma.`;

export const notCopies = (text: string, { currency, isPercentage }: Spelling): string | undefined =>
  currency || isPercentage
    ? `${quoted(text)} is ${currency ? 'money' : 'a percentage'}, but a count of copies belongs here. Write a whole number.`
    : undefined;

/** One number as a person types it. `decimal` settles only what could be read in two ways. */
export function readTypedNumber(
  text: string,
  kind: NumberKind,
  decimal?: Decimal,
): { readonly value: Rational } | { readonly fault: string } {
  const spelling = spellingOf(text.trim());
  if (spelling && isAmbiguous(spelling) && !decimal) {
    return { fault: `${twoReadings(text, spelling)} Leave out the thousands separator, or add a decimal place.` };
  }
  const fault = spelling && kind === 'copies' && notCopies(text, spelling);
  if (fault) return { fault };
  try {
    const plain = spelling?.[decimal ?? 'point'] ?? spelling?.point ?? spelling?.comma ?? text;
    const value = new NumberReader()[kind](plain, [kind]);
    return { value: typeof value === 'bigint' ? rational(value) : value };
  } catch (error) {
    if (error instanceof FieldError) return { fault: error.fault.replace(/^./, (first) => first.toUpperCase()) };
    throw error;
  }
}

export const MIXED_SHARES = 'some entitlements are percentages and some are whole numbers. Write them all in one way.';

/** "50%, 25, 25" would give the first agent a fiftieth of what each other gets. */
export const mixesShares = (texts: readonly string[]): boolean =>
  texts.some((text) => text.endsWith('%')) && texts.some((text) => /^[1-9][\d.,]*$/.test(text));
