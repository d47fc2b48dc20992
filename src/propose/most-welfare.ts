import { MostWelfare } from '../decide/most-welfare.js';
import { isAnswer } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import { type Task, within } from '../linear/task.js';

/** The first allocation is nearly always within a hair of the best, and proving the best may take for ever. */
const FINISHING_PER_CELL = 50;

/** The largest total value under limits, which is efficient, and may be fair enough. */
export function* takeMostWelfare(setting: Setting): Task<bigint[][] | undefined> {
  const { problem, demanded, reject } = setting;
  if (demanded.length > 0 || reject) return undefined;
  const most = MostWelfare.of(problem);
  yield* most.start();
  yield* within(FINISHING_PER_CELL * problem.terms.lower.length, most.finish());
  const { best } = most;
  return best && (yield* isAnswer(setting, best)) ? best : undefined;
}
