import { dot } from '../numbers/integers.js';
import type { Problem } from './problem.js';

/** Copies held, indexed `[agent][item]`. */
export type Allocation = readonly (readonly bigint[])[];

/** Copies changing place. A place is an agent's index, or `PILE`. */
export interface Move {
  readonly from: number;
  readonly to: number;
  readonly item: number;
  readonly copies: bigint;
}

export type Trade = readonly Move[];

/** The place of the unallocated copies. */
export const PILE = -1;

/** What `holder`'s bundle is worth to `agent`, in the problem's whole units. */
export const worth = (problem: Problem, allocation: Allocation, agent: number, holder = agent): bigint =>
  dot(problem.values[agent], allocation[holder]);

/** The types of which a bundle holds a copy. */
export function itemsIn(bundle: readonly bigint[]): number[] {
  const held: number[] = [];
  for (let item = 0; item < bundle.length; item++) if (bundle[item] !== 0n) held.push(item);
  return held;
}

export const leftOver = (problem: Problem, allocation: Allocation, item: number): bigint =>
  allocation.reduce((left, bundle) => left - bundle[item], problem.counts[item]);

/** In every model of allocations, the first variables are the cells, agent by agent. */
export const cellOf = (problem: Problem, agent: number, item: number): number => agent * problem.itemCount + item;

export const allocationAt = ({ agentCount, itemCount }: Problem, point: readonly bigint[]): bigint[][] =>
  Array.from({ length: agentCount }, (_, agent) => point.slice(agent * itemCount, (agent + 1) * itemCount));

/** The same as `allocation.flat()`, which is many times slower. */
export const cellsOf = (allocation: Allocation): bigint[] => ([] as bigint[]).concat(...allocation);
