import { compareIntegers, gcd, lcm, ratioOf } from './integers.js';

/** Always reduced, with `den > 0`. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export function rational(num: bigint, den = 1n): Rational {
  if (den === 1n) return { num, den };
  if (den === 0n) throw new RangeError('Division by zero');
  const divisor = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / divisor, den: den / divisor };
}

export const ZERO = rational(0n);
export const ONE = rational(1n);

export const add = (x: Rational, y: Rational): Rational => rational(x.num * y.den + y.num * x.den, x.den * y.den);
export const subtract = (x: Rational, y: Rational): Rational => rational(x.num * y.den - y.num * x.den, x.den * y.den);
export const multiply = (x: Rational, y: Rational): Rational => rational(x.num * y.num, x.den * y.den);
export const divide = (x: Rational, y: Rational): Rational => rational(x.num * y.den, x.den * y.num);
export const compare = (x: Rational, y: Rational): number => compareIntegers(x.num * y.den, y.num * x.den);
export const toNumber = (x: Rational): number => ratioOf(x.num, x.den);

/** An integer or a reduced `p/q`: the form in which exact numbers go out. */
export const formatRational = (x: Rational): string => (x.den === 1n ? `${x.num}` : `${x.num}/${x.den}`);

export const commonDenominator = (values: readonly Rational[]): bigint =>
  values.reduce((common, { den }) => (common % den === 0n ? common : lcm(common, den)), 1n);

export const scaleToIntegers = (values: readonly Rational[], scale = commonDenominator(values)): bigint[] =>
  values.map(({ num, den }) => (den === scale ? num : num * (scale / den)));
