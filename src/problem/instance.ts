import type { Rational } from '../numbers/rational.js';

/** A string holds an integer, a decimal or `p/q`. A `number` is read from its shortest decimal digits. */
export type NumberInput = number | bigint | string;

/** Bounds on a load: the copies held of some types, each counted at its size. */
export interface LimitInput {
  readonly name?: string;
  /** By name or 0-based index. Default: all. */
  readonly items?: readonly (string | number)[];
  /** One for each of `items`. Default: 1 each. */
  readonly sizes?: readonly NumberInput[];
  /** Whom it binds, by name or 0-based index. Default: all. */
  readonly agents?: readonly (string | number)[];
  readonly atLeast?: NumberInput | null;
  readonly atMost?: NumberInput | null;
  /** Whether the bounds are on the sum of the agents' loads, and not on each. */
  readonly together?: boolean;
}

export interface MoneyInput {
  /** Money to be shared; negative for rent or a debt. */
  readonly cash?: NumberInput;
  /** The smallest amount that can change hands. Default: 0.01. */
  readonly unit?: NumberInput;
  /** The most that an agent can pay in: one amount for all, a list with `null` for no limit, or `'any'`. */
  readonly canPay?: NumberInput | readonly (NumberInput | null)[];
  /** What a sale of one copy brings in, or `null` if the type cannot be sold. */
  readonly salePrices?: readonly (NumberInput | null)[];
}

/** An instance as users write it. */
export interface InstanceInput {
  readonly agents?: readonly string[];
  readonly items?: readonly string[];
  readonly counts?: readonly NumberInput[];
  readonly values: readonly (readonly NumberInput[])[];
  readonly graph?: readonly (readonly (string | number)[])[];
  readonly entitlements?: readonly NumberInput[];
  readonly capacities?: readonly (NumberInput | null)[];
  readonly atLeast?: readonly (readonly (NumberInput | null)[])[];
  readonly atMost?: readonly (readonly (NumberInput | null)[])[];
  readonly limits?: readonly LimitInput[];
  readonly money?: MoneyInput;
}

export interface Limit {
  /** `null` if it was given none. */
  readonly name: string | null;
  readonly items: readonly number[];
  readonly sizes: readonly Rational[];
  readonly agents: readonly number[];
  readonly atLeast: Rational | null;
  readonly atMost: Rational | null;
  readonly together: boolean;
}

/** Every amount is a multiple of `unit`. */
export interface Money {
  readonly cash: Rational;
  readonly unit: Rational;
  /** By agent; `null` for no limit. */
  readonly canPay: readonly (Rational | null)[];
  /** By item; `null` if it cannot be sold. */
  readonly salePrices: readonly (Rational | null)[];
}

/** A validated instance with every default filled in. Matrices are indexed `[agent][item]`. */
export interface Instance {
  readonly agents: readonly string[];
  readonly items: readonly string[];
  readonly counts: readonly bigint[];
  /** As they were given. `raisedValues` has them as they count. */
  readonly values: readonly (readonly Rational[])[];
  readonly graph: readonly (readonly [number, number])[] | null;
  readonly entitlements: readonly Rational[];
  readonly capacities: readonly (bigint | null)[];
  readonly atLeast: readonly (readonly bigint[])[];
  readonly atMost: readonly (readonly (bigint | null)[])[];
  readonly limits: readonly Limit[];
  readonly money: Money | null;
}
