import type { Rational } from '../numbers/rational.js';

/** A string holds an integer, a decimal or `p/q`. A `number` is read from its shortest decimal digits. */
export type NumberInput = number | bigint | string;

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
}

/** A validated instance with every default filled in. Matrices are indexed `[agent][item]`. */
export interface Instance {
  readonly agents: readonly string[];
  readonly items: readonly string[];
  readonly counts: readonly bigint[];
  readonly values: readonly (readonly Rational[])[];
  readonly graph: readonly (readonly [number, number])[] | null;
  readonly entitlements: readonly Rational[];
  readonly capacities: readonly (bigint | null)[];
  readonly atLeast: readonly (readonly bigint[])[];
  readonly atMost: readonly (readonly (bigint | null)[])[];
}
