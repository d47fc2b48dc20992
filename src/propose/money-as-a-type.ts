// Where everyone's budget is the same part of their entitlement, as when nobody can pay, the cash and the budgets
// together are one more type that all value alike. Whatever divides things without money then serves.
import { CandidateSearch } from '../decide/candidates.js';
import { isAnswer, type Proposer } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import { namesOf, toRequest } from '../notions/request.js';
import { sum } from '../numbers/integers.js';
import { compare, rational } from '../numbers/rational.js';
import { budgetsAsCopies } from '../prices/without-money.js';
import type { Problem } from '../problem/problem.js';

/** Unequal budgets count as the smallest. What that overlooks, the judge sees. */
function evenBudgets({ money, entitlements }: Problem): bigint[] | null {
  const perShare = money?.canPay.flatMap((budget, agent) =>
    budget === null ? [] : rational(budget, entitlements[agent]),
  );
  const [least] = perShare?.sort(compare) ?? [];
  return least ? entitlements.map((share) => (share * least.num) / least.den) : null;
}

export function suitsSharingAsAType(problem: Problem): boolean {
  const budgets = evenBudgets(problem);
  return budgets !== null && problem.counts[problem.itemCount - 1] + sum(budgets) >= 0n;
}

export function* shareAsAType(setting: Setting, proposers: readonly Proposer[]): Task<bigint[][] | undefined> {
  const budgets = evenBudgets(setting.problem) ?? [];
  const request = toRequest(budgetsAsCopies(setting.problem, budgets), namesOf(setting.request));
  const found = yield* new CandidateSearch(request, { proposers }).find();
  const allocation = found?.map((bundle, agent) => bundle.with(-1, bundle[bundle.length - 1] - budgets[agent]));
  return allocation && (yield* isAnswer(setting, allocation)) ? allocation : undefined;
}
