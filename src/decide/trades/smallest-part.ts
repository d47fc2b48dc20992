import { dot } from '../../numbers/integers.js';
import { type Allocation, cellOf } from '../../problem/allocation.js';
import { Holdings } from '../../problem/holdings.js';
import type { Problem } from '../../problem/problem.js';
import { type CellChange, rowUses } from '../../problem/terms/row-index.js';

const MOST_STARTS = 20;

/**
 * The changes of a few of the agents to whom a dominating rival gives other bundles: one who gains, and those
 * who must then make room. Nobody can follow a trade among hundreds, and its clause excludes little.
 */
export function smallestPart(problem: Problem, allocation: Allocation, rival: Allocation): CellChange[] {
  const { slacks } = new Holdings(problem, allocation);
  const movers = rival.flatMap((bundle, agent) => {
    const changes = bundle.flatMap((copies, item) =>
      copies === allocation[agent][item]
        ? []
        : [[cellOf(problem, agent, item), copies - allocation[agent][item]] as const],
    );
    const gains = dot(problem.values[agent], bundle) > dot(problem.values[agent], allocation[agent]);
    return changes.length > 0 ? [{ changes, gains, uses: rowUses(problem.terms, changes) }] : [];
  });
  let smallest = movers;
  for (const first of movers.filter(({ gains }) => gains).slice(0, MOST_STARTS)) {
    const part = new Set([first]);
    const used = new Map<number, bigint>();
    for (const { uses } of part) {
      for (const [row, use] of uses) used.set(row, (used.get(row) ?? 0n) + use);
      const [broken] = [...used].find(([row, use]) => use > slacks[row]) ?? [];
      const helper =
        broken === undefined
          ? undefined
          : movers.find((mover) => !part.has(mover) && (mover.uses.get(broken) ?? 0n) < 0n);
      if (helper) part.add(helper);
      if (part.size >= smallest.length) break;
    }
    if (part.size < smallest.length) smallest = [...part];
  }
  return smallest.flatMap(({ changes }) => changes);
}
