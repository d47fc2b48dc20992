import type { Task } from '../../linear/task.js';
import { min, sum } from '../../numbers/integers.js';
import { leastHoldings, slackOf } from '../../prices/slack.js';
import { transport } from '../../prices/transport.js';
import type { Instance } from '../../problem/instance.js';
import type { Problem } from '../../problem/problem.js';
import { copies, listed, named, thereAre } from './words.js';

/** Which bounds cannot be met together, or `null` if some allocation is admissible. */
export function* clashingBounds(problem: Problem): Task<string | null> {
  if (!problem.isRestricted) return null;
  const { instance } = problem;
  const promised = crossedCell(instance) ?? overPromisedItem(instance) ?? overfilledAgent(instance);
  if (promised || !problem.complete) return promised;
  const stuck = yield* transport(slackOf(leastHoldings(problem)));
  return stuck && noRoom(instance, yield* fewestItems(problem, stuck));
}

function crossedCell({ agents, items, atLeast, atMost }: Instance): string | null {
  for (const [agent, row] of atMost.entries()) {
    const item = row.findIndex((most, index) => most !== null && most < atLeast[agent][index]);
    if (item < 0) continue;
    return `${agents[agent]} must get at least ${atLeast[agent][item]} of ${items[item]}, but may get at most ${row[item]}.`;
  }
  return null;
}

/** The fewest entries that add up to more than the limit; none if all of them together do not. */
function exceeding(amounts: readonly bigint[], limit: bigint): number[] {
  if (sum(amounts) <= limit) return [];
  const chosen: number[] = [];
  let total = 0n;
  for (const index of [...amounts.keys()].sort((left, right) => Number(amounts[right] - amounts[left]))) {
    if (total > limit) break;
    total += amounts[index];
    chosen.push(index);
  }
  return chosen.sort((left, right) => left - right);
}

function overPromisedItem({ agents, items, counts, atLeast }: Instance): string | null {
  for (const [item, count] of counts.entries()) {
    const column = atLeast.map((row) => row[item]);
    const claims = exceeding(column, count).map((agent) => `${agents[agent]} must get at least ${column[agent]}`);
    if (claims.length > 0) return `Of ${items[item]} ${thereAre(count)}, but ${listed(claims)}.`;
  }
  return null;
}

function overfilledAgent({ agents, items, capacities, atLeast }: Instance): string | null {
  for (const [agent, capacity] of capacities.entries()) {
    if (capacity === null) continue;
    const claims = exceeding(atLeast[agent], capacity).map((item) => `${atLeast[agent][item]} of ${items[item]}`);
    if (claims.length === 0) continue;
    return `${agents[agent]} has a capacity of ${copies(capacity)}, but must get at least ${listed(claims)}.`;
  }
  return null;
}

/** A part of `items` that there is no room for either, and from which no single type can be left out. */
function* fewestItems(problem: Problem, items: readonly number[]): Task<number[]> {
  const { unsent, room, limits } = slackOf(leastHoldings(problem));
  const limitOf = (agent: number, item: number): bigint => limits[agent][item] ?? unsent[item];
  const fits = (amount: bigint, allowed: readonly bigint[]): boolean =>
    amount <= sum(allowed.map((most, agent) => min(most, room[agent] ?? most)));
  const alone = items.find(
    (item) =>
      !fits(
        unsent[item],
        [...room.keys()].map((agent) => limitOf(agent, item)),
      ),
  );
  if (alone !== undefined) return [alone];
  const kept = new Set(items);
  let amount = sum(items.map((item) => unsent[item]));
  let allowed = room.map((_, agent) => sum(items.map((item) => limitOf(agent, item))));
  for (let before = Infinity; kept.size < before; ) {
    before = kept.size;
    for (const item of kept) {
      const without = allowed.map((most, agent) => most - limitOf(agent, item));
      yield room.length >> 2;
      if (fits(amount - unsent[item], without)) continue;
      kept.delete(item);
      amount -= unsent[item];
      allowed = without;
    }
  }
  return [...kept];
}

function noRoom(instance: Instance, items: readonly number[]): string {
  const rooms = instance.agents.map((_, agent) => roomFor(instance, agent, items));
  const total = sum(items.map((item) => instance.counts[item]));
  const most = sum(rooms.map((room) => room.most));
  const what = `${named(instance.items, items)} (${copies(total)}) must be handed out`;
  return `${what}, but there is room for ${most === 0n ? 'none' : `only ${most}`}: ${listed(rooms.map(({ why }) => why))}.`;
}

/** The most that an agent can take of these types, which their capacity or their upper bounds must limit. */
function roomFor(instance: Instance, agent: number, items: readonly number[]): { most: bigint; why: string } {
  const name = instance.agents[agent];
  const capacity = instance.capacities[agent];
  const promised = instance.atLeast[agent];
  const elsewhere = sum(promised) - sum(items.map((item) => promised[item]));
  const bounds = items.map((item) => instance.atMost[agent][item]).filter((most) => most !== null);
  if (capacity === null || (bounds.length === items.length && sum(bounds) <= capacity - elsewhere)) {
    const most = sum(bounds);
    return { most, why: most === 0n ? `${name} may get none` : `${name} may get at most ${most}` };
  }
  const less = elsewhere > 0n ? ` (${elsewhere} of it taken by other things that they must get)` : '';
  return { most: capacity - elsewhere, why: `${name} has a capacity of ${capacity}${less}` };
}
