// `graph-pareto`: no admissible rival dominates that is reached by moving each copy at most once, along an arc of the
// graph or to or from the unallocated pile. The challenge has a variable for the copies of each type on each route.

import { atMost, formOf, type Term } from '../../../linear/rows.js';
import { type Allocation, cellOf, leftOver, PILE } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { sumForm } from '../../forms.js';
import type { ModelBuilder } from '../../model-builder.js';
import type { Asked } from '../../parameters.js';
import { requireArcs } from '../../requirements.js';
import { type Flow, type TradeChallenge, type Undominated, undominated } from './undominated.js';

/** The places to which each place can send copies. */
type Routes = ReadonlyMap<number, ReadonlySet<number>>;

function routesOf(problem: Problem, name: string): Routes {
  const agents = [...problem.values.keys()];
  const routes = new Map(agents.map((agent) => [agent, new Set(problem.complete ? [] : [PILE])]));
  for (const [from, to] of requireArcs(problem, name)) routes.get(from)?.add(to);
  return problem.complete ? routes : routes.set(PILE, new Set(agents));
}

function requireFlows(
  problem: Problem,
  routes: Routes,
  model: ModelBuilder,
  allocation: Allocation,
): Omit<TradeChallenge, 'model'> {
  const flows: Flow[] = [];
  const balances = allocation.flat().map((_, cell): Term[] => [[cell, -1n]]);
  for (const [from, targets] of routes) {
    for (let item = 0; item < problem.itemCount; item++) {
      const held = from === PILE ? leftOver(problem, allocation, item) : allocation[from][item];
      if (held === 0n || targets.size === 0) continue;
      const sent = [...targets].map((to) => {
        const variable = model.variable(0n, held, 'flow');
        flows.push({ from, to, item, variable });
        if (from !== PILE) balances[cellOf(problem, from, item)].push([variable, -1n]);
        if (to !== PILE) balances[cellOf(problem, to, item)].push([variable, 1n]);
        return variable;
      });
      model.require(atMost(sumForm(sent), held), 'sends no more than is held');
    }
  }
  for (const balance of balances) model.requireEqual(formOf(balance), 0n, 'flows make the change');
  return { flows, moved: flows.map(({ variable }) => variable) };
}

export function graphPareto(problem: Problem, { name }: Asked): Undominated {
  const routes = routesOf(problem, name);
  return undominated(problem, {
    movesOnce: true,
    allows: (trade) => trade.every(({ from, to }) => routes.get(from)?.has(to)),
    restrict: (model, allocation) => requireFlows(problem, routes, model, allocation),
  });
}
