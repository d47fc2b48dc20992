import { evaluate } from '../../../linear/rows.js';
import type { Task } from '../../../linear/task.js';
import { inLowestTerms } from '../../../notions/weights.js';
import { abs, dot, max, ratioOf, sum } from '../../../numbers/integers.js';
import type { Problem } from '../../../problem/problem.js';

/** A cell that can vary. It is measured in parts of its range, from its lower bound. */
export interface OpenCell {
  readonly cell: number;
  readonly agent: number;
  /** Of the whole range, where an average agent's part of everything is worth 1. */
  readonly value: number;
  /** Whether its upper bound is a term of its own, and not one that the rows imply. */
  readonly isCapped: boolean;
  /** Its entries: the rows, by their place in `ScaledTerms`, and the coefficients, scaled and whole. */
  readonly rows: number[];
  readonly sizes: number[];
  readonly wholeSizes: bigint[];
}

/** A row over the open cells, whose largest coefficient is 1. */
export interface ScaledRow {
  /** Among the terms' rows. */
  readonly position: number;
  /** What was divided out. */
  readonly unit: bigint;
  readonly limit: number;
  readonly isEquation: boolean;
  /** The only agent whom it binds, or −1. Only rows that agents share have a price. */
  readonly owner: number;
  /** For a shared row, by agent: how much of it their lower bounds take. */
  readonly committed: Map<number, number>;
}

/** The admissible allocations in floating point, with every number near 1 whatever the counts and values. */
export interface ScaledTerms {
  /** By agent, 1 on average. */
  readonly budgets: readonly number[];
  /** By agent: what the values were divided by. */
  readonly totals: readonly bigint[];
  readonly cells: readonly OpenCell[];
  readonly rows: readonly ScaledRow[];
}

export function* scaleTerms(problem: Problem): Task<ScaledTerms> {
  const { terms, values, counts, entitlements, agentCount, itemCount } = problem;
  const rangeOf = (cell: number): bigint => terms.upper[cell] - terms.lower[cell];
  const open = new Map<number, OpenCell>();
  const totals: bigint[] = [];
  for (const [agent, row] of values.entries()) {
    totals.push(max(1n, dot(row.map(abs), counts)));
    for (let item = 0, cell = agent * itemCount; item < itemCount; item++, cell++) {
      if (rangeOf(cell) <= 0n) continue;
      const value = agentCount * ratioOf(row[item] * rangeOf(cell), totals[agent]);
      const isCapped = terms.most[cell] === terms.upper[cell] && terms.upper[cell] < counts[item];
      open.set(cell, { cell, agent, value, isCapped, rows: [], sizes: [], wholeSizes: [] });
    }
    yield itemCount / 2;
  }
  const rows: ScaledRow[] = [];
  for (const [position, stated] of terms.rows.entries()) {
    const [{ origin }, row] = [stated, inLowestTerms(stated)];
    const { variables, coefficients } = row;
    const spans = variables.map((cell, term) => coefficients[term] * rangeOf(cell));
    const unit = spans.map(abs).reduce(max, 0n);
    yield variables.length / 2;
    if (unit === 0n || origin.rule === 'complete') continue;
    const [first, last] = [variables[0], variables[variables.length - 1]].map((cell) => Math.floor(cell / itemCount));
    const committed = new Map<number, number>();
    for (const [term, cell] of variables.entries()) {
      open.get(cell)?.rows.push(rows.length);
      open.get(cell)?.sizes.push(ratioOf(spans[term], unit));
      open.get(cell)?.wholeSizes.push(coefficients[term]);
      if (first === last || terms.lower[cell] === 0n) continue;
      const agent = Math.floor(cell / itemCount);
      committed.set(agent, (committed.get(agent) ?? 0) + ratioOf(coefficients[term] * terms.lower[cell], unit));
    }
    rows.push({
      position,
      unit,
      limit: ratioOf(row.limit - evaluate(row, terms.lower), unit),
      isEquation: origin.rule === 'count' && terms.handsOut[origin.item],
      owner: first === last ? first : -1,
      committed,
    });
  }
  const whole = sum(entitlements);
  return {
    budgets: entitlements.map((own) => agentCount * ratioOf(own, whole)),
    totals,
    cells: [...open.values()],
    rows,
  };
}
