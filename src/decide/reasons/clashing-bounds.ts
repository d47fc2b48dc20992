import type { Task } from '../../linear/task.js';
import { min, sum } from '../../numbers/integers.js';
import { leastHoldings, slackOf } from '../../prices/slack.js';
import { transport } from '../../prices/transport.js';
import type { Instance } from '../../problem/instance.js';
import type { Problem } from '../../problem/problem.js';
import { copies, LONGEST_LIST, listed, named, thereAre } from './words.js';

/** The terms that count copies, by agent and item, with the names to tell them by. */
interface Bounds extends Pick<Instance, 'agents' | 'items' | 'counts'> {
  readonly least: readonly (readonly bigint[])[];
  readonly most: readonly (readonly (bigint | null)[])[];
  readonly room: readonly (bigint | null)[];
}

function boundsOf({ instance: { agents, items, counts }, terms, itemCount }: Problem): Bounds {
  const byAgent = <Entry>(cells: readonly Entry[]): Entry[][] =>
    agents.map((_, agent) => cells.slice(agent * itemCount, agent * itemCount + items.length));
  const room = agents.map((): bigint | null => null);
  for (const { origin, limit } of terms.rows) if (origin.rule === 'capacity') room[origin.agent] = limit;
  return { agents, items, counts, least: byAgent(terms.lower), most: byAgent(terms.most), room };
}

/** Which bounds cannot be met together, or `null` if some allocation is admissible. */
export function* clashingBounds(problem: Problem): Task<string | null> {
  if (!problem.isRestricted) return null;
  const bounds = boundsOf(problem);
  const promised = crossedCell(bounds) ?? overPromisedItem(bounds) ?? overfilledAgent(bounds);
  if (promised || !problem.complete) return promised;
  const stuck = yield* transport(slackOf(leastHoldings(problem)));
  if (!stuck) return null;
  const few = yield* fewestItems(problem, stuck);
  const all = [...bounds.items.keys()].filter((item) => problem.terms.handsOut[item]);
  // A part that is too long to name would only make the shortage look smaller than it is.
  return noRoom(bounds, few.length > LONGEST_LIST && exceedsCapacities(bounds, all) ? all : few);
}

function exceedsCapacities({ room, counts }: Bounds, items: readonly number[]): boolean {
  const capacities = room.filter((capacity) => capacity !== null);
  return capacities.length === room.length && sum(items.map((item) => counts[item])) > sum(capacities);
}

function crossedCell({ agents, items, least, most }: Bounds): string | null {
  for (const [agent, row] of most.entries()) {
    const item = row.findIndex((bound, index) => bound !== null && bound < least[agent][index]);
    if (item < 0) continue;
    return `${agents[agent]} must get at least ${least[agent][item]} of ${items[item]}, but may get at most ${row[item]}.`;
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

function overPromisedItem({ agents, items, counts, least }: Bounds): string | null {
  for (const [item, count] of counts.entries()) {
    const column = least.map((row) => row[item]);
    const claims = exceeding(column, count).map((agent) => `${agents[agent]} must get at least ${column[agent]}`);
    if (claims.length > 0) return `Of ${items[item]} ${thereAre(count)}, but ${listed(claims)}.`;
  }
  return null;
}

function overfilledAgent({ agents, items, room, least }: Bounds): string | null {
  for (const [agent, capacity] of room.entries()) {
    if (capacity === null) continue;
    const claims = exceeding(least[agent], capacity).map((item) => `${least[agent][item]} of ${items[item]}`);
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

function noRoom(bounds: Bounds, items: readonly number[]): string {
  const rooms = bounds.agents.map((_, agent) => roomFor(bounds, agent, items));
  const total = sum(items.map((item) => bounds.counts[item]));
  const most = sum(rooms.map((room) => room.most));
  const what = `${named(bounds.items, items)} (${copies(total)}) must be handed out`;
  return `${what}, but there is room for ${most === 0n ? 'none' : `only ${most}`}: ${listed(rooms.map(({ why }) => why))}.`;
}

/** The most that an agent can take of these types, which their capacity or their upper bounds must limit. */
function roomFor(bounds: Bounds, agent: number, items: readonly number[]): { most: bigint; why: string } {
  const name = bounds.agents[agent];
  const capacity = bounds.room[agent];
  const promised = bounds.least[agent];
  const elsewhere = sum(promised) - sum(items.map((item) => promised[item]));
  const caps = items.map((item) => bounds.most[agent][item]).filter((most) => most !== null);
  if (capacity === null || (caps.length === items.length && sum(caps) <= capacity - elsewhere)) {
    const most = sum(caps);
    return { most, why: most === 0n ? `${name} may get none` : `${name} may get at most ${most}` };
  }
  const less = elsewhere > 0n ? ` (${elsewhere} of it taken by other things that they must get)` : '';
  return { most: capacity - elsewhere, why: `${name} has a capacity of ${capacity}${less}` };
}
