// The divisible market's equilibrium is envy-free and efficient, so an answer is usually at or next to its rounding.
// This looks there, in windows that let ever more wasteful holdings in. It can find, but never refute.

import { type Setting, TradeCutLoop } from '../decide/trade-cut-loop.js';
import { type Task, within } from '../linear/task.js';
import { Window } from '../linear/window.js';
import { abs, clamp, max, min, ratioOf } from '../numbers/integers.js';
import { lossForm, pricesUnder } from '../prices/loss.js';
import type { Allocation } from '../problem/allocation.js';
import { facesAround } from './faces.js';

/** Offsets stay small whatever the counts, so that propagation and floating point work at their best. */
const RADIUS = 1n << 16n;
const MOST_FACES = 4;
const NO_GUIDE = { variables: [], coefficients: [] };
const FIRST_BUDGET = 20_000;

/** By cell: 0 where a copy wastes nothing, and otherwise its place among the least wasteful of its item or agent. */
function wasteRanks({ problem }: Setting, weights: readonly bigint[]): number[] {
  const prices = pricesUnder(problem, weights);
  const waste = problem.values.map((row, agent) =>
    row.map((value, item) => {
      const loss = prices[item] - weights[agent] * value;
      return loss === 0n ? 0 : Math.max(Number.MIN_VALUE, ratioOf(loss, max(abs(prices[item]), 1n)));
    }),
  );
  const rankIn = (wastes: readonly number[], own: number): number =>
    1 + wastes.reduce((count, other) => (other > 0 && other < own ? count + 1 : count), 0);
  const columns = prices.map((_, item) => waste.map((row) => row[item]));
  return waste.flatMap((row) =>
    row.map((own, item) => (own === 0 ? 0 : Math.min(rankIn(columns[item], own), 2 * rankIn(row, own)))),
  );
}

function windowAround({ box }: Setting, allocation: Allocation, cells: readonly number[]): Window {
  const anchor = allocation.flat().map((copies, cell) => clamp(copies, box.lower[cell], box.upper[cell]));
  return new Window(anchor, cells, {
    lower: cells.map((cell) => max(box.lower[cell] - anchor[cell], -RADIUS)),
    upper: cells.map((cell) => min(box.upper[cell] - anchor[cell], RADIUS)),
  });
}

export function* searchNear(setting: Setting): Task<bigint[][] | undefined> {
  const market = yield* setting.market();
  let tried = 0;
  for (const cells of facesAround(setting.problem, market.weights)) {
    const window = windowAround(setting, market.allocation, cells);
    const found = yield* within(
      FIRST_BUDGET + 200 * market.allocation.flat().length,
      new TradeCutLoop(setting, NO_GUIDE, { window, tradeFree: true }).next(),
    );
    if (found) return found;
    if (++tried === MOST_FACES) break;
  }
  const guide = lossForm(setting.problem, market.weights);
  const ranks = wasteRanks(setting, market.weights);
  yield ranks.length;
  for (let depth = 1, budget = FIRST_BUDGET + 100 * ranks.length; ; depth *= 2, budget *= 2) {
    const cells = [...ranks.keys()].filter((cell) => ranks[cell] <= depth);
    const window = windowAround(setting, market.allocation, cells);
    const found = yield* within(budget, new TradeCutLoop(setting, guide, { window }).next());
    if (found) return found;
    if (cells.length === ranks.length) return undefined;
  }
}
