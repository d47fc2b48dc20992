// The easy half of the first welfare theorem, which is the weak duality of linear programs. If no admissible
// allocation has a larger weighted sum of values, and the weights are positive, then none dominates.

import type { Row } from '../linear/model.js';
import { evaluate } from '../linear/rows.js';
import { floorDiv, gcdOf, max, min } from '../numbers/integers.js';
import { type Allocation, cellsOf, leftOver } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** A row of the terms by its position, and what a unit of its slack is worth, once it is in lowest terms. */
export type Multiplier = readonly [row: number, multiplier: bigint];

/** The multipliers of the counts, which are the types' prices, need not be given: they are found type by type. */
export interface Support {
  readonly weights: readonly bigint[];
  readonly multipliers: readonly Multiplier[];
}

/** The row, divided by the gcd of its coefficients. It holds at the same whole points. */
export function inLowestTerms(row: Row): Row {
  const divisor = gcdOf(row.coefficients);
  if (divisor <= 1n) return row;
  return {
    ...row,
    coefficients: row.coefficients.map((factor) => factor / divisor),
    limit: floorDiv(row.limit, divisor),
  };
}

/** By cell: the weighted value of a copy, less what the rows charge for it. */
export function reducedValues({ values, terms }: Problem, { weights, multipliers }: Support): bigint[] {
  const reduced = cellsOf(values.map((row, agent) => row.map((value) => weights[agent] * value)));
  for (const [position, multiplier] of multipliers) {
    const { variables, coefficients } = inLowestTerms(terms.rows[position]);
    for (let term = 0; term < variables.length; term++) reduced[variables[term]] -= multiplier * coefficients[term];
  }
  return reduced;
}

/** Whether the type has a price that nobody who could take more outbids, and everybody who could give some up pays. */
function hasPrice(problem: Problem, allocation: Allocation, reduced: readonly bigint[], item: number): boolean {
  const { terms, itemCount } = problem;
  const isMoney = item === problem.money?.item;
  // The pile is a bidder of 0, where copies may lie in it. Money is priced by a row of its own.
  const bids = terms.handsOut[item] ? [] : [0n];
  const paid = isMoney || leftOver(problem, allocation, item) > 0n ? [0n] : [];
  allocation.forEach((bundle, agent) => {
    const cell = agent * itemCount + item;
    if (isMoney || bundle[item] < terms.upper[cell]) bids.push(reduced[cell]);
    if (bundle[item] !== terms.least[cell]) paid.push(reduced[cell]);
  });
  return bids.length === 0 || paid.length === 0 || bids.reduce(max) <= paid.reduce(min);
}

/** Whether the weights are positive and the allocation, which must be admissible, has the largest weighted sum. */
export function weightsProve(
  problem: Problem,
  allocation: Allocation,
  weights: readonly bigint[],
  multipliers: readonly Multiplier[] = [],
): boolean {
  if (weights.length !== problem.agentCount || weights.some((weight) => weight <= 0n)) return false;
  const cells = cellsOf(allocation);
  const chargesTightRow = ([position, multiplier]: Multiplier): boolean => {
    const row = problem.terms.rows[position] && inLowestTerms(problem.terms.rows[position]);
    return row !== undefined && multiplier >= 0n && (multiplier === 0n || evaluate(row, cells) === row.limit);
  };
  if (!multipliers.every(chargesTightRow)) return false;
  const reduced = reducedValues(problem, { weights, multipliers });
  return problem.counts.every((_, item) => hasPrice(problem, allocation, reduced, item));
}
