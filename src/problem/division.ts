// Inside a problem, money is the last column of an allocation, in units. Outside, it is a list of amounts beside it.
import { divide, formatRational, multiply, type Rational, rational } from '../numbers/rational.js';
import type { Allocation } from './allocation.js';
import type { Instance } from './instance.js';

export interface Division {
  readonly allocation: bigint[][];
  /** What each agent receives, or pays if it is negative. Present when the instance has `money`. */
  readonly money?: string[];
}

/** A number of units, in the instance's currency. */
export const amountOf = ({ money }: Instance, units: bigint): string =>
  formatRational(multiply(rational(units), money?.unit ?? rational(1n)));

export function toDivision(instance: Instance, cells: Allocation): Division {
  const things = instance.items.length;
  const allocation = cells.map((bundle) => bundle.slice(0, things));
  return instance.money
    ? { allocation, money: cells.map((bundle) => amountOf(instance, bundle[things])) }
    : { allocation };
}

/** The allocation as the instance's problem has it. The amounts must be multiples of the unit. */
export const withAmounts = ({ money }: Instance, allocation: Allocation, amounts: readonly Rational[]): bigint[][] =>
  allocation.map((bundle, agent) => (money ? [...bundle, divide(amounts[agent], money.unit).num] : [...bundle]));
