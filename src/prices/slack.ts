import { allocationAt, cellOf } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';
import type { Problem } from '../problem/problem.js';
import type { Network } from './transport.js';

/** Everyone has what they must get, and no more. */
export const leastHoldings = (problem: Problem): Holdings =>
  new Holdings(problem, allocationAt(problem, problem.terms.lower));

/** What the counts, capacities and cell bounds leave open, with item types as senders and agents as receivers. */
export function slackOf({ problem, allocation, slacks }: Holdings): Network {
  const { terms } = problem;
  const network = {
    unsent: problem.counts.map(() => 0n),
    room: allocation.map((): bigint | null => null),
    flow: allocation.map((bundle, agent) =>
      bundle.map((held, item) => held - terms.lower[cellOf(problem, agent, item)]),
    ),
    limits: allocation.map((bundle, agent) =>
      bundle.map((_, item) => {
        const cell = cellOf(problem, agent, item);
        const most = terms.most[cell];
        return most === null ? null : most - terms.lower[cell];
      }),
    ),
  };
  terms.rows.forEach(({ origin }, row) => {
    if (origin.rule === 'count' && terms.handsOut[origin.item]) network.unsent[origin.item] = slacks[row];
    if (origin.rule === 'capacity') network.room[origin.agent] = slacks[row];
  });
  return network;
}
