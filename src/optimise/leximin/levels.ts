// "The agents' worths, sorted, reach these levels", as a goal. A flag for each agent and each rise of the levels says
// who takes that rise, which makes the relaxation the convex hull of all the orders of the agents.

import type { Goal } from '../../decide/candidates.js';
import { atLeast, atMost, formOf, negated, type Term, variableForm } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { admissibleModel } from '../../notions/definitions/admissible.js';
import { sumForm, worthForm, worthTerms } from '../../notions/forms.js';
import { ModelBuilder } from '../../notions/model-builder.js';
import { abs, max, min } from '../../numbers/integers.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { goalOf } from '../goal.js';
import { priceList } from './price-list.js';

/** Coefficients are kept within this factor of the largest value, whatever the counts. */
const SPREAD = 1n << 12n;

/** `levels` ascend, and the last one stands for all the ranks after it. */
export function* reachingLevels(problem: Problem, levels: readonly bigint[]): Task<Goal> {
  const list = yield* priceList(problem, levels);
  const model = new ModelBuilder(admissibleModel(problem));
  const agents = [...problem.values.keys()];
  const largest = problem.values.flat().map(abs).reduce(max, 1n);
  const rises = [...levels.keys()]
    .filter((rank) => rank > 0 && levels[rank] > levels[rank - 1])
    .map((rank) => {
      const flags = agents.map(() => model.variable(0n, 1n));
      model.requireEqual(sumForm(flags), BigInt(agents.length - rank));
      return { rank, flags, level: levels[rank], size: levels[rank] - levels[rank - 1] };
    });
  // What everyone has to spare. Nothing needs it, but it leads the search to where the levels could be higher.
  const unit = max(1n, largest / SPREAD);
  const spare = agents.map((agent) => model.highest(worthForm(problem, agent)) - levels[0]).reduce(min);
  const surplus = model.variable(0n, max(0n, spare / unit));
  const isSteep = rises.some(({ size }) => size > SPREAD * largest);
  for (const agent of agents) {
    const taken = rises.map(({ flags, size }): Term => [flags[agent], -min(size, SPREAD * largest)]);
    model.require(atLeast(formOf([...worthTerms(problem, agent), ...taken, [surplus, -unit]]), levels[0]));
    if (list) {
      const costs = list.costs[agent];
      const paid = list.prices.map((price, item): Term => [cellOf(problem, agent, item), price]);
      const dearer = rises.map(({ flags, rank }): Term => [flags[agent], costs[rank - 1] - costs[rank]]);
      model.require(atLeast(formOf([...paid, ...dearer]), costs[0]));
    }
    for (const [index, { flags, level }] of rises.entries()) {
      const flag = flags[agent];
      if (isSteep) model.clauses.push([atMost(variableForm(flag), 0n), atLeast(worthForm(problem, agent), level)]);
      if (index === 0) continue;
      const previous = rises[index - 1].flags[agent];
      model.require(
        atMost(
          formOf([
            [flag, 1n],
            [previous, -1n],
          ]),
          0n,
        ),
      );
    }
  }
  return { ...goalOf(problem, model), guide: negated(variableForm(surplus)) };
}
