import { logOf } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';

/** Logarithms closer than this are compared exactly. It is far above their rounding error. */
export const LOG_TOLERANCE = 1e-7;

/** Some of a problem's agents, and the item types that have a price among them. Both are numbered afresh. */
export interface Market {
  /** The problem's index of each agent and item. */
  readonly agents: readonly number[];
  readonly items: readonly number[];
  readonly counts: readonly bigint[];
  readonly entitlements: readonly bigint[];
  /** 1 for a good, which somebody wants; −1 for a chore, which everybody minds. */
  readonly signs: readonly number[];
  /** Indexed `[item][agent]`, and 0 for an agent who does not want a good. */
  readonly values: readonly (readonly bigint[])[];
  /** The logarithms of their sizes. */
  readonly logValues: readonly (readonly number[])[];
}

/** The sign of an item's price under any positive weights. Where a chore may be left undone, it costs nothing. */
export function priceSign(problem: Problem, item: number): number {
  if (problem.counts[item] === 0n) return 0;
  if (problem.values.some((row) => row[item] > 0n)) return 1;
  return problem.complete && problem.values.every((row) => row[item] < 0n) ? -1 : 0;
}

export const pricedItems = (problem: Problem): number[] =>
  [...problem.counts.keys()].filter((item) => priceSign(problem, item) !== 0);

/** Each good must be wanted by one of these agents. */
export function marketOf(problem: Problem, agents: readonly number[], items: readonly number[]): Market {
  const signs = items.map((item) => priceSign(problem, item));
  const values = items.map((item, index) =>
    agents.map((agent) => (signs[index] > 0 && problem.values[agent][item] < 0n ? 0n : problem.values[agent][item])),
  );
  return {
    agents,
    items,
    counts: items.map((item) => problem.counts[item]),
    entitlements: agents.map((agent) => problem.entitlements[agent]),
    signs,
    values,
    logValues: values.map((column) => column.map(logOf)),
  };
}

/** The work of one floating-point pass over the values. */
export const passWork = (market: Market): number => 1 + ((market.agents.length * market.items.length) >> 5);
