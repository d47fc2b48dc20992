// Where everyone's budget is the same part of their entitlement, as when nobody can pay, the cash and the budgets
// together are one more type that all value alike. Whatever divides things without money then serves.
import { CandidateSearch } from '../decide/candidates.js';
import { isAnswer, type Proposer, type Turn } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { namesOf, toRequest } from '../notions/request.js';
import { sum } from '../numbers/integers.js';
import { compare, rational } from '../numbers/rational.js';
import { FEW_COPIES } from '../problem/copies.js';
import { budgetsAsCopies } from '../problem/derived-instances.js';
import type { Problem } from '../problem/problem.js';

/** Unequal budgets count as the smallest. What that overlooks, the judge sees. */
function evenBudgets({ money, entitlements }: Problem): bigint[] | null {
  const perShare = money?.canPay.flatMap((budget, agent) =>
    budget === null ? [] : rational(budget, entitlements[agent]),
  );
  const [least] = perShare?.sort(compare) ?? [];
  return least ? entitlements.map((share) => (share * least.num) / least.den) : null;
}

/** Among single things the tree is mostly quicker, so it waits as long as the tree does, and some more. */
export function turnAsAType({ problem }: Request): Turn | null {
  const { instance, counts, agentCount, itemCount } = problem;
  const budgets = evenBudgets(problem);
  if (!budgets || counts[itemCount - 1] + sum(budgets) < 0n) return null;
  const isFluid = instance.counts.some((count) => count > FEW_COPIES);
  return isFluid ? { handicap: 0, share: 4 } : { handicap: (agentCount * itemCount) ** 2 / 2 + 5_000, share: 1 };
}

export function* shareAsAType(setting: Setting, proposers: readonly Proposer[]): Task<bigint[][] | undefined> {
  if (setting.demanded.length > 0) return undefined;
  const budgets = evenBudgets(setting.problem) ?? [];
  const request = toRequest(budgetsAsCopies(setting.problem, budgets), namesOf(setting.request));
  const found = yield* new CandidateSearch(request, { proposers }).find();
  const allocation = found?.map((bundle, agent) => bundle.with(-1, bundle[bundle.length - 1] - budgets[agent]));
  return allocation && (yield* isAnswer(setting, allocation)) ? allocation : undefined;
}
