// What a call does for money: it chooses the amounts, and says what payments or larger budgets would allow.
import { goodAmounts } from '../money/best-amounts.js';
import { type BudgetNote, budgetNote } from '../money/budgets.js';
import { listPlacings } from '../money/leximin.js';
import type { Request } from '../notions/notion.js';
import { demands, namesOf, toRequest } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import { hasMostValue } from '../prices/without-money.js';
import type { Allocation } from '../problem/allocation.js';
import { withAnyPayments } from '../problem/any-payments.js';
import { InputError } from '../problem/errors.js';
import type { Call } from './call.js';
import { withTies } from './choosing.js';
import { decide } from './deciding.js';
import { optimised } from './optimising.js';
import { readGap } from './options.js';
import type { Found, NotFound } from './result.js';

/** The work for each step towards a division with payments, so that a verdict that came at once is not kept waiting. */
const PAYMENTS_BUDGET = 3_000_000;

/** The answer as it is, if time runs out. */
async function withBestAmounts(call: Call, answer: Allocation): Promise<Allocation> {
  const settling = goodAmounts(call.request, call.search.cuts, answer);
  return (await call.run('optimising', call.steps.track('amounts', settling))) ?? answer;
}

/** The best answer by the objective and then by the widest margin, starting from any answer. */
async function bestWithMoney(call: Call, start: Allocation): Promise<Found | NotFound> {
  const { objective } = call.request;
  if (!objective) return call.found(await withBestAmounts(call, start));
  const valued = (allocation: Allocation): Found => ({
    ...call.found(allocation),
    objective: objective.value(allocation).map(formatRational),
  });
  const best = { allocation: objective.shape === 'ranks' ? start : await withBestAmounts(call, start) };
  if (objective.shape === 'ranks' && (await call.run('optimising', listPlacings(call.search, objective, best)))) {
    const optimum = valued(best.allocation);
    return readGap(call.options.gap).num > 0n
      ? { ...optimum, optimal: true, bound: optimum.objective?.slice(0, 1) }
      : optimum;
  }
  const result = await optimised(call, best.allocation, objective);
  if (result.status !== 'found') return result;
  const optimum = call.cellsIn(result);
  const final = `${optimum}` === `${best.allocation}` ? optimum : await withBestAmounts(call, optimum);
  return { ...result, ...valued(final) };
}

/** The same request if anybody can pay anything; `null` if they can already, or if it does not go with money. */
function withoutBudgets(request: Request, objective?: string): Request | null {
  const { instance } = request.problem;
  if (instance.money?.canPay.every((budget) => budget === null)) return null;
  try {
    return toRequest(withAnyPayments(instance), { ...namesOf(request), objective });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

async function noteOn(
  call: Call,
  free: Call,
  unlimited: Allocation,
  found: Allocation | null,
): Promise<{ budgets?: BudgetNote }> {
  const budgets =
    call.request.problem.money &&
    (await free.run('alternative', budgetNote(call.request, unlimited, found, free.request)));
  return budgets ? { budgets } : {};
}

/** The answer to a request with money, starting from any answer; and what its budgets cost. */
export async function paidFor(call: Call, start: Allocation): Promise<Found | NotFound> {
  const { request } = call;
  const result = await bestWithMoney(call, start);
  const unlimited = result.status === 'found' && demands(request, 'rulesOutGifts') && withoutBudgets(request);
  if (!unlimited) return result;
  const found = call.cellsIn(result);
  if (await call.run('optimising', hasMostValue(request.problem, found))) return result;
  const free = call.aside(unlimited, PAYMENTS_BUDGET);
  const allocation = (await decide(free))?.allocation;
  return allocation ? { ...result, ...(await noteOn(call, free, allocation, found)) } : result;
}

/** For a request that has no answer: one that payments would allow, and whose budgets stand in its way. */
export async function ifPaid(call: Call): Promise<Pick<NotFound, 'withPayments' | 'budgets'>> {
  const { request } = call;
  const unlimited = call.fallback && demands(request, 'envyFree') && withoutBudgets(request, request.objective?.name);
  if (!unlimited) return {};
  const free = call.aside(unlimited, PAYMENTS_BUDGET);
  const start = (await decide(free))?.allocation;
  const result = start && (await withTies(free, await bestWithMoney(free, start)));
  if (result?.status !== 'found' || !result.money) return {};
  const withPayments = {
    allocation: result.allocation,
    money: result.money,
    ...(result.ties && { ties: result.ties }),
  };
  return { withPayments, ...(await noteOn(call, free, free.cellsIn(result), null)) };
}
