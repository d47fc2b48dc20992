// Where a bundle is only a few copies, cutting them makes the relaxation far too hopeful. But at any prices at all, an
// agent who reaches a level pays at least what the cheapest whole bundle at that level costs. Prices that balance the
// demand for those bundles make these rows as strong as the linear program over all bundles (Bansal and Sviridenko's
// configuration LP). Floating point only proposes the prices: they are rounded, and the costs are then exact.
import type { Task } from '../../linear/task.js';
import { clamp, max, ratioOf } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';
import { CheapestBundles } from './cheapest-bundles.js';

/** Beyond this many of an agent's favourite copies, a level hardly tells whole numbers from fractions. */
const MOST_COPIES = 8n;
const MOST_CELLS = 2_000;
const MOST_ROUNDS = 300;
const DEAREST = 4096;

interface PriceList {
  /** By item. */
  readonly prices: readonly bigint[];
  /** By agent and rank: what a bundle at that rank's level costs at least. */
  readonly costs: readonly (readonly bigint[])[];
}

/** Swaps the agents' ranks, in place, while that lowers the total cost. */
function exchangeRanks(ranks: number[], costOf: (agent: number, rank: number) => number): void {
  for (let moved = true; moved; ) {
    moved = false;
    for (const one of ranks.keys()) {
      for (let other = 0; other < one; other++) {
        const now = costOf(one, ranks[one]) + costOf(other, ranks[other]);
        if (costOf(one, ranks[other]) + costOf(other, ranks[one]) >= now) continue;
        [ranks[one], ranks[other], moved] = [ranks[other], ranks[one], true];
      }
    }
  }
}

/** `null` where it would not help. `levels` ascend, and the last one stands for all the ranks after it. */
export function* priceList({ values, counts, money }: Problem, levels: readonly bigint[]): Task<PriceList | null> {
  const top = levels[levels.length - 1];
  const cells = values.length * counts.length;
  // A bundle is bought from nothing upwards, which leaves out debts.
  if (money || top <= 0n || cells > MOST_CELLS || values.some((row) => MOST_COPIES * row.reduce(max) < top))
    return null;
  const shops = values.map((row) => new CheapestBundles(row, counts, top));
  const steps = levels.map((level) => shops[0].stepsIn(level));
  const supply = counts.map((count) => Math.min(Math.max(1, Number(count)), DEAREST));
  const costOf = (agent: number, rank: number): number => shops[agent].costOf(steps[rank]);
  function* setPrices(prices: readonly number[]): Task<void> {
    for (const shop of shops) {
      shop.setPrices(prices);
      yield shop.work;
    }
  }

  const ranks = values.map((_, agent) => Math.min(agent, levels.length - 1));
  let wanted = counts.map((_, item) =>
    ratioOf(clamp(values.map((row) => row[item]).reduce(max), 1n + top / 1000n, top), top),
  );
  let best = { prices: counts.map(() => 0), pressure: 0 };
  const rounds = Math.min(cells, MOST_ROUNDS);
  for (let round = 0; round < rounds && best.pressure <= 1; round++) {
    const dearest = Math.max(...wanted);
    const prices = wanted.map((price) => Math.ceil((DEAREST * price) / dearest));
    yield* setPrices(prices);
    exchangeRanks(ranks, costOf);
    const demand = counts.map(() => 0);
    for (const [agent, rank] of ranks.entries()) shops[agent].buy(steps[rank], demand);
    const spent = ranks.reduce((total, rank, agent) => total + costOf(agent, rank), 0);
    const pressure = spent / prices.reduce((total, price, item) => total + price * supply[item], 0);
    if (pressure > best.pressure) best = { prices, pressure };
    const pace = 0.1 * 0.02 ** (round / rounds);
    wanted = wanted.map((price, item) => price * (1 + pace * Math.min(demand[item] / supply[item] - 1, 3)));
    yield values.length ** 2 / 20;
  }
  yield* setPrices(best.prices);
  // A level that is out of reach may be given any cost.
  const dearest = DEAREST * supply.reduce((total, count) => total + count);
  const costs = values.map((_, agent) => levels.map((_, rank) => BigInt(Math.min(costOf(agent, rank), dearest))));
  return { prices: best.prices.map(BigInt), costs };
}
