// One agent's term `φ(v/c)` of the shortfall, held up from below by tangents. Every rounding weakens a tangent, so
// each holds wherever `variable` is the true term rounded up. The tangent at the worth `p` is
//
//   φ(v/c) ≥ ln(c/p) + v·(1/c − 1/p) + Σ φ(value/p),
//
// summed over the copies held that are each worth more than `p`. That sum is what cutting a large copy hides from the
// relaxation: the logarithm of a sum is at most `ln p − 1 + Σ h(value/p)`, where `h(r)` is `r` up to 1 and `1 + ln r`
// beyond. For an agent who is not served, both sides are 0 once `ln(c/p)` is multiplied by the flag.
import type { Clause, Point, Row } from '../../linear/model.js';
import { atLeast, atMost, evaluate, formOf, type Term } from '../../linear/rows.js';
import { worthForm, worthTerms } from '../../notions/forms.js';
import type { ModelBuilder } from '../../notions/model-builder.js';
import { bitLength, ceilDiv, floorDiv, floorRoot, gcdOf, max, min } from '../../numbers/integers.js';
import { LOG_ERROR, scaledLog } from '../../numbers/logarithm.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { DivisibleOptimum } from './divisible-optimum.js';

interface Terms {
  readonly agent: number;
  /** The variable that is 1 if the agent is served. */
  readonly flag: number;
  /** The term is counted in units of `2^-bits`, and is at most `budget` of them. */
  readonly bits: number;
  readonly budget: bigint;
}

const MOST_STEPS = 1n << 16n;
/** A tangent is added once the relaxed point is this part of the budget below it. */
const TOLERANCE = 1024n;

export class Deviation {
  readonly variable: number;
  /** The variable that counts whole steps of the worth above `base`. */
  private readonly position: number;
  private readonly base: bigint;
  private readonly step: bigint;
  /** How much of the worth may lie beyond its last whole step. */
  private readonly play: bigint;
  /** Tangents are multiplied by `2^fine`, so that rounding their slopes costs less than a unit. */
  private readonly fine: number;
  /** The ideal worth is `total / share`. */
  private readonly total: bigint;
  private readonly share: bigint;
  private readonly touched = new Set<bigint>();

  constructor(
    model: ModelBuilder,
    private readonly problem: Problem,
    { total, served, weights }: DivisibleOptimum,
    private readonly terms: Terms,
  ) {
    const { agent, flag, bits, budget } = terms;
    this.total = total;
    this.share = BigInt(served) * weights[agent];
    // From φ(r) ≥ (1 − r)² / (2·max(1, r)), a term of at most g has 1 − √(2g) ≤ r ≤ 1 + √(2g) + 2g.
    const one = 1n << BigInt(bits);
    const reach = floorRoot(2n * budget * one, 2) + 1n;
    const unit = gcdOf(problem.values[agent]);
    const worthAt = (ratio: bigint): bigint => ((ratio * total) / (this.share * one * unit)) * unit;
    this.base = model.lower[flag] === 0n ? 0n : max(unit, worthAt(one - reach));
    const top = max(this.base, min(model.highest(worthForm(problem, agent)), worthAt(one + reach + 2n * budget)));
    this.step = unit * max(1n, ceilDiv(top - this.base, unit * MOST_STEPS));
    this.play = this.step - unit;
    const steps = (top - this.base) / this.step;
    this.fine = bitLength(steps + 1n);
    this.position = model.variable(0n, steps);
    this.variable = model.variable(0n, budget);
    const beyond = formOf([...worthTerms(problem, agent), [this.position, -this.step]]);
    model.require(atLeast(beyond, this.base));
    model.require(atMost(beyond, this.base + this.play));
    for (const worth of this.firstWorths(top)) model.require(this.tangent(worth));
  }

  separate(floor: Point): Clause[] {
    const worth = max(this.step, this.base + floor[this.position] * this.step);
    if (this.touched.has(worth)) return [];
    const tangent = this.tangent(worth);
    const tolerance = (1n + this.terms.budget / TOLERANCE) << BigInt(this.fine);
    if (evaluate(tangent, floor) <= tangent.limit + tolerance) return [];
    this.touched.add(worth);
    return [[tangent]];
  }

  /** On both sides of the ideal, and closer together near it. */
  private firstWorths(top: bigint): Set<bigint> {
    const ideal = this.total / this.share;
    const sides = [(2n * (this.base - ideal)) / 3n, (top - ideal) / 2n];
    const worths = sides.flatMap((side) => [1n, 2n, 4n].map((part) => ideal + side / part));
    // Where not all can be served, most bundles are single copies, for which the tangent at the least value is exact.
    const valued = this.problem.values[this.terms.agent].filter((value) => value > 0n);
    if (this.base === 0n) worths.push(valued.reduce(min));
    return new Set([ideal, ...worths].map((worth) => max(this.step, worth)));
  }

  private tangent(worth: bigint): Row {
    const { problem, total, share } = this;
    const { agent, flag } = this.terms;
    const bits = this.terms.bits + this.fine;
    const shift = BigInt(bits);
    const slope = (share * worth - total) << shift;
    const along = (amount: bigint): bigint => floorDiv(amount * slope, total * worth);
    const lumps = problem.values[agent].flatMap((value, item): Term[] => {
      if (value <= worth) return [];
      const excess = ((value - worth) << shift) / worth - scaledLog(value, worth, bits) - LOG_ERROR;
      return [[cellOf(problem, agent, item), excess]];
    });
    const logarithm = scaledLog(total, share * worth, bits) - LOG_ERROR;
    const constant = along(this.base + (slope < 0n ? this.play : 0n));
    const isServed = this.base > 0n;
    const form = formOf([
      ...lumps,
      [flag, isServed ? 0n : logarithm],
      [this.position, along(this.step)],
      [this.variable, -(1n << BigInt(this.fine))],
    ]);
    return atMost(form, -constant - (isServed ? logarithm : 0n));
  }
}
