import { type Rational, rational } from './rational.js';

export const MAX_DIGITS = 10_000;
export const MAX_EXPONENT = 10_000;

export type NumberFault = 'not-a-number' | 'zero-denominator' | 'too-many-digits' | 'exponent-too-large';

const FRACTION = /^([+-]?\d+) ?\/ ?(\d+)$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

function parseFraction(top: string, bottom: string): Rational | NumberFault {
  if (Math.max(top.replace(/^[+-]/, '').length, bottom.length) > MAX_DIGITS) return 'too-many-digits';
  const den = BigInt(bottom);
  return den === 0n ? 'zero-denominator' : rational(BigInt(top), den);
}

/** Reads an integer, a decimal (with or without an exponent) or `p/q` exactly. Limits are checked before any work. */
export function parseRational(text: string): Rational | NumberFault {
  const decimal = DECIMAL.exec(text);
  if (!decimal) {
    const fraction = FRACTION.exec(text);
    return fraction ? parseFraction(fraction[1], fraction[2]) : 'not-a-number';
  }
  const [, sign, whole, decimals = '', exponent = '0'] = decimal;
  if (whole.length + decimals.length > MAX_DIGITS) return 'too-many-digits';
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) return 'exponent-too-large';
  const digits = BigInt(sign + whole + decimals);
  const shift = Number(exponent) - decimals.length;
  if (shift === 0 || digits === 0n) return rational(digits);
  return shift > 0 ? rational(digits * 10n ** BigInt(shift)) : rational(digits, 10n ** BigInt(-shift));
}

/** How many digits a decimal has between its first and its last that is not 0. A double is sure to keep 15. */
export function significantDigits(decimal: string): number {
  const digits = decimal.replace(/e.*|\D/gi, '');
  const first = digits.search(/[1-9]/);
  if (first < 0) return 0;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end - first;
}

export const DOUBLE_DIGITS = 15;
