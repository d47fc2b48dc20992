// Rows that count copies form a flow if they fall into two families, in each of which any two rows are nested or
// apart. Copies then run from the root through ever smaller groups of the types' side, along a cell, and back
// through ever larger groups of the agents' side.
import type { Task } from '../../linear/task.js';
import { abs, ceilDiv, floorDiv } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';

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
  /** The cells in which it can pay, or be necessary, to hold more than the least. */
  readonly cells: readonly number[];
  /** The first is the root of both sides. */
  readonly groups: readonly Group[];
  /** By side and cell: its smallest group. */
  readonly homes: readonly Int32Array[];
  /** The rows that have no place in the flow. */
  readonly omitted: readonly number[];
}

/** A row that the box does not imply, over the open cells, as a bound on their sum if its sizes are equal. */
interface Bound {
  readonly row: number;
  readonly cells: readonly number[];
  readonly span: bigint;
  readonly size: bigint | null;
  readonly limit: bigint;
}

function* openCells({ terms, values, itemCount }: FlowProblem): Task<Uint8Array> {
  const isOpen = new Uint8Array(terms.lower.length);
  for (const { variables, coefficients } of terms.rows) {
    for (let term = 0; term < variables.length; term++) if (coefficients[term] < 0n) isOpen[variables[term]] = 1;
    yield variables.length >> 6;
  }
  for (const [agent, own] of values.entries()) {
    for (let item = 0, cell = agent * itemCount; item < itemCount; item++, cell++) {
      if (own[item] > 0n) isOpen[cell] = 1;
      if (terms.lower[cell] >= terms.upper[cell]) isOpen[cell] = 0;
    }
    yield itemCount >> 5;
  }
  return isOpen;
}

function boundOf({ terms }: FlowProblem, isOpen: Uint8Array, row: number): Bound | null {
  const { variables, coefficients } = terms.rows[row];
  const cells: number[] = [];
  let { limit } = terms.rows[row];
  let [span, highest] = [0n, 0n];
  for (let term = 0; term < variables.length; term++) {
    const cell = variables[term];
    const least = terms.lower[cell];
    if (least !== 0n) limit -= coefficients[term] * least;
    if (!isOpen[cell]) continue;
    const range = least === 0n ? terms.upper[cell] : terms.upper[cell] - least;
    cells.push(cell);
    if (coefficients[term] > 0n) highest += coefficients[term] * range;
    span += range;
  }
  if (highest <= limit) return null;
  const [size = 1n] = coefficients;
  return { row, cells, span, size: coefficients.every((other) => other === size) ? size : null, limit };
}

/** The types' side is kept for rows that cannot cross a count. */
function sidesFor({ terms, agentCount, itemCount }: FlowProblem, row: number): number[] {
  const { variables } = terms.rows[row];
  const items = new Set(variables.map((cell) => cell % itemCount));
  return items.size === 1 || variables.length === items.size * agentCount ? [TYPES, AGENTS] : [AGENTS];
}

export function* nest(problem: FlowProblem): Task<Nesting> {
  const isOpen = yield* openCells(problem);
  const bounds: Bound[] = [];
  for (const [row, { variables }] of problem.terms.rows.entries()) {
    const bound = boundOf(problem, isOpen, row);
    if (bound) bounds.push(bound);
    yield variables.length >> 4;
  }
  bounds.sort((left, right) => right.cells.length - left.cells.length);
  const unbound = { least: 0n, leastRow: -1, mostRow: -1 };
  const groups: Group[] = [{ side: TYPES, parent: 0, size: -1, agent: -1, most: 0n, ...unbound }];
  const homes = [new Int32Array(isOpen.length), new Int32Array(isOpen.length)];
  const omitted: number[] = [];
  for (const { row, cells, span, size, limit } of bounds) {
    const fits = (side: number): boolean => cells.every((cell) => homes[side][cell] === homes[side][cells[0]]);
    const side = sidesFor(problem, row).find(fits);
    yield cells.length >> 4;
    if (size === null || side === undefined) {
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
  const cells: number[] = [];
  for (let cell = 0; cell < isOpen.length; cell++) if (isOpen[cell]) cells.push(cell);
  return { cells, groups, homes, omitted };
}
