import { compare, type Rational, ZERO } from '../numbers/rational.js';

/**
 * What a thing that someone cannot take is worth to them, given their other values: nothing, or among chores their
 * worst. A chore at no cost would have them envy whoever does it.
 */
export const barredWorth = (values: readonly Rational[]): Rational =>
  values.every(({ num }) => num <= 0n)
    ? values.reduce((least, value) => (compare(value, least) < 0 ? value : least), ZERO)
    : ZERO;
