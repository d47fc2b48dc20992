// Where a house can be traded for thousands of shares, each cut shaves a few copies off the candidates, and the next
// one lies right beside the last. Here a cut demands that a holding fall to the next mark of a coarse scale, or to
// nothing. That steps over answers, so it can find but never refute; when a scale has none, a finer one is tried.

import { type Setting, TradeCutLoop } from '../decide/trade-cut-loop.js';
import type { Clause } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import { max } from '../numbers/integers.js';
import { lossForm } from '../prices/loss.js';
import type { Problem } from '../problem/problem.js';

const FIRST_MARKS = 8n;
const LAST_MARKS = 512n;

const roundingDown =
  ({ counts, itemCount }: Problem, marks: bigint) =>
  (cut: Clause): Clause =>
    cut.map((row) => {
      if (row.variables.length !== 1 || row.coefficients[0] !== 1n || row.limit < 0n) return row;
      const step = max(1n, counts[row.variables[0] % itemCount] / marks);
      return { ...row, limit: row.limit - (row.limit % step) };
    });

export function* searchWithCoarseCuts(setting: Setting): Task<bigint[][] | undefined> {
  const market = yield* setting.market();
  const guide = lossForm(setting.problem, market.weights);
  for (let marks = FIRST_MARKS; marks <= LAST_MARKS; marks *= 4n) {
    const found = yield* new TradeCutLoop(setting, guide, { widen: roundingDown(setting.problem, marks) }).next();
    if (found) return found;
  }
  return undefined;
}
