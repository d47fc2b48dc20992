// Weights under which an allocation is the best flow. Whenever another flow is better, each exchange that leads there
// is a constraint on the weights, and the least weights that meet all of them so far are tried next.
import { Solver } from '../../ilp/solver.js';
import type { Point } from '../../linear/model.js';
import { atMost, evaluate, formOf, type Term } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { sumForm } from '../../notions/forms.js';
import { type Support, weightsProve } from '../../notions/weights.js';
import { type Allocation, cellsOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { CellChange } from '../../problem/terms/row-index.js';
import { exchangesBetween } from './exchanges.js';
import { WeightedFlow } from './weighted-flow.js';

/** Where values are large, so are the weights that make ties exact, and other means are quicker. */
const LARGEST_WEIGHT = 1n << 24n;

/**
 * For an admissible allocation; `null` if none is found. It may instead come upon an exchange by which somebody gains and
 * nobody loses, which can break rows that have no place in the flow.
 */
export function* supportByFlow(problem: Problem, allocation: Allocation): Task<Support | CellChange[] | null> {
  const { values, itemCount } = problem;
  const flow = yield* WeightedFlow.of(problem);
  if (!flow) return null;
  const cells = cellsOf(allocation);
  const box = { lower: values.map(() => 1n), upper: values.map(() => LARGEST_WEIGHT), clauses: [] };
  const solver = new Solver(box, { guide: sumForm([...values.keys()]) });
  const gainBy = ([cell, copies]: CellChange): Term => {
    const agent = Math.floor(cell / itemCount);
    return [agent, copies * values[agent][cell % itemCount]];
  };
  for (let weights: Point | null = box.lower; weights; weights = yield* solver.next()) {
    yield* flow.maximise(weights);
    let isBest = true;
    for (const exchange of exchangesBetween(flow.nesting, cells, cellsOf(flow.allocation()))) {
      const gains = formOf(exchange.map(gainBy));
      yield 2 + exchange.length;
      if (evaluate(gains, weights) <= 0n) continue;
      if (gains.coefficients.every((gain) => gain > 0n)) return exchange;
      solver.add([atMost(gains, 0n)]);
      isBest = false;
    }
    yield cells.length >> 4;
    if (!isBest) continue;
    const multipliers = yield* flow.multipliers();
    return weightsProve(problem, allocation, weights, multipliers) ? { weights, multipliers } : null;
  }
  return null;
}
