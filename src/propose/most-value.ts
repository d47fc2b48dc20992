import { isAnswer } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import { Amounts } from '../money/amounts.js';
import { guessAmounts } from '../money/guess-amounts.js';
import { mostValuable } from '../prices/without-money.js';

/** Places the things for the largest total value, and looks for amounts that make it fair. */
export function* payForMostValue(setting: Setting): Task<bigint[][] | undefined> {
  const best = setting.demanded.length === 0 && !setting.reject ? yield* mostValuable(setting.problem) : null;
  if (!best) return undefined;
  const amounts = new Amounts(setting.request, best.allocation);
  const guess = yield* guessAmounts(amounts);
  if (guess) yield* amounts.expectNear(guess);
  for (let point = guess ?? (yield* amounts.find({})); point; point = yield* amounts.find({})) {
    const allocation = amounts.allocationWith(point);
    if (yield* isAnswer(setting, allocation)) return allocation;
    yield* amounts.exclude(allocation, setting.cuts.clauses);
  }
  return undefined;
}
