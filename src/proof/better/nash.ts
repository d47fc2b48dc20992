// A rival beats a `nash` value by serving more agents (giving them something of value), or as many with a larger
// product. For the product, give each agent any ideal worth `c > 0`. With `φ(r) = r − 1 − ln r`, which is convex and never
// negative, and sums over the `k` who are served:
//
//   Σ φ(v/c)  =  Σ v/c − k + ln Πc − ln Πv.
//
// An agent's deviation is `2^bits·φ(v/c)` rounded up, or 0 if they are not served. Tangents bound each from below, and a
// large product bounds their sum from above. Every rounding weakens its row: no worth and no cell is negative.

import { atLeast, atMost, formOf, type Term, termsOf } from '../../linear/rows.js';
import { admissibleModel } from '../../notions/definitions/admissible.js';
import { sumForm, worthForm, worthTerms } from '../../notions/forms.js';
import { isIndex } from '../../notions/keys.js';
import { ModelBuilder } from '../../notions/model-builder.js';
import { bitLength, ceilDiv, dot, floorDiv, gcdOf, max, min, productOf } from '../../numbers/integers.js';
import { LOG_ERROR, scaledLog } from '../../numbers/logarithm.js';
import type { Rational } from '../../numbers/rational.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Source } from '../read-refutation.js';
import type { Contest } from './contest.js';

export const MOST_BITS = 4096;

/** The ideal worths are `total / weight`. Any positive numbers are sound. */
export interface Ideals {
  readonly bits: number;
  readonly total: bigint;
  readonly weights: readonly bigint[];
}

/** An agent's variables. The worth is `unit·steps`. */
interface Standing {
  readonly unit: bigint;
  readonly steps: number;
  readonly deviation: number;
}

export interface ProductContest extends Contest {
  readonly standings: readonly Standing[];
}

/** Adds a flag for each agent, which is 1 if they are not served. */
function unservedFlags(model: ModelBuilder, problem: Problem, most: number): number[] {
  return problem.values.map((row, agent) => {
    const flag = model.variable(0n, most > 0 ? 1n : 0n, 'unserved');
    const valued = row.map((value, item): Term => [cellOf(problem, agent, item), value > 0n ? 1n : 0n]);
    model.require(atLeast(formOf([...valued, [flag, 1n]]), 1n), 'served or flagged');
    return flag;
  });
}

export function servingMore(problem: Problem, served: number): Contest {
  const model = new ModelBuilder(admissibleModel(problem));
  const most = problem.agentCount - served - 1;
  model.require(atMost(sumForm(unservedFlags(model, problem, most)), BigInt(most)), 'more are served');
  return { model, sources: {} };
}

/** The least product of `served` whole worths that is more than `product` in the instance's units. */
export const leastProduct = ({ scale }: Problem, served: number, product: Rational): bigint =>
  max(0n, floorDiv(product.num * scale ** BigInt(served), product.den)) + 1n;

/** Exactly `served > 0` agents are served, and the product of their worths is `least > 0` or more. */
export function reachingProduct(problem: Problem, served: number, least: bigint, ideals: Ideals): ProductContest {
  const { agentCount, values, counts } = problem;
  const { bits, total, weights } = ideals;
  const [k, one] = [BigInt(served), 1n << BigInt(bits)];
  const logBelow = (num: bigint, den: bigint): bigint => scaledLog(num, den, bits) - LOG_ERROR;
  const model = new ModelBuilder(admissibleModel(problem));
  const flags = unservedFlags(model, problem, agentCount - served);
  model.requireEqual(sumForm(flags), BigInt(agentCount) - k, 'as many are served');
  const unserved = (agent: number, factor: bigint): Term => [flags[agent], served < agentCount ? factor : 0n];
  const standings = values.map((row, agent): Standing => {
    const [unit, whole] = [gcdOf(row) || 1n, dot(row, counts)];
    const steps = model.variable(0n, whole / unit, 'worth');
    model.requireEqual(formOf([...worthTerms(problem, agent), [steps, -unit]]), 0n, 'worth of a bundle');
    // φ(v/c) < v/c + c, since v ≥ 1.
    const most = ceilDiv(whole * weights[agent], total) + ceilDiv(total, weights[agent]);
    const deviation = model.variable(0n, one * most, 'deviation');
    return { unit, steps, deviation };
  });

  /** At any prices, `Σ v/c` is the price of everything, less what each copy loses where it lies. A loss counts as `cap` at most. */
  const budget: Source = ([cap, ...prices]) => {
    if (prices.length !== counts.length) return null;
    const loss = (waste: bigint): bigint => min(floorDiv(one * waste, total), cap);
    const onPile = prices.map((price) => (problem.complete ? 0n : loss(price)));
    const terms = values.flatMap((row, agent): Term[] => [
      ...row.map((value, item): Term => {
        return [cellOf(problem, agent, item), loss(prices[item] - weights[agent] * value) - onPile[item]];
      }),
      [standings[agent].deviation, 1n],
      unserved(agent, logBelow(total, weights[agent])),
    ]);
    const linear = ceilDiv(one * dot(prices, counts), total) - one * k - dot(onPile, counts);
    return [atMost(formOf(terms), k + linear - logBelow(least * productOf(weights), total ** BigInt(agentCount)))];
  };

  /** At any worth `p`: `φ(v/c) ≥ ln(c/p) + v·(1/c − 1/p) + Σ φ(value/p)`, over the copies held that are each worth more than `p`. */
  const tangent: Source = (key) => {
    if (key.length !== 2 || !isIndex(key[0], agentCount) || key[1] <= 0n) return null;
    const [agent, p] = [Number(key[0]), key[1]];
    const { unit, steps, deviation } = standings[agent];
    const constant = logBelow(total, weights[agent] * p);
    const lumps = values[agent].map((value, item): Term => {
      return [cellOf(problem, agent, item), value > p ? (one * (value - p)) / p + logBelow(p, value) : 0n];
    });
    // The row is multiplied by so much that rounding its slope costs less than a unit.
    const fine = 1n << BigInt(bitLength(model.upper[steps] + 1n));
    const slope = floorDiv(fine * one * unit * (weights[agent] * p - total), total * p);
    const rest = termsOf(formOf([...lumps, unserved(agent, -constant), [deviation, -1n]]), fine);
    return [atMost(formOf([...rest, [steps, slope]]), -fine * constant)];
  };

  const above = (worth: bigint, agent: number) => atLeast(worthForm(problem, agent), worth + 1n);
  /** The positive entries of a list by agent, if they are `k` and the rest are 0. */
  const ofServed = (list: readonly bigint[]): bigint[] | null => {
    const positive = list.filter((entry) => entry > 0n);
    return list.length === agentCount && positive.length === served && list.every((entry) => entry >= 0n)
      ? positive
      : null;
  };

  /** By the inequality of the means, `(Σ f·v)^k ≥ k^k·Πf·Πv` for any positive factors, unless somebody else is served. */
  const means: Source = ([bound, ...factors]) => {
    const positive = ofServed(factors);
    if (!positive || (bound - 1n) ** k >= k ** k * productOf(positive) * least) return null;
    const weighted = formOf(factors.flatMap((factor, agent) => worthTerms(problem, agent, agent, factor)));
    return [atLeast(weighted, bound), ...factors.flatMap((factor, agent) => (factor === 0n ? [above(0n, agent)] : []))];
  };

  /** Somebody has more than in any list of worths whose product falls short. */
  const beyond: Source = (worths) => {
    const positive = ofServed(worths);
    return positive && productOf(positive) < least ? worths.map(above) : null;
  };

  return { model, standings, sources: { budget, tangent, means, beyond } };
}
