// Two ways to judge efficiency under limits without a model of all the cells. Each gives a violation, `null` where
// nothing dominates, or `undefined` on giving up.
import type { Task } from '../linear/task.js';
import type { Notion, TradeRules, Violation } from '../notions/notion.js';
import { supportByFlow } from '../prices/flow/flow-support.js';
import { offerSupport } from '../prices/support.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { CellChange } from '../problem/terms/row-index.js';
import { PriceTree } from './price-tree.js';
import { smallestPart } from './trades/smallest-part.js';

/** Below this, the model is settled as quickly, and its smallest trades give stronger clauses. */
const LEAST_CELLS = 200;

type Outcome = Violation | null | undefined;

export const suitsPrices = (problem: Problem, notion: Notion): boolean =>
  problem.isRestricted && !problem.money && !!notion.impliedByPareto && problem.terms.lower.length >= LEAST_CELLS;

function violationBy(
  problem: Problem,
  trades: TradeRules,
  allocation: Allocation,
  changes: readonly CellChange[],
): Outcome {
  const byCell = problem.terms.lower.map(() => 0n);
  for (const [cell, copies] of changes) byCell[cell] = copies;
  return trades.violationByChanges(allocation, byCell) ?? undefined;
}

export function* judgeByFlow(problem: Problem, trades: TradeRules, allocation: Allocation): Task<Outcome> {
  const found = yield* supportByFlow(problem, allocation);
  if (!found) return undefined;
  if (Array.isArray(found)) return violationBy(problem, trades, allocation, found);
  offerSupport(problem, found);
  return null;
}

export function* judgeByPrices(problem: Problem, trades: TradeRules, allocation: Allocation): Task<Outcome> {
  const tree = yield* PriceTree.of(problem, 'dominating', allocation);
  const rival = tree ? yield* tree.next() : undefined;
  return rival && violationBy(problem, trades, allocation, smallestPart(problem, allocation, rival));
}
