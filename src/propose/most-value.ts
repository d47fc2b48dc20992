import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import { withFairAmounts } from '../money/fair-amounts.js';
import { mostValuable } from '../prices/without-money.js';

/** Places the things for the largest total value, and looks for amounts that make it fair. */
export function* payForMostValue({ request, cuts, demanded, reject }: Setting): Task<bigint[][] | undefined> {
  const best = demanded.length === 0 && !reject ? yield* mostValuable(request.problem) : null;
  return (best && (yield* withFairAmounts(request, cuts, best.allocation))) ?? undefined;
}
