// Rows that count copies form a flow if they fall into two families, in each of which any two rows are nested or
// apart. Copies then run from the root through ever smaller groups of the types' side, along a cell, and back
// through ever larger groups of the agents' side.
import type { Task } from '../../linear/task.js';
import { abs, ceilDiv, floorDiv } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';
import { openTerms } from '../open-terms.js';

/** All that a flow reads of a problem. */
export type FlowProblem = Pick<Problem, 'terms' | 'values' | 'counts' | 'agentCount' | 'itemCount'>;

export const [TYPES, AGENTS] = [0, 1];

/** Cells whose sum is bounded. Amounts count from the cells' lower bounds, and a row of −1 is no more than the box. */
export interface Group {
  readonly side: number;
  readonly parent: number;
  readonly size: number;
  /** Whose cells they all are, or −1. */
  readonly agent: number;
  least: bigint;
  most: bigint;
  leastRow: number;
  mostRow: number;
}

export interface Nesting {
  /** The open ones. */
  readonly cells: readonly number[];
  /** The first is the root of both sides. */
  readonly groups: readonly Group[];
  /** By side and cell: its smallest group. */
  readonly homes: readonly Int32Array[];
  /** The rows that have no place in the flow. */
  readonly omitted: readonly number[];
}

/** The types' side is kept for rows that cannot cross a count. */
function sidesFor({ terms, agentCount, itemCount }: FlowProblem, row: number): number[] {
  const { variables } = terms.rows[row];
  const itemOf = (cell: number): number => cell % itemCount;
  const isOneType = variables.every((cell) => itemOf(cell) === itemOf(variables[0]));
  const isEveryones = (): boolean =>
    variables.length % agentCount === 0 && variables.length === new Set(variables.map(itemOf)).size * agentCount;
  return isOneType || isEveryones() ? [TYPES, AGENTS] : [AGENTS];
}

export function* nest(problem: FlowProblem): Task<Nesting> {
  const { cells: open, rows } = yield* openTerms(problem);
  const bounds = rows.toSorted((left, right) => right.cells.length - left.cells.length);
  const unbound = { least: 0n, leastRow: -1, mostRow: -1 };
  const groups: Group[] = [{ side: TYPES, parent: 0, size: -1, agent: -1, most: 0n, ...unbound }];
  const homes = [new Int32Array(problem.terms.lower.length), new Int32Array(problem.terms.lower.length)];
  const omitted: number[] = [];
  for (const { row, cells, sizes, span, limit } of bounds) {
    const [size = 1n] = sizes;
    const fits = (side: number): boolean => cells.every((cell) => homes[side][cell] === homes[side][cells[0]]);
    const side = sidesFor(problem, row).find(fits);
    yield cells.length >> 4;
    if (side === undefined || sizes.some((other) => other !== size)) {
      omitted.push(row);
      continue;
    }
    let home = homes[side][cells[0]] ?? 0;
    if (groups[home].size !== cells.length) {
      const [agent, last] = [cells[0], cells[cells.length - 1]].map((cell) => Math.floor(cell / problem.itemCount));
      groups.push({
        side,
        parent: home,
        size: cells.length,
        agent: agent === last ? agent : -1,
        most: span,
        ...unbound,
      });
      home = groups.length - 1;
      for (const cell of cells) homes[side][cell] = home;
    }
    const group = groups[home];
    const copies = size > 0n ? floorDiv(limit, size) : ceilDiv(-limit, abs(size));
    if (size > 0n && copies < group.most) [group.most, group.mostRow] = [copies, row];
    if (size < 0n && copies > group.least) [group.least, group.leastRow] = [copies, row];
  }
  return { cells: open, groups, homes, omitted };
}
