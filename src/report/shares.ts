// Everybody's share, laid out so that thousands of people can each look at all of them.
import { commonDenominator, type Rational, scaleToIntegers, ZERO } from '../numbers/rational.js';
import { type Allocation, itemsIn } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import type { Problem } from '../problem/problem.js';

/** Far more than doubles lose in any sum here. */
const SLACK = 1e-9;

/** NaN where a double cannot hold it, so that no comparison with it succeeds. */
export const roughly = (exact: bigint): number => (Number.isFinite(Number(exact)) ? Number(exact) : Number.NaN);

/** A share in doubles. */
interface Sketch {
  readonly holder: number;
  readonly items: readonly number[];
  readonly copies: readonly number[];
  readonly money: number;
  readonly entitlement: number;
}

export class Shares {
  readonly held: readonly number[][];
  readonly entitlements: readonly bigint[];
  readonly moneyScale: bigint;
  /** Times `moneyScale`, as is `unit`. */
  readonly money: readonly bigint[];
  readonly unit: bigint;
  /** Of each different share, for one holder, and for a second where there is one, for the first to look at. */
  readonly sketches: Sketch[] = [];

  constructor(
    readonly instance: Instance,
    readonly allocation: Allocation,
    amounts: readonly Rational[],
    /** Given if only what fits the one who looks is to count. */
    readonly limited?: Problem,
  ) {
    this.held = allocation.map(itemsIn);
    this.entitlements = scaleToIntegers(instance.entitlements);
    const coins = [instance.money?.unit ?? ZERO, ...amounts];
    this.moneyScale = commonDenominator(coins);
    [this.unit, ...this.money] = scaleToIntegers(coins, this.moneyScale);
    const seen = new Map<string, number>();
    for (const [holder, items] of this.held.entries()) {
      const copies = items.map((item) => allocation[holder][item]);
      const [money, entitlement] = [this.money[holder], this.entitlements[holder]];
      const key = `${items} ${copies} ${money} ${entitlement}`;
      const earlier = seen.get(key) ?? 0;
      seen.set(key, earlier + 1);
      if (earlier < 2)
        this.sketches.push({
          holder,
          items,
          copies: copies.map(roughly),
          money: roughly(money),
          entitlement: roughly(entitlement),
        });
    }
  }
}

/** No part of the share with at most `room` copies is worth more for each unit of entitlement. */
export function ceilingOf(
  { items, copies, money, entitlement }: Sketch,
  values: Float64Array,
  moneyFactor: number,
  room: number | null,
): number {
  let worth = money * moneyFactor;
  let size = Math.abs(worth);
  let best = 0;
  for (let place = 0; place < items.length; place++) {
    const value = values[items[place]];
    worth += value * copies[place];
    size += Math.abs(value * copies[place]);
    if (value > best) best = value;
  }
  return ((room === null ? worth : Math.min(room * best, worth)) + size * SLACK) / entitlement;
}
