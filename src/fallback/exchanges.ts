// Bounds can spoil the EF1 of picking in turns, and the market takes no notice of them. This mends what it can: whoever
// envies another by more than a copy takes or swaps one, at the least cost to the other, and now and then at random.

import type { Task } from '../linear/task.js';
import { Views } from '../notions/fairness/envy.js';
import type { Pair } from '../notions/requirements.js';
import { abs, compareIntegers, max, ratioOf } from '../numbers/integers.js';
import { randomInteger, seededRandom } from '../numbers/random.js';
import { type Allocation, cellOf, type Trade } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';
import type { Problem } from '../problem/problem.js';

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
  const holdings = new Holdings(problem, start);
  const { allocation } = holdings;
  const views = new Views(problem, allocation);
  const { work } = views;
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
      const envied = views.envied(agent, 'ef1');
      yield work;
      if (envied.length === 0) continue;
      isCalm = false;
      const other = anyOf(envied);
      const offered = exchangesBetween(holdings, views, [agent, other]).filter((one) => gainOf(agent, one) > 0);
      const open = offered.filter((exchange) => holdings.room(tradeOf(agent, other, exchange)) > 0n);
      yield 2 * offered.length + views.itemsOf(agent).length + views.itemsOf(other).length;
      if (open.length === 0) continue;
      const merits = open.map((exchange) => gainOf(agent, exchange) - gainOf(other, exchange));
      const best = merits.indexOf(merits.reduce((most, merit) => Math.max(most, merit)));
      holdings.make(tradeOf(agent, other, random() < CHANCE ? anyOf(open) : open[best]));
      views.refresh(agent);
      views.refresh(other);
    }
    if (isCalm) return allocation;
  }
  return null;
}

/** Among the other's copies that the agent likes most, and their own that they like least. */
function exchangesBetween({ problem, allocation }: Holdings, views: Views, [agent, other]: Pair): Exchange[] {
  const { terms, values } = problem;
  const movable = (from: number, to: number): number[] =>
    views
      .itemsOf(from)
      .filter(
        (item) =>
          allocation[from][item] > terms.lower[cellOf(problem, from, item)] &&
          allocation[to][item] < terms.upper[cellOf(problem, to, item)],
      );
  const byValue = (left: number, right: number): number => compareIntegers(values[agent][left], values[agent][right]);
  const takable = movable(other, agent).sort(byValue).slice(-SHORTLIST);
  const givable = movable(agent, other).sort(byValue).slice(0, SHORTLIST);
  return [
    ...takable.map((taken) => ({ taken, given: null })),
    ...givable.map((given) => ({ taken: null, given })),
    ...takable.flatMap((taken) => givable.map((given) => ({ taken, given }))),
  ];
}

const tradeOf = (agent: number, other: number, { taken, given }: Exchange): Trade => [
  ...(taken === null ? [] : [{ from: other, to: agent, item: taken, copies: 1n }]),
  ...(given === null ? [] : [{ from: agent, to: other, item: given, copies: 1n }]),
];
