import type { Task } from '../../linear/task.js';
import { gcdOf, sum } from '../../numbers/integers.js';
import type { Bids } from './bids.js';

/**
 * Agents whose bids are highest on the very same types. Each values the others' bundles at their price, so they are
 * free of envy only if they spend exactly alike. Whole lots see to that: a lot has `parts[k]` copies for `members[k]`.
 */
export interface Peers {
  readonly members: readonly number[];
  readonly parts: readonly bigint[];
  readonly lot: bigint;
  readonly items: readonly number[];
}

/** The peers of every agent, those with the fewest types first. */
export function peersOf(bids: Bids): Peers[] {
  const { agents, items, entitlements } = bids.market;
  const bestBuys = agents.map((): number[] => []);
  for (const item of items.keys()) for (const agent of bids.highestBidders(item)) bestBuys[agent].push(item);
  const alike = new Map<string, number[]>();
  for (const [agent, buys] of bestBuys.entries()) {
    if (!alike.get(`${buys}`)?.push(agent)) alike.set(`${buys}`, [agent]);
  }
  const all = [...alike.values()].map((members): Peers => {
    const divisor = gcdOf(members.map((member) => entitlements[member]));
    const parts = members.map((member) => entitlements[member] / divisor);
    return { members, parts, lot: sum(parts), items: bestBuys[members[0]] };
  });
  return all.sort(
    (left, right) => left.items.length - right.items.length || right.members.length - left.members.length,
  );
}

/**
 * Peers who are alone on their types have nobody to take what does not divide among them. Their weights are moved
 * until an outsider draws level. Returns the new ties.
 */
export function* tieLonePeers(bids: Bids): Task<{ agent: number; item: number }[]> {
  const { agents, items, counts, signs } = bids.market;
  const ties = [];
  for (let attempt = 0; attempt < agents.length; attempt++) {
    const bidders = items.map((_, item) => bids.highestBidders(item));
    const lone = peersOf(bids).find(
      ({ members, lot, items: own }) =>
        own.every((item) => bidders[item].length === members.length) && own.some((item) => counts[item] % lot !== 0n),
    );
    yield 3 * bids.work;
    if (!lone) break;
    const rising = agents.map((_, agent) => lone.members.includes(agent) !== signs[lone.items[0]] > 0);
    const tie = bids.nextTie(
      rising,
      bidders.map(([first]) => first),
    );
    if (!tie) break;
    bids.scale(rising, tie.factor);
    ties.push(tie);
  }
  return ties;
}
