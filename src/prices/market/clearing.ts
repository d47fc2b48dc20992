// Turns any weights into an exact equilibrium, by an active-set descent on the function that smoothed.ts softens.
// Agents joined by tied bids form a group, whose weights move together until it spends its budget or meets a new
// tie. When all groups balance, a flow either clears the market or shows where a group must split, as in the
// algorithm of Devanur, Papadimitriou, Saberi and Vazirani. From a good guess this takes a step or two per group.
import type { Task } from '../../linear/task.js';
import { max, sum } from '../../numbers/integers.js';
import { compare } from '../../numbers/rational.js';
import { Bids } from './bids.js';
import type { Market } from './market.js';
import type { Guess } from './smoothed.js';
import { type Spending, spend } from './spending.js';

export interface Equilibrium {
  readonly weights: readonly bigint[];
  readonly spending: Spending;
}

/** Unless the total price is negative at these weights, every agent must want some good. */
export function* clearMarket(market: Market, weights: readonly bigint[], shares?: Guess['shares']): Task<Equilibrium> {
  const start = new Bids(market, weights);
  let bidders: Spending['bidders'] = market.items.map((_, item) => start.highestBidders(item));
  let owners = bidders.map(([first]) => first);
  const total = sum(owners.map((owner, item) => start.bid(owner, item) * market.counts[item]));
  const bids = new Bids(market, weights, max(1n, total / sum(market.entitlements)));
  for (;;) {
    yield* balance(bids, owners, groupsOf(market, bidders));
    const { spending, overspent } = yield* spend(bids, shares);
    if (!overspent.includes(true)) return { weights: bids.weights, spending };
    owners = spending.money.map((column) => column.findIndex((amount) => amount !== 0n));
    bidders = spending.bidders.map((among, item) => among.filter((one) => overspent[one] === overspent[owners[item]]));
  }
}

/** A label for each agent, shared by those whom a chain of common items links. */
function groupsOf(market: Market, bidders: Spending['bidders']): number[] {
  const groups = [...market.agents.keys()];
  for (const among of bidders) for (const agent of among) join(groups, among[0], agent);
  return groups;
}

function join(groups: number[], one: number, other: number): void {
  const [kept, dropped] = [groups[one], groups[other]];
  if (kept === dropped) return;
  for (let agent = 0; agent < groups.length; agent++) if (groups[agent] === dropped) groups[agent] = kept;
}

function* balance(bids: Bids, owners: readonly number[], groups: number[]): Task<void> {
  const { counts, values } = bids.market;
  const owned = groups.map(() => 0n);
  for (const [item, owner] of owners.entries()) owned[owner] += counts[item] * values[item][owner];
  for (let group = unbalanced(bids, owned, groups); group; group = unbalanced(bids, owned, groups)) {
    const { members, spent, budget } = group;
    const rises = spent < budget;
    const tie = bids.nextTie(rises ? members : members.map((member) => !member), owners);
    // With a budget to earn rather than to spend, the descent leads away from balance and only a tie stops it.
    const toBalance = budget > 0n && spent > 0n ? { num: budget, den: spent } : null;
    const toTie = tie && (rises ? tie.factor : { num: tie.factor.den, den: tie.factor.num });
    if (tie && toTie && (!toBalance || compare(toTie, toBalance) !== (rises ? 1 : -1))) {
      bids.scale(members, toTie);
      join(groups, tie.agent, owners[tie.item]);
    } else if (toBalance) bids.scale(members, toBalance);
    else throw new Error('A market has an agent who wants nothing in it');
    yield bids.work;
  }
}

/** Budgets are fixed while the total price is positive. Once it is not, they are everyone's part of it. */
function unbalanced(bids: Bids, owned: readonly bigint[], groups: readonly number[]) {
  const { entitlements } = bids.market;
  const spends = groups.map(() => 0n);
  const shares = groups.map(() => 0n);
  for (const [agent, group] of groups.entries()) {
    spends[group] += bids.weights[agent] * owned[agent];
    shares[group] += entitlements[agent];
  }
  const total = sum(spends);
  const [perShare, scale] = total > 0n ? [bids.unit, 1n] : [total, sum(entitlements)];
  for (const group of groups.keys()) {
    const [spent, budget] = [spends[group] * scale, shares[group] * perShare];
    if (spent !== budget) return { members: groups.map((label) => label === group), spent, budget };
  }
  return null;
}
