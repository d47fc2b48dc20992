// Where everyone has one room, any other assignment is a swap of bundles. Adding up the envy along it shows that an
// envy-free assignment is worth as much in total, but for the units that are let pass. The key is −1, each agent's room
// in that other assignment, and any price for each room: prices cancel, and the right ones leave no positive coefficient.
import type { Clause } from '../../../linear/model.js';
import { atLeast, formOf, type Term } from '../../../linear/rows.js';
import { sum } from '../../../numbers/integers.js';
import { cellOf } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { hasEqualEntitlements } from '../../requirements.js';
import type { Key } from '../definition.js';

/** Whether there is money, shares are equal, and every admissible allocation gives everyone exactly one copy. */
export function isOneEach(problem: Problem): boolean {
  const { money, terms, instance, agentCount } = problem;
  const { counts } = instance;
  return (
    money !== null &&
    hasEqualEntitlements(problem) &&
    sum(counts) === BigInt(agentCount) &&
    counts.every((_, item) => terms.handsOut[item]) &&
    terms.loads.every((loads) =>
      loads.some(({ items, sizes, most }) => items.length === counts.length && sizes.every((size) => 2n * size > most)),
    )
  );
}

export function roomsClause(problem: Problem, key: Key): Clause | null {
  const { agentCount, values, money, instance } = problem;
  const [rooms, prices] = [key.slice(1, 1 + agentCount).map(Number), key.slice(1 + agentCount)];
  if (!isOneEach(problem) || prices.length !== instance.items.length) return null;
  const takers = (item: number): bigint => BigInt(rooms.filter((room) => room === item).length);
  if (instance.counts.some((count, item) => takers(item) !== count)) return null;
  const gains = rooms.flatMap((room, agent) => {
    const surplus = (item: number): bigint => values[agent][item] - prices[item];
    return prices.map((_, item): Term => [cellOf(problem, agent, item), surplus(item) - surplus(room)]);
  });
  return [atLeast(formOf(gains), -BigInt(agentCount) * (money?.unitValue ?? 0n))];
}
