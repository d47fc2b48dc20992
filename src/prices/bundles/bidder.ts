import type { Task } from '../../linear/task.js';
import { type Bundle, Demand } from './demand.js';
import type { Column } from './master.js';
import type { OwnTerms } from './split-terms.js';

/** Copies of some places, not always whole. */
export interface Bid extends Column {
  readonly places: readonly number[];
  readonly copies: readonly number[];
  readonly worth: number;
}

/** A search for the weight that ends in a tie takes about four. */
const MOST_WEIGHINGS = 30;

/** One agent's answer to prices: the mixture of bundles that gains them most, among those worth at least their floor. */
export class Bidder {
  readonly demand: Demand;
  weight = 1;
  floor = -Infinity;
  /** The weight, raised as far as it took to make the last bid reach the floor. */
  raised = 0;
  private readonly values: Float64Array;
  private readonly costs: Float64Array;
  private readonly gains: Float64Array;

  constructor(
    readonly agent: number,
    readonly terms: OwnTerms,
  ) {
    this.demand = new Demand(terms);
    this.values = Float64Array.from(terms.places, ({ value }) => value);
    [this.costs, this.gains] = [this.values.map(() => 0), this.values.map(() => 0)];
  }

  /** The most valuable bundle, or `null` if it is proved that none in the box reaches it. */
  *richest(): Task<Bundle | null> {
    const bundle = yield* this.demand.bestAt(this.values);
    return bundle && dot(this.values, bundle) >= this.floor ? bundle : null;
  }

  /** `null` unless it gains more than `surplus`. There must be a `richest`. */
  *bid(prices: Float64Array, surplus: number): Task<Bid | null> {
    const { values, costs, weight, floor } = this;
    this.charge(prices);
    this.raised = Math.max(this.raised, weight);
    const gainOf = (bundle: Bundle, by: number): number => by * dot(values, bundle) - dot(costs, bundle);
    const last = yield* this.bestBy(this.raised);
    if (gainOf(last, this.raised) - (this.raised > weight ? (this.raised - weight) * floor : 0) <= surplus) return null;
    let poor = this.raised > weight && dot(values, last) >= floor ? yield* this.bestBy(weight) : last;
    if (dot(values, poor) >= floor) {
      this.raised = weight;
      return gainOf(poor, weight) > surplus ? this.bidOf(poor) : null;
    }
    // The floor is priced by the weight at which a bundle above it ties with one below (Handler and Zang, 1980).
    let rich = dot(values, last) >= floor ? last : ((yield* this.richest()) as Bundle);
    for (let round = 0; round < MOST_WEIGHINGS; round++) {
      this.raised = Math.max(weight, (dot(costs, rich) - dot(costs, poor)) / (dot(values, rich) - dot(values, poor)));
      const between = yield* this.bestBy(this.raised);
      if (gainOf(between, this.raised) <= gainOf(rich, this.raised) + 1e-12 * this.raised * Math.abs(floor) + 1) break;
      if (dot(values, between) >= floor) rich = between;
      else poor = between;
    }
    const part = (dot(values, rich) - floor) / (dot(values, rich) - dot(values, poor));
    const gain = (1 - part) * gainOf(rich, weight) + part * gainOf(poor, weight);
    return gain > surplus
      ? this.bidOf(Float64Array.from(rich, (copies, at) => copies + part * (poor[at] - copies)))
      : null;
  }

  /** The most that any bundle in the box gains at a whole weight and whole prices; `null` if doubles cannot hold it. */
  *exactSurplus(weight: number, prices: Float64Array): Task<bigint | null> {
    let magnitude = 0;
    for (const { value, range, rows, sizes } of this.terms.places) {
      const charged = rows.reduce((total, row, term) => total + Math.abs(prices[row] * sizes[term]), 0);
      magnitude += range * (Math.abs(weight * value) + charged);
    }
    if (!(magnitude < 2 ** 52)) return null;
    this.charge(prices);
    return BigInt(dot(this.gains, yield* this.bestBy(weight)));
  }

  bidOf(held: ArrayLike<number>): Bid {
    const [places, copies, rows, sizes]: number[][] = [[], [], [], []];
    for (let at = 0; at < held.length; at++) {
      if (held[at] === 0) continue;
      const place = this.terms.places[at];
      places.push(at);
      copies.push(held[at]);
      rows.push(...place.rows);
      for (const size of place.sizes) sizes.push(size * held[at]);
    }
    const worth = dot(this.values, held);
    return { agent: this.agent, places, copies, rows, sizes, worth, gain: this.weight * worth };
  }

  private charge(prices: Float64Array): void {
    this.terms.places.forEach(({ rows, sizes }, at) => {
      let cost = 0;
      for (let term = 0; term < rows.length; term++) cost += sizes[term] * prices[rows[term]];
      this.costs[at] = cost;
    });
  }

  private *bestBy(weight: number): Task<Bundle> {
    const { values, costs, gains } = this;
    for (let at = 0; at < gains.length; at++) gains[at] = weight * values[at] - costs[at];
    return (yield* this.demand.bestAt(gains)) as Bundle;
  }
}

function dot(factors: Float64Array, copies: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < factors.length; at++) total += factors[at] * copies[at];
  return total;
}
