import type { Random } from '../../numbers/random.js';
import type { InstanceInput } from '../../problem/instance.js';
import type { Range } from './distributions.js';
import type { Shape, Values } from './values.js';

export type Terms = Pick<InstanceInput, 'entitlements' | 'capacities' | 'atMost' | 'limits' | 'money'>;

export interface Drawn extends Terms {
  readonly counts: readonly bigint[];
  readonly values: number[][];
}

/** What a family asks for, where that is not the default. */
export interface Asked {
  readonly fair?: string[];
  readonly efficient?: string[];
  readonly objective?: string;
}

/** A kind of random instance. Its sizes apply unless the user gives others. */
export interface Model {
  readonly agents: Range | ((random: Random) => Range);
  readonly items: (agents: number, random: Random) => Range;
  /** One of these ranges is picked for the whole instance; a function gives one for each type. */
  readonly copies: readonly Range<bigint>[] | ((agents: number, items: number, random: Random) => Range<bigint>);
  /** `copies` is the range of the first type. */
  readonly draw: (random: Random, shape: Shape, copies: Range<bigint>) => Drawn;
  readonly asks?: Asked;
}

export const ONE_COPY: Range<bigint>[] = [[1n, 1n]];

export const valuedBy =
  (values: Values): Model['draw'] =>
  (random, shape) => ({ counts: shape.counts, values: values(random, shape) });

export const wholeToJson = (whole: bigint | number): number | string =>
  whole <= Number.MAX_SAFE_INTEGER ? Number(whole) : `${BigInt(whole)}`;
