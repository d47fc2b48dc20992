import { evaluate } from '../linear/rows.js';
import { type Task, within } from '../linear/task.js';
import { inInstanceUnits, welfareForm } from '../notions/forms.js';
import type { Request } from '../notions/notion.js';
import { type Allocation, cellsOf } from '../problem/allocation.js';
import { amountOf } from '../problem/division.js';
import type { Purse } from '../problem/problem.js';
import { Amounts } from './amounts.js';
import { lessenPayments } from './least-payments.js';

/** What the budgets (`canPay`) cost, against an answer in which anybody can pay anything. */
export interface BudgetNote {
  /** Who would have to pay more than they can, by 0-based index, and about how much more. */
  readonly short: { readonly agent: number; readonly more: string }[];
  /** By how much the total value found is below that answer's. Absent if nothing was found. */
  readonly valueLost?: string;
}

/** What would do is an estimate, and among many people the last cents of it take long to settle. */
const LESSENING_BUDGET = 100_000;

const totalValue = ({ problem }: Request, allocation: Allocation): bigint =>
  evaluate(welfareForm(problem), cellsOf(allocation));

/** `unlimited` answers the request if anybody can pay anything, and `found` answers it as it is. `null` if budgets cost nothing. */
export function* budgetNote(
  request: Request,
  unlimited: Allocation,
  found: Allocation | null,
  free: Request,
): Task<BudgetNote | null> {
  const { problem } = request;
  const { canPay, item } = problem.money as Purse;
  const lost = found && totalValue(request, unlimited) - totalValue(request, found);
  if (lost !== null && lost <= 0n) return null;
  const best = { point: unlimited.map((bundle) => bundle[item]) };
  const amounts = new Amounts(free, unlimited);
  yield* amounts.expectNear(best.point);
  yield* within(LESSENING_BUDGET, lessenPayments(amounts, best, canPay));
  const short = canPay.flatMap((budget, agent) => {
    const more = budget === null ? 0n : -budget - best.point[agent];
    return more > 0n ? [{ agent, more: amountOf(problem.instance, more) }] : [];
  });
  return short.length > 0 ? { short, ...(lost !== null && { valueLost: inInstanceUnits(problem, lost) }) } : null;
}
