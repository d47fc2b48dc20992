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
const MARGIN_BUDGET = 100_000;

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

function* settle(request: Request, cuts: Cuts, start: Allocation, pinned: readonly number[]): Task<bigint[][]> {
  const amounts = new Amounts(request, start);
  const point = start.map((bundle) => bundle[amounts.purse.item]);
  for (const agent of pinned) amounts.hold(agent, point[agent]);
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

/**
 * An answer with the same things, less those that are better sold, and the best amounts for them: by the objective,
 * and then by the widest margin. `answer` must be one to the request whose cuts these are.
 */
export const bestAmounts = (request: Request, cuts: Cuts, answer: Allocation): Task<bigint[][]> =>
  settle(request, cuts, withNeedlessSold(request.problem, answer), []);

/**
 * As `bestAmounts`, where no verdict rests on them and the work is bounded. Money for those who had none to spare lets
 * them bid for things, and every list of amounts may then take a search to prove efficient. If so, they stay as they are.
 */
export function* goodAmounts(request: Request, cuts: Cuts, answer: Allocation): Task<bigint[][]> {
  const { problem } = request;
  const { item, canPay } = problem.money as Purse;
  const start = withNeedlessSold(problem, answer);
  const spent = canPay.flatMap((budget, agent) => (budget === -start[agent][item] ? [agent] : []));
  const budget = 2 * MARGIN_BUDGET + 20 * problem.agentCount * problem.itemCount;
  return (
    (yield* within(budget, settle(request, cuts, start, []))) ??
    (spent.length > 0 ? yield* within(budget, settle(request, cuts, start, spent)) : undefined) ??
    start
  );
}
