import { isAnswer } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import { repairToEf1 } from './ef1-repair/repair.js';

/** The equilibrium of the market in which copies can be cut, rounded. */
export function* roundMarket(setting: Setting): Task<bigint[][] | undefined> {
  const { allocation } = yield* setting.market();
  return (yield* isAnswer(setting, allocation)) ? allocation : undefined;
}

export function* repairMarket(setting: Setting): Task<bigint[][] | undefined> {
  const repaired = yield* repairToEf1(setting.problem, yield* setting.market());
  return repaired && (yield* isAnswer(setting, repaired.allocation)) ? repaired.allocation : undefined;
}
