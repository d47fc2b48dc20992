// Where everyone has one room, any other assignment is a swap of bundles. Adding up the envy along it shows that an
// envy-free assignment is worth as much in total, but for the units that are let pass. The key is −1, each agent's room
// in that other assignment, and any price for each room: prices cancel, and the right ones leave no positive coefficient.
import type { Clause } from '../../../linear/model.js';
import { atLeast, formOf, type Term } from '../../../linear/rows.js';
import { sum } from '../../../numbers/integers.js';
import { cellOf } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { isIndex } from '../../keys.js';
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
  const [rooms, prices] = [key.slice(1, 1 + agentCount), key.slice(1 + agentCount)];
  if (
    !money ||
    !isOneEach(problem) ||
    prices.length !== money.item ||
    !rooms.every((room) => isIndex(room, money.item))
  )
    return null;
  if (instance.counts.some((count, item) => BigInt(rooms.filter((room) => room === BigInt(item)).length) !== count))
    return null;
  const gains = rooms
    .map(Number)
    .flatMap((room, agent) =>
      prices.map(
        (price, item): Term => [
          cellOf(problem, agent, item),
          values[agent][item] - price - (values[agent][room] - prices[room]),
        ],
      ),
    );
  return [atLeast(formOf(gains), -BigInt(agentCount) * money.unitValue)];
}
