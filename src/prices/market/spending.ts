// At given prices, who spends how much on what is a flow problem over the highest bids. It starts from the guessed
// shares, which lie well inside whatever freedom the ties leave, and mends them by shortest augmenting paths.
import type { Task } from '../../linear/task.js';
import { abs, min, sum } from '../../numbers/integers.js';
import type { Bids } from './bids.js';
import type { Guess } from './smoothed.js';

export interface Spending {
  /** Of one copy, negative for a chore. */
  readonly prices: readonly bigint[];
  readonly bidders: readonly (readonly number[])[];
  /** Price times copies bought, indexed `[item][agent]`. Every copy is sold. */
  readonly money: bigint[][];
}

/** Spending passes from one agent to the next: a good goes with it, a chore the other way. */
export interface Transfer {
  readonly from: number;
  readonly to: number;
  readonly item: number;
}

/** Coarse enough that like agents get the very same share. */
const SHARE_STEPS = 2 ** 24;

export function transfer({ money }: Spending, path: readonly Transfer[], amount: bigint): void {
  for (const { from, to, item } of path) {
    money[item][from] -= amount;
    money[item][to] += amount;
  }
}

/**
 * Brings everyone's spending as near as it goes to their entitlement's part of the total price. `overspent` marks a
 * set of agents who together must spend more than that; it marks nobody at an equilibrium.
 */
export function* spend(bids: Bids, shares?: Guess['shares']): Task<{ spending: Spending; overspent: boolean[] }> {
  const { agents, items, counts, entitlements } = bids.market;
  const totalEntitlement = sum(entitlements);
  const bidders = items.map((_, item) => bids.highestBidders(item));
  const highestBids = bidders.map(([first], item) => bids.bid(first, item));
  const prices = highestBids.map((bid) => bid * totalEntitlement);
  const money = bidders.map((among, item) => divide(prices[item] * counts[item], among, agents.length, shares?.[item]));
  const spending = { prices, bidders, money };
  const total = sum(highestBids.map((bid, item) => bid * counts[item]));
  const excess = entitlements.map((share, agent) => sum(money.map((column) => column[agent])) - share * total);
  const shared = agents.map((): number[] => []);
  for (const [item, among] of bidders.entries()) {
    if (among.length > 1) for (const agent of among) shared[agent].push(item);
  }
  yield 4 * bids.work;
  for (;;) {
    const { path, reached } = augmentingPath(spending, shared, excess);
    if (path.length === 0) return { spending, overspent: reached };
    const [source, sink] = [path[path.length - 1].from, path[0].to];
    const amount = path.map((step) => room(spending, step)).reduce(min, min(excess[source], -excess[sink]));
    transfer(spending, path, amount);
    excess[source] -= amount;
    excess[sink] += amount;
    yield agents.length;
  }
}

function divide(amount: bigint, among: readonly number[], agentCount: number, shares?: Float64Array): bigint[] {
  const guessed = among.map((agent) => BigInt(Math.round((shares?.[agent] ?? 0) * SHARE_STEPS)));
  const parts = sum(guessed) > 0n ? guessed : among.map(() => 1n);
  const whole = sum(parts);
  const column = new Array<bigint>(agentCount).fill(0n);
  for (const [index, agent] of among.entries()) column[agent] = (amount * parts[index]) / whole;
  column[among[parts.findIndex((part) => part > 0n)]] += amount - sum(among.map((agent) => column[agent]));
  return column;
}

const room = ({ prices, money }: Spending, { from, to, item }: Transfer): bigint =>
  abs(money[item][prices[item] > 0n ? from : to]);

/** From an agent who spends too much to one who spends too little, last step first; empty if there is none. */
function augmentingPath(
  spending: Spending,
  shared: readonly (readonly number[])[],
  excess: readonly bigint[],
): { path: Transfer[]; reached: boolean[] } {
  const reached = excess.map((amount) => amount > 0n);
  const queue = [...excess.keys()].filter((agent) => reached[agent]);
  const arrivals = new Map<number, Transfer>();
  const opened = new Set<number>();
  for (const from of queue) {
    for (const item of shared[from]) {
      if (opened.has(item) || (spending.prices[item] > 0n && spending.money[item][from] === 0n)) continue;
      opened.add(item);
      for (const to of spending.bidders[item]) {
        if (reached[to] || room(spending, { from, to, item }) === 0n) continue;
        reached[to] = true;
        arrivals.set(to, { from, to, item });
        queue.push(to);
        if (excess[to] === 0n) continue;
        const path: Transfer[] = [];
        for (let step = arrivals.get(to); step; step = arrivals.get(step.from)) path.push(step);
        return { path, reached };
      }
    }
  }
  return { path: [], reached };
}
