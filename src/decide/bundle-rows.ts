// Bundle prices, as steps of a refutation: whatever an agent gains costs them more, and the costs add up to nothing.
import type { Implied } from '../ilp/reasons.js';
import type { Model } from '../linear/model.js';
import { atLeast, formOf, type Term } from '../linear/rows.js';
import { dot } from '../numbers/integers.js';
import { cellOf } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** The model's first variables are the changes of the cells, and it says that nobody loses. */
export const bundleRows = (problem: Problem, model: Model, prices: readonly bigint[]): Implied[] =>
  problem.values.map((values, agent) => {
    const mostGain = dot(values, problem.counts);
    const terms = values.map((value, item): Term => [cellOf(problem, agent, item), mostGain * prices[item] - value]);
    const isOwn = (cell: number): boolean => Math.floor(cell / problem.itemCount) === agent;
    return {
      row: atLeast(formOf(terms), 0n),
      because: () => model.clauses.filter((clause) => clause.every((row) => row.variables.every(isOwn))),
    };
  });
