// The exact test of a candidate. By the inequality of the means, `k` worths with a product of at least `P` have
// `Σ w·v ≥ k·(P·Πw)^(1/k)` for any positive weights, and weights near `1/v` turn that against the candidate.
import type { Clause, Row } from '../../linear/model.js';
import { atLeast, formOf } from '../../linear/rows.js';
import { worthForm, worthTerms } from '../../notions/forms.js';
import { bitLength, dot, floorRoot, gcdOf, max, productOf } from '../../numbers/integers.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

const FIRST_BITS = 12;

/** Clauses against an allocation whose product is below `least`. They hold wherever as many are served and it is not. */
export function productCuts(problem: Problem, allocation: Allocation, least: bigint): Clause[] {
  const all = allocation.map((_, agent) => worth(problem, allocation, agent));
  const served = [...all.keys()].filter((agent) => all[agent] > 0n);
  const worths = served.map((agent) => all[agent]);
  if (productOf(worths) >= least) return [];
  const gains = all.map((value, agent): Row => atLeast(worthForm(problem, agent), value + 1n));
  const largest = worths.reduce(max);
  const count = BigInt(served.length);
  // The weights get no more digits than they need, since floating point copes with only so many.
  for (let bits = FIRST_BITS; bits <= 2 * (bitLength(largest) + FIRST_BITS); bits += bits >> 1) {
    const rough = worths.map((value) => (largest << BigInt(bits)) / value);
    const divisor = gcdOf(rough);
    const weights = rough.map((weight) => weight / divisor);
    const bound = floorRoot(count ** count * least * productOf(weights) - 1n, served.length) + 1n;
    const reached = dot(weights, worths);
    if (bound <= reached) continue;
    const form = formOf(served.flatMap((agent, index) => worthTerms(problem, agent, agent, weights[index])));
    return [[atLeast(form, bound), ...gains.filter((_, agent) => all[agent] === 0n)], gains];
  }
  return [gains];
}
