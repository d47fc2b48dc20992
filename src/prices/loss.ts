import type { Form } from '../linear/model.js';
import { formOf, type Term } from '../linear/rows.js';
import { max } from '../numbers/integers.js';
import type { Problem } from '../problem/problem.js';

/** By item: the most weighted value that a copy can have. */
export const pricesUnder = ({ values, counts, complete }: Problem, weights: readonly bigint[]): bigint[] =>
  counts.map((_, item) =>
    values.map((row, agent) => weights[agent] * row[item]).reduce(max, complete ? weights[0] * values[0][item] : 0n),
  );

/** The weighted value that an allocation wastes, less a constant. An allocation that wastes none is efficient. */
export function lossForm(problem: Problem, weights: readonly bigint[]): Form {
  const prices = pricesUnder(problem, weights);
  const losses = problem.values.flatMap((row, agent) =>
    row.map((value, item) => (problem.complete ? prices[item] : 0n) - weights[agent] * value),
  );
  return formOf(losses.map((loss, cell): Term => [cell, loss]));
}
