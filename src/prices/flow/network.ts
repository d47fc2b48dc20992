import type { Task } from '../../linear/task.js';
import { sum } from '../../numbers/integers.js';
import { AGENTS, type FlowProblem, type Nesting, TYPES } from './nesting.js';
import type { Network } from './network-simplex.js';

/**
 * For the copies that an agent holds up to an even part, the next one, and the rest. A vertex of the flow would
 * otherwise leave all spare capacity with a few of the agents who tie, and no weights could spread it.
 */
export const EVEN_LOAD_GAINS = [2, 1, 0];

/** The nodes are the groups and then the agents. The arcs are the open cells, the groups, and three for each agent. */
export function* networkOf(problem: FlowProblem, { cells, groups, homes }: Nesting): Task<Network> {
  const { terms, counts, agentCount, itemCount } = problem;
  const outlet = (group: number, agent: number): number => (group === 0 && agent >= 0 ? groups.length + agent : group);
  const tails = cells.map((cell) => homes[TYPES][cell]);
  const heads = cells.map((cell) => outlet(homes[AGENTS][cell], Math.floor(cell / itemCount)));
  yield cells.length >> 5;
  const capacities = cells.map((cell) =>
    terms.lower[cell] ? terms.upper[cell] - terms.lower[cell] : terms.upper[cell],
  );
  const supplies = new Array<bigint>(groups.length + agentCount).fill(0n);
  const exits = new Array<number | undefined>(supplies.length);
  const addArc = (tail: number, head: number, capacity: bigint): number => {
    tails.push(tail);
    heads.push(head);
    return capacities.push(capacity) - 1;
  };
  groups.forEach(({ side, parent, agent, least, most }, node) => {
    const [tail, head] = side === TYPES ? [parent, node] : [node, outlet(parent, agent)];
    const arc = addArc(tail, head, most - least);
    if (side === AGENTS) exits[node] = arc;
    supplies[tail] -= least;
    supplies[head] += least;
  });
  const stock = sum(counts);
  for (let node = groups.length; node < supplies.length; node++) {
    exits[node] = addArc(node, 0, stock / BigInt(agentCount));
    addArc(node, 0, 1n);
    addArc(node, 0, stock);
  }
  yield capacities.length >> 5;
  return { tails, heads, capacities, supplies, exits };
}
