// Bounds can spoil the EF1 of picking in turns, and the market takes no notice of them. This mends what it can: whoever
// envies another by more than a copy takes or swaps one, at the least cost to the other, and now and then at random.
import type { Task } from '../linear/task.js';
import { abs, compareIntegers, max, ratioOf, sum } from '../numbers/integers.js';
import { randomInteger, seededRandom } from '../numbers/random.js';
import { type Allocation, itemsIn } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { beyondOneCopy } from '../propose/ef1-repair/is-ef1.js';

const SWEEPS = 60;
const CHANCE = 0.2;
/** How many types of each bundle are looked at. */
const SHORTLIST = 20;

/** The type of which the envious agent takes a copy, and that of which they give one. */
interface Exchange {
  readonly taken: number | null;
  readonly given: number | null;
}

/** An EF1 allocation with the same copies, admissible if `start` is, or `null` if it comes upon none. */
export function* exchangeToEf1(problem: Problem, start: Allocation): Task<bigint[][] | null> {
  const allocation = start.map((bundle) => [...bundle]);
  const held = allocation.map(itemsIn);
  const work = held.reduce((cells, items) => cells + items.length, problem.itemCount) >> 3;
  const random = seededRandom(1);
  const anyOf = <Entry>(list: readonly Entry[]): Entry => list[randomInteger(random, 0, list.length - 1)];
  const dearest = problem.values.map((row) => row.map(abs).reduce(max, 1n));
  const gainOf = (agent: number, { taken, given }: Exchange): number => {
    const valueTo = (item: number | null): bigint => (item === null ? 0n : problem.values[agent][item]);
    return ratioOf(valueTo(taken) - valueTo(given), dearest[agent]);
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    let isCalm = true;
    for (const agent of allocation.keys()) {
      const envied = beyondOneCopy(problem, allocation, held, agent);
      yield work;
      if (envied.length === 0) continue;
      isCalm = false;
      const other = anyOf(envied);
      const open = exchangesBetween(problem, allocation, held, [agent, other]).filter((one) => gainOf(agent, one) > 0);
      yield open.length + held[agent].length + held[other].length;
      if (open.length === 0) continue;
      const merits = open.map((exchange) => gainOf(agent, exchange) - gainOf(other, exchange));
      const best = merits.indexOf(merits.reduce((most, merit) => Math.max(most, merit)));
      const { taken, given } = random() < CHANCE ? anyOf(open) : open[best];
      hand(allocation, taken, other, agent);
      hand(allocation, given, agent, other);
      [held[agent], held[other]] = [itemsIn(allocation[agent]), itemsIn(allocation[other])];
    }
    if (isCalm) return allocation;
  }
  return null;
}

/** Those that keep the bounds, among the other's copies that the agent likes most and their own that they like least. */
function exchangesBetween(
  { instance, values }: Problem,
  allocation: Allocation,
  held: number[][],
  pair: number[],
): Exchange[] {
  const [agent, other] = pair;
  const movable = (from: number, to: number): number[] =>
    held[from].filter(
      (item) =>
        allocation[from][item] > instance.atLeast[from][item] && allocation[to][item] !== instance.atMost[to][item],
    );
  const hasRoom = (taker: number): boolean => sum(allocation[taker]) !== instance.capacities[taker];
  const byValue = (left: number, right: number): number => compareIntegers(values[agent][left], values[agent][right]);
  const takable = movable(other, agent).sort(byValue).slice(-SHORTLIST);
  const givable = movable(agent, other).sort(byValue).slice(0, SHORTLIST);
  return [
    ...(hasRoom(agent) ? takable.map((taken) => ({ taken, given: null })) : []),
    ...(hasRoom(other) ? givable.map((given) => ({ taken: null, given })) : []),
    ...takable.flatMap((taken) => givable.map((given) => ({ taken, given }))),
  ];
}

function hand(allocation: bigint[][], item: number | null, from: number, to: number): void {
  if (item === null) return;
  allocation[from][item]--;
  allocation[to][item]++;
}
