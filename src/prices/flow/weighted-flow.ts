// The admissible allocation with the largest weighted sum of values, where the terms form a flow.
import { evaluate } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import type { Multiplier } from '../../notions/weights.js';
import { abs, bitLength, max } from '../../numbers/integers.js';
import { cellsOf } from '../../problem/allocation.js';
import { AGENTS, type FlowProblem, type Nesting, nest, TYPES } from './nesting.js';
import { type ExactGains, type Network, NetworkSimplex } from './network-simplex.js';

export interface WeightedOptimum {
  readonly allocation: bigint[][];
  readonly multipliers: Multiplier[];
}

/** Doubles in the ratios of numbers up to `most`, small enough to be multiplied. */
function approximation(most: bigint): (value: bigint) => number {
  const dropped = BigInt(Math.max(0, bitLength(most) - 400));
  return dropped === 0n ? Number : (value) => Number(value >> dropped);
}

/** The arcs are the open cells, and then the groups. */
function* networkOf({ terms }: FlowProblem, { cells, groups, homes }: Nesting): Task<Network> {
  const [tails, heads] = [TYPES, AGENTS].map((side) => cells.map((cell) => homes[side][cell]));
  yield cells.length >> 5;
  const capacities = cells.map((cell) =>
    terms.lower[cell] ? terms.upper[cell] - terms.lower[cell] : terms.upper[cell],
  );
  const supplies = groups.map(() => 0n);
  groups.forEach(({ side, parent, least, most }, node) => {
    const [tail, head] = side === TYPES ? [parent, node] : [node, parent];
    tails.push(tail);
    heads.push(head);
    capacities.push(most - least);
    supplies[tail] -= least;
    supplies[head] += least;
  });
  yield capacities.length >> 5;
  return { tails, heads, capacities, supplies };
}

/** A flow under those of the terms that form one. Each optimum starts from the last. */
export class WeightedFlow {
  private exactGains: ExactGains = { most: 0n, of: () => 0n };

  private constructor(
    private readonly problem: FlowProblem,
    readonly nesting: Nesting,
    private readonly simplex: NetworkSimplex,
    /** By open cell. */
    private readonly values: Float64Array,
    private readonly largestValue: bigint,
  ) {}

  /** `null` if some bound is out of reach. */
  static *of(problem: FlowProblem): Task<WeightedFlow | null> {
    const { terms, values, itemCount } = problem;
    if (terms.lower.some((least, cell) => least > terms.upper[cell])) return null;
    const nesting = yield* nest(problem);
    if (nesting.groups.some(({ least, most }) => least > most)) return null;
    const simplex = new NetworkSimplex(yield* networkOf(problem, nesting));
    yield nesting.cells.length >> 4;
    const open = nesting.cells.map((cell) => values[Math.floor(cell / itemCount)][cell % itemCount]);
    const largest = open.reduce((most, value) => max(most, abs(value)), 1n);
    yield open.length >> 4;
    return new WeightedFlow(problem, nesting, simplex, new Float64Array(open.map(approximation(largest))), largest);
  }

  /** Whether there is a flow at all. No weight may be negative. */
  *maximise(weights: readonly bigint[]): Task<boolean> {
    const { simplex, values, largestValue, problem } = this;
    const { cells } = this.nesting;
    const { itemCount } = problem;
    const largestWeight = weights.reduce(max, 1n);
    const nearWeight = approximation(largestWeight);
    const near = weights.map(nearWeight);
    const most = largestWeight * largestValue;
    const isExact = most <= simplex.largestGain;
    const factor = isExact
      ? 1
      : simplex.largestGain / nearWeight(largestWeight) / approximation(largestValue)(largestValue);
    for (let arc = 0; arc < cells.length; arc++) {
      simplex.gains[arc] = Math.trunc(near[Math.floor(cells[arc] / itemCount)] * values[arc] * factor);
    }
    const of = (arc: number): bigint => {
      if (arc >= cells.length) return 0n;
      const agent = Math.floor(cells[arc] / itemCount);
      return weights[agent] * problem.values[agent][cells[arc] % itemCount];
    };
    this.exactGains = { most, of };
    yield cells.length >> 8;
    yield* simplex.optimise();
    if (!isExact) yield* simplex.optimiseExactly(this.exactGains);
    return simplex.isFeasible;
  }

  allocation(): bigint[][] {
    const { terms, agentCount, itemCount } = this.problem;
    const { flows } = this.simplex;
    const held = terms.lower.slice();
    this.nesting.cells.forEach((cell, arc) => {
      if (flows[arc] !== 0n) held[cell] += flows[arc];
    });
    return Array.from({ length: agentCount }, (_, agent) => held.slice(agent * itemCount, (agent + 1) * itemCount));
  }

  /** Of the last optimum, for each copy that a row counts. Those of the counts are left out. */
  multipliers(): Multiplier[] {
    const { cells, groups } = this.nesting;
    const surplusOf = this.simplex.surpluses(this.exactGains);
    return groups.flatMap(({ leastRow, mostRow }, node): Multiplier[] => {
      const surplus = surplusOf(cells.length + node);
      const row = surplus > 0n ? mostRow : surplus < 0n ? leastRow : -1;
      const rule = this.problem.terms.rows[row]?.origin.rule;
      return row < 0 || rule === 'count' || rule === 'complete' ? [] : [[row, abs(surplus)]];
    });
  }
}

/** `null` if it is proved that nothing is admissible; `undefined` if rows that form no flow stand in the way. */
export function* maximiseWeighted(
  problem: FlowProblem,
  weights: readonly bigint[],
): Task<WeightedOptimum | null | undefined> {
  const flow = yield* WeightedFlow.of(problem);
  if (!flow || !(yield* flow.maximise(weights))) return null;
  const allocation = flow.allocation();
  const cells = cellsOf(allocation);
  const omitted = flow.nesting.omitted.map((row) => problem.terms.rows[row]);
  if (omitted.some((row) => evaluate(row, cells) > row.limit)) return undefined;
  return { allocation, multipliers: flow.multipliers() };
}
