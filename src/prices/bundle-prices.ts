// Where bundles are small, most efficient allocations have no supporting weights, since cutting copies would improve
// them. Nearly all have prices at which no bundle as good as an agent's own is cheaper, and each better one is dearer.
// A rival that dominates would then cost more than all there is. The prices are found by relaxation (Agmon, 1954): each
// bundle that is too cheap makes its copies dearer, and the agent's own cheaper. All numbers are whole, and small
// enough for doubles to be exact. Under limits `decide/price-tree.ts` prices bundles too, but it solves a linear program
// first, which is too slow for the many candidates of a tree or a walk.
import type { Task } from '../linear/task.js';
import { dot, sum } from '../numbers/integers.js';
import { type Allocation, itemsIn, leftOver } from '../problem/allocation.js';
import { hasManyCopies } from '../problem/copies.js';
import { hasOnlyGoods, type Problem } from '../problem/problem.js';

/** What a bundle costs at first, and by how much a better one must be dearer. */
const BUNDLE = 2 ** 16;
const MARGIN = 128;
const DEAREST = 2 ** 30;
const LARGEST_WORTH = 2n ** 50n;
/** Larger bundles can be cut nearly at will, so these prices prove no more than weights do. */
const MOST_COPIES_EACH = 12n;
/** Prices that exist are mostly found within a few dozen rounds. */
const MOST_ROUNDS = 200;
/** A step beyond the point where two costs meet spares many small ones later. */
const OVERSHOOT = 1.4;
const MOST_STEPS = 50_000;

/** One agent's search for a bundle that undercuts their own: a knapsack, by branch and bound. */
class Shopper {
  steps = 0;
  /** A type is listed once for each copy. */
  readonly own: number[];
  private readonly values: number[];
  private readonly worth: number;
  /** The types that the agent values, the best buys first. */
  private readonly order: number[];
  private readonly rates: Float64Array;
  private readonly basket: number[] = [];
  private cheapest: number[] | null = null;
  private cost = 0;

  constructor(
    values: readonly bigint[],
    bundle: readonly bigint[],
    private readonly counts: readonly number[],
    private readonly prices: Float64Array,
  ) {
    this.values = values.map(Number);
    this.own = itemsIn(bundle).flatMap((item) => Array<number>(Number(bundle[item])).fill(item));
    this.worth = Number(dot(values, bundle));
    this.order = [...counts.keys()].filter((item) => counts[item] > 0 && values[item] > 0n);
    this.rates = new Float64Array(counts.length);
  }

  /** The bundle that is too cheap by most. Means nothing if it took more than `MOST_STEPS`. */
  bargain(): { items: number[]; saving: number } | null {
    const { order, rates, prices, values } = this;
    for (const item of order) rates[item] = prices[item] / Math.min(values[item], this.worth + 1);
    order.sort((left, right) => rates[left] - rates[right]);
    const ownCost = this.own.reduce((total, item) => total + prices[item], 0);
    [this.cost, this.cheapest, this.steps] = [ownCost, null, 8 * order.length];
    this.fill(0, 0, this.worth, 0);
    const items = this.cheapest as number[] | null;
    return items && { items, saving: ownCost - this.cost };
  }

  /** No price is below the margin, so nothing is gained by adding to a bundle that is good enough. */
  private fill(from: number, taken: number, lacking: number, paid: number): void {
    const { order, rates, prices, basket } = this;
    if (lacking <= 0) {
      const cost = lacking < 0 ? paid - MARGIN : paid;
      if (cost < this.cost) [this.cost, this.cheapest] = [cost, [...basket]];
      return;
    }
    for (let place = from; place < order.length && ++this.steps <= MOST_STEPS; place++) {
      const item = order[place];
      // Costs are whole, so the rounding of this bound cannot hide a cheaper bundle.
      if (paid + lacking * rates[item] - MARGIN >= this.cost) return;
      const copies = place === from ? taken : 0;
      if (copies === this.counts[item] || paid + prices[item] - MARGIN >= this.cost) continue;
      basket.push(item);
      this.fill(place, copies + 1, lacking - this.values[item], paid + prices[item]);
      basket.pop();
    }
  }
}

const suits = (problem: Problem): boolean =>
  !problem.isRestricted &&
  !hasManyCopies(problem) &&
  sum(problem.counts) <= MOST_COPIES_EACH * BigInt(problem.agentCount) &&
  hasOnlyGoods(problem) &&
  problem.values.every((row) => dot(row, problem.counts) < LARGEST_WORTH);

/** Each bundle's cost is spread over its copies by their value. `null` if something of value is left over. */
function firstPrices(problem: Problem, allocation: Allocation): Float64Array | null {
  const { values, counts } = problem;
  const worths = values.map((row, agent) => Number(dot(row, allocation[agent])) || 1);
  const prices = new Float64Array(counts.length);
  for (const [item, count] of counts.entries()) {
    if (count === 0n || values.every((row) => row[item] === 0n)) continue;
    if (leftOver(problem, allocation, item) > 0n) return null;
    const holder = allocation.findIndex((bundle) => bundle[item] > 0n);
    prices[item] = Math.max(MARGIN, Math.round((BUNDLE * Number(values[holder][item])) / worths[holder]));
  }
  return prices;
}

/** Closes the gap between the costs of two bundles, and a little more. Dear copies move most. */
function reprice(prices: Float64Array, dearer: readonly number[], cheaper: readonly number[], gap: number): void {
  const changes = new Map<number, number>();
  for (const item of dearer) changes.set(item, (changes.get(item) ?? 0) + 1);
  for (const item of cheaper) if (prices[item] > 0) changes.set(item, (changes.get(item) ?? 0) - 1);
  const ease = (item: number): number => Math.sqrt(prices[item] + BUNDLE / 100);
  let whole = 0;
  for (const [item, change] of changes) whole += change * change * ease(item);
  for (const [item, change] of changes) {
    const moved = prices[item] + Math.round((OVERSHOOT * (gap + MARGIN / 2) * change * ease(item)) / whole);
    prices[item] = Math.min(DEAREST, Math.max(MARGIN, moved));
  }
}

/** By item, prices that prove that nothing dominates the allocation; or `null` if none are found. */
export function* bundlePrices(problem: Problem, allocation: Allocation): Task<bigint[] | null> {
  const prices = suits(problem) && firstPrices(problem, allocation);
  if (!prices) return null;
  const counts = problem.counts.map(Number);
  const shoppers = problem.values.map((row, agent) => new Shopper(row, allocation[agent], counts, prices));
  const rounds = Math.min(MOST_ROUNDS, (problem.agentCount * problem.itemCount) / 4);
  for (let round = 0; round < rounds; round++) {
    let isSettled = true;
    for (const shopper of shoppers) {
      const bargain = shopper.bargain();
      yield shopper.steps / 80;
      if (shopper.steps > MOST_STEPS) return null;
      if (!bargain) continue;
      isSettled = false;
      reprice(prices, bargain.items, shopper.own, bargain.saving);
    }
    if (isSettled) return Array.from(prices, BigInt);
  }
  return null;
}
