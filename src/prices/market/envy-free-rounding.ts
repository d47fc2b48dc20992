// In an equilibrium, an agent is exactly indifferent to any bundle made only of types on which their own bid is
// highest, so the least rounding can bring envy. Towards every other bundle they have a margin that grows with the
// counts. This spends a little of those margins: peers get equal bundles, and whoever still envies is handed whole
// lots along highest bids, which keeps the proof of efficiency.
import type { Task } from '../../linear/task.js';
import type { Bids } from './bids.js';
import { Ledger } from './ledger.js';
import { peersOf, tieLonePeers } from './peers.js';

const SWEEPS = 12;

/** Copies are indexed `[item][agent]`. Returns them without envy, or `null` if it cannot. May change the bids. */
export function* roundWithoutEnvy(bids: Bids, rounded: readonly (readonly bigint[])[]): Task<bigint[][] | null> {
  if (bids.market.counts.every((count) => count === 1n)) return null;
  const ledger = new Ledger(bids, rounded);
  yield bids.work;
  if (!ledger.hasEnvy()) return ledger.copies;
  const ties = yield* tieLonePeers(bids);
  const everyone = peersOf(bids);
  for (const { agent, item } of ties) ledger.giveStake(agent, item);
  if (!everyone.every((peers, index) => ledger.level(peers, everyone.slice(index + 1)))) return null;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    let moved = false;
    for (const envious of everyone) {
      for (const envied of everyone) moved = (envious !== envied && ledger.appease(envious, envied)) || moved;
      yield everyone.length >> 2;
    }
    if (!moved) return ledger.hasEnvy() ? null : ledger.copies;
  }
  return null;
}
