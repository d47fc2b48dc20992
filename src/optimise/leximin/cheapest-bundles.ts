import { ceilDiv, min } from '../../numbers/integers.js';

/** Worths are counted in at most this many steps. Values round up, so no bundle is made to look worse than it is. */
const MOST_STEPS = 400n;

/** Some copies of one type, taken together or not at all. */
interface Lot {
  readonly item: number;
  readonly copies: number;
  readonly steps: number;
}

/** The least that one agent must pay for each worth up to `top`: a knapsack. Exact for whole prices. */
export class CheapestBundles {
  private readonly step: bigint;
  private readonly lots: Lot[] = [];
  private readonly costs: Float64Array;
  /** By lot, then by worth: whether the lot lowered the cost. */
  private readonly lowered: Uint8Array;

  /** Chores count as worthless, and are never bought. */
  constructor(values: readonly bigint[], counts: readonly bigint[], top: bigint) {
    this.step = ceilDiv(top, MOST_STEPS);
    const most = this.stepsIn(top);
    values.forEach((value, item) => {
      if (value <= 0n) return;
      const steps = this.stepsIn(min(value, top));
      let left = Number(min(counts[item], BigInt(Math.ceil(most / steps))));
      for (let copies = 1; left > 0; left -= copies, copies = Math.min(2 * copies, left)) {
        this.lots.push({ item, copies, steps: copies * steps });
      }
    });
    this.costs = new Float64Array(most + 1);
    this.lowered = new Uint8Array(this.lots.length * this.costs.length);
  }

  get work(): number {
    return 1 + this.lowered.length / 300;
  }

  stepsIn(worth: bigint): number {
    return worth > 0n ? Number(ceilDiv(worth, this.step)) : 0;
  }

  setPrices(prices: readonly number[]): void {
    const { costs, lowered } = this;
    costs.fill(Infinity, 1);
    lowered.fill(0);
    this.lots.forEach(({ item, copies, steps }, lot) => {
      const price = copies * prices[item];
      for (let worth = costs.length - 1; worth > 0; worth--) {
        const cost = price + (worth > steps ? costs[worth - steps] : 0);
        if (cost >= costs[worth]) continue;
        costs[worth] = cost;
        lowered[lot * costs.length + worth] = 1;
      }
    });
  }

  /** `Infinity` if no bundle is worth that many steps. */
  costOf(steps: number): number {
    return this.costs[steps];
  }

  /** Adds the copies of the cheapest bundle to `demand`. */
  buy(steps: number, demand: number[]): void {
    for (let lot = this.lots.length - 1, left = steps; lot >= 0 && left > 0; lot--) {
      if (!this.lowered[lot * this.costs.length + left]) continue;
      demand[this.lots[lot].item] += this.lots[lot].copies;
      left -= this.lots[lot].steps;
    }
  }
}
