import { atLeast, formOf, type Term } from '../../linear/rows.js';
import { sumForm } from '../../notions/forms.js';
import type { ModelBuilder } from '../../notions/model-builder.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** The agents who value some copy. */
export const buyersOf = ({ values, counts }: Problem): number[] =>
  [...values.keys()].filter((agent) => values[agent].some((value, item) => value > 0n && counts[item] > 0n));

/** Adds a flag for each buyer, of which exactly `served` are 1, and those only where the buyer gets something of value. */
export function requireServed(model: ModelBuilder, problem: Problem, served: number): number[] {
  const buyers = buyersOf(problem);
  const flags = buyers.map((agent) => {
    const flag = model.variable(served === buyers.length ? 1n : 0n, 1n);
    const valued = problem.values[agent].map((value, item): Term => [cellOf(problem, agent, item), value ? 1n : 0n]);
    model.require(atLeast(formOf([...valued, [flag, -1n]]), 0n));
    return flag;
  });
  model.requireEqual(sumForm(flags), BigInt(served));
  return flags;
}
