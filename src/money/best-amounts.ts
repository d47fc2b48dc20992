import type { Cuts } from '../decide/cuts.js';
import type { Point } from '../linear/model.js';
import { type Task, within } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { type Allocation, cellOf, PILE } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';
import type { Problem, Purse } from '../problem/problem.js';
import { Amounts, type Demand } from './amounts.js';
import { lessenPayments } from './least-payments.js';
import { raiseLowest } from './leximin-amounts.js';
import { widenMargins } from './widest-margin.js';

/** Proving that no margin is a unit wider can be a hard program among many with unequal shares, and no verdict needs it. */
const MARGIN_BUDGET = 150_000;

/** Sells what its holder would only sell, and gives them the proceeds. Nobody's worth changes, and no envy grows. */
function withNeedlessSold(problem: Problem, allocation: Allocation): bigint[][] {
  const { item: cash, unitValue, salePrices } = problem.money as Purse;
  const holdings = new Holdings(problem, allocation);
  for (const [agent, bundle] of allocation.entries()) {
    for (const [item, price] of salePrices.entries()) {
      if (price === null || bundle[item] === 0n || problem.values[agent][item] > price * unitValue) continue;
      const sale = [
        { from: agent, to: PILE, item, copies: 1n },
        { from: PILE, to: agent, item: cash, copies: price },
      ];
      holdings.make(sale, holdings.room(sale, bundle[item] - problem.terms.lower[cellOf(problem, agent, item)]));
    }
  }
  return holdings.allocation;
}

/** The objectives on envy are served by the widest margin, and the total value does not depend on the amounts. */
function* byObjective({ objective }: Request, amounts: Amounts, best: { point: Point }): Task<Demand> {
  if (objective?.shape === 'ranks') return yield* raiseLowest(amounts, best);
  return objective?.shape === 'payments'
    ? yield* lessenPayments(
        amounts,
        best,
        amounts.agents.map(() => 0n),
      )
    : {};
}

/**
 * An answer with the same things, less those that are better sold, and the best amounts for them: by the objective,
 * and then by the widest margin. `answer` must be one to the request whose cuts these are.
 */
export function* bestAmounts(request: Request, cuts: Cuts, answer: Allocation): Task<bigint[][]> {
  const start = withNeedlessSold(request.problem, answer);
  const amounts = new Amounts(request, start);
  const point = start.map((bundle) => bundle[amounts.purse.item]);
  yield* amounts.expectNear(point);
  // Amounts can put an improving trade within somebody's means. Its cut then holds them below that.
  for (;;) {
    const best = { point };
    const kept = yield* byObjective(request, amounts, best);
    yield* within(MARGIN_BUDGET, widenMargins(amounts, kept, best));
    const allocation = amounts.allocationWith(best.point);
    if (best.point === point || !(yield* cuts.reject(allocation))) return allocation;
    yield* amounts.exclude(allocation, cuts.clauses);
  }
}
