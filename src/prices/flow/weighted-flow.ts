// The admissible allocation with the largest weighted sum of values, where the terms form a flow.
import { evaluate } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import type { Multiplier } from '../../notions/weights.js';
import { abs, bitLength, max } from '../../numbers/integers.js';
import { cellsOf } from '../../problem/allocation.js';
import { type FlowProblem, type Nesting, nest } from './nesting.js';
import { EVEN_LOAD_GAINS, networkOf } from './network.js';
import { type ExactGains, NetworkSimplex } from './network-simplex.js';

export interface WeightedOptimum {
  readonly allocation: bigint[][];
  readonly multipliers: Multiplier[];
}

/** Sets the least difference in value above all that an even load gains. */
const TIE_SCALE = 4;

/** Doubles in the ratios of numbers up to `most`, small enough to be multiplied. */
function approximation(most: bigint): (value: bigint) => number {
  const dropped = BigInt(Math.max(0, bitLength(most) - 400));
  return dropped === 0n ? Number : (value) => Number(value >> dropped);
}

/** A flow under those of the terms that form one. Each optimum starts from the last. */
export class WeightedFlow {
  private exactGains: ExactGains = { most: 0n, of: () => 0n };
  private hasTieGains = false;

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

  /** Whether there is a flow at all. No weight may be negative. Ties go to those who hold fewer copies than most. */
  *maximise(weights: readonly bigint[]): Task<boolean> {
    const { simplex, values, largestValue, problem } = this;
    const { cells, groups } = this.nesting;
    const { itemCount } = problem;
    const largestWeight = weights.reduce(max, 1n);
    const nearWeight = approximation(largestWeight);
    const near = weights.map(nearWeight);
    const most = largestWeight * largestValue;
    const largestNear = nearWeight(largestWeight) * approximation(largestValue)(largestValue);
    const factor = Math.min(1, simplex.largestGain / TIE_SCALE / largestNear);
    for (let arc = 0; arc < cells.length; arc++) {
      simplex.gains[arc] = TIE_SCALE * Math.trunc(near[Math.floor(cells[arc] / itemCount)] * values[arc] * factor);
    }
    const of = (arc: number): bigint => {
      if (arc >= cells.length) return 0n;
      const agent = Math.floor(cells[arc] / itemCount);
      return weights[agent] * problem.values[agent][cells[arc] % itemCount];
    };
    this.exactGains = { most, of };
    yield cells.length >> 8;
    simplex.gains.set(Array.from(weights, () => EVEN_LOAD_GAINS).flat(), cells.length + groups.length);
    yield* simplex.optimise();
    if (factor < 1) {
      yield* this.dropTieGains();
      yield* simplex.optimiseExactly(this.exactGains);
    }
    this.hasTieGains = factor === 1;
    return simplex.isFeasible;
  }

  /** The flow is the best without them too, so this changes only the tree. */
  private *dropTieGains(): Task<void> {
    const { cells, groups } = this.nesting;
    const first = cells.length + groups.length;
    this.simplex.gains.fill(0, first, first + EVEN_LOAD_GAINS.length * this.problem.agentCount);
    yield* this.simplex.optimise();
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
  *multipliers(): Task<Multiplier[]> {
    if (this.hasTieGains) yield* this.dropTieGains();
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
  return { allocation, multipliers: yield* flow.multipliers() };
}
