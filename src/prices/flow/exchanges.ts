// The difference between two allocations is a circulation in the network. Each of its cycles is an exchange that can be
// made on its own.

import { min } from '../../numbers/integers.js';
import type { CellChange } from '../../problem/terms/row-index.js';
import { AGENTS, type Nesting, TYPES } from './nesting.js';

interface Arc {
  readonly to: number;
  /** −1 for a group's arc. */
  readonly cell: number;
  readonly sign: bigint;
  left: bigint;
}

function circulation({ cells, groups, homes }: Nesting, from: readonly bigint[], to: readonly bigint[]): Arc[][] {
  const arcs = groups.map((): Arc[] => []);
  const add = (tail: number, head: number, cell: number, amount: bigint): void => {
    if (amount > 0n) arcs[tail].push({ to: head, cell, sign: 1n, left: amount });
    if (amount < 0n) arcs[head].push({ to: tail, cell, sign: -1n, left: -amount });
  };
  const totals = groups.map(() => 0n);
  for (const cell of cells) {
    if (from[cell] === to[cell]) continue;
    const amount = to[cell] - from[cell];
    add(homes[TYPES][cell], homes[AGENTS][cell], cell, amount);
    for (const side of homes) totals[side[cell]] += amount;
  }
  // Groups come after their parents.
  for (let node = groups.length - 1; node > 0; node--) {
    const { side, parent } = groups[node];
    totals[parent] += totals[node];
    if (side === TYPES) add(parent, node, -1, totals[node]);
    else add(node, parent, -1, totals[node]);
  }
  return arcs;
}

/** Each moves one copy along each of its cells, and leads from the first allocation, given by cell, towards the second. */
export function* exchangesBetween(
  nesting: Nesting,
  from: readonly bigint[],
  to: readonly bigint[],
): Generator<CellChange[]> {
  const arcs = circulation(nesting, from, to);
  const nextArc = (node: number): Arc | undefined => {
    while (arcs[node].at(-1)?.left === 0n) arcs[node].pop();
    return arcs[node].at(-1);
  };
  for (const start of arcs.keys()) {
    const path: Arc[] = [];
    const nodes = [start];
    for (let arc = nextArc(start); arc; arc = nextArc(nodes[nodes.length - 1])) {
      path.push(arc);
      const visited = nodes.indexOf(arc.to);
      if (visited < 0) {
        nodes.push(arc.to);
        continue;
      }
      const cycle = path.splice(visited);
      nodes.length = visited + 1;
      const amount = cycle.map(({ left }) => left).reduce(min);
      for (const taken of cycle) taken.left -= amount;
      yield cycle.flatMap(({ cell, sign }) => (cell < 0 ? [] : [[cell, sign] as const]));
    }
  }
}
