import { sum } from '../numbers/integers.js';
import { leftOver } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Network } from './transport.js';

/**
 * What the bounds leave open once everyone has what they must get, with item types as senders and agents as
 * receivers. A negative entry shows bounds that clash.
 */
export function slackOf(problem: Problem): Network {
  const { atLeast, atMost, capacities } = problem.instance;
  return {
    unsent: problem.counts.map((_, item) => leftOver(problem, atLeast, item)),
    room: capacities.map((capacity, agent) => (capacity === null ? null : capacity - sum(atLeast[agent]))),
    flow: atLeast.map((row) => row.map(() => 0n)),
    limits: atMost.map((row, agent) => row.map((most, item) => (most === null ? null : most - atLeast[agent][item]))),
  };
}

export const isOverdrawn = ({ unsent, room, limits }: Network): boolean =>
  [unsent, room, ...limits].some((amounts) => amounts.some((amount) => amount !== null && amount < 0n));
