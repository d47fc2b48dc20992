// Decides whether one allocation has one notion: by its plain definition, by weights, by a simple trade, and only
// then by solving its challenges.
import { improvements } from '../ilp/solve.js';
import { Solver } from '../ilp/solver.js';
import type { Clause, Model, Point } from '../linear/model.js';
import type { Refutation } from '../linear/refutation.js';
import { formOf, type Term } from '../linear/rows.js';
import { race, type Task, within } from '../linear/task.js';
import type { Challenge, Notion, TradeRules, Violation } from '../notions/notion.js';
import { max, min } from '../numbers/integers.js';
import { bundlePrices } from '../prices/bundle-prices.js';
import { findSupport, offeredSupport } from '../prices/support.js';
import type { Allocation } from '../problem/allocation.js';
import { hasManyCopies } from '../problem/copies.js';
import type { Problem } from '../problem/problem.js';
import { bundleRows } from './bundle-rows.js';
import { judgeByFlow, judgeByPrices, suitsPrices } from './judge-under-limits.js';
import { moneyLots } from './money-lots.js';
import { SimpleTrades } from './trades/simple-trades.js';
import { wasteRow } from './waste-row.js';

/** The work spent on making a rival better, which strengthens its clause but is never needed. */
const SHRINK_BUDGET = 3_000;
const PREFER_BUDGET = 100_000;
/** Under limits, prices get this much work before a model of all the cells is built. */
const HEAD_START_PER_CELL = 20;

function* simpleViolation(problem: Problem, rules: TradeRules, allocation: Allocation): Task<Violation | null> {
  let tried = 0;
  for (const trades of new SimpleTrades(problem).openTo(allocation)) {
    for (const trade of trades) {
      const violation = rules.violation(allocation, trade);
      if (violation) return violation;
      if (++tried % 100 === 0) yield 500 + 5 * problem.agentCount;
    }
  }
  return null;
}

/** A trade that takes no more than `rival` does from anyone, and as little in all as can be found quickly. */
function* shrink(problem: Problem, model: Model, rival: Point): Task<Point> {
  const cells = problem.agentCount * problem.itemCount;
  const takes = (cell: number): boolean => cell < cells && rival[cell] < 0n;
  const lower = model.lower.map((least, cell) => (cell < cells ? max(least, min(rival[cell], 0n)) : least));
  const upper = model.upper.map((most, cell) => (takes(cell) ? min(most, 0n) : most));
  const taken = formOf(rival.flatMap((_, cell): Term[] => (takes(cell) ? [[cell, -1n]] : [])));
  const best = { point: rival };
  yield* within(SHRINK_BUDGET + 20 * cells, improvements({ ...model, lower, upper }, taken, best));
  return best.point;
}

function* solverOf(
  problem: Problem,
  notion: Notion,
  { model, prefer }: Challenge,
  allocation: Allocation,
  record = false,
): Task<Solver> {
  if (!notion.trades) return new Solver(model, { guide: prefer, record });
  // Among many copies, the smallest trades lie in a sharp corner that holds few whole points; the middle has plenty.
  const guide = hasManyCopies(problem) ? undefined : prefer;
  const waste = notion.impliedByPareto ? yield* wasteRow(problem, allocation, model) : null;
  const solver = new Solver(model, {
    guide: waste?.row ?? guide,
    lots: moneyLots(problem),
    leading: problem.agentCount * problem.itemCount,
    record,
  });
  if (waste) solver.addImplied(waste);
  return solver;
}

function* bestRival(
  problem: Problem,
  notion: Notion,
  challenge: Challenge,
  allocation: Allocation,
): Task<Point | null> {
  const { model, prefer } = challenge;
  const rival = yield* (yield* solverOf(problem, notion, challenge, allocation)).next();
  if (!rival) return null;
  if (notion.trades) return yield* shrink(problem, model, rival);
  const best = { point: rival };
  if (prefer) yield* within(PREFER_BUDGET, improvements(model, prefer, best));
  return best.point;
}

/** As far as the definition needs no search. */
export function* plainViolation(problem: Problem, notion: Notion, allocation: Allocation): Task<Violation | null> {
  if (notion.scan) return yield* notion.scan(allocation);
  const violation = notion.violation(allocation);
  yield notion.trades ? 0 : (problem.agentCount * problem.itemCount) / 10;
  return violation;
}

/** `null` when the notion is proved to hold. The allocation must be admissible. */
export function* judge(problem: Problem, notion: Notion, allocation: Allocation): Task<Violation | null> {
  return (
    (yield* plainViolation(problem, notion, allocation)) ?? (yield* searchedViolation(problem, notion, allocation))
  );
}

/** The rest of `judge`, for an allocation with no plain violation. */
export function* searchedViolation(problem: Problem, notion: Notion, allocation: Allocation): Task<Violation | null> {
  const { trades } = notion;
  if (!trades) return yield* challengedViolation(problem, notion, allocation);
  if (!suitsPrices(problem, notion)) return yield* tradedViolation(problem, notion, trades, allocation);
  const offered = offeredSupport(problem, allocation);
  if (offered && trades.acceptsWeights(offered.weights)) return null;
  const handicap = HEAD_START_PER_CELL * problem.agentCount * problem.itemCount;
  const verdict = yield* race([
    { task: judgeByFlow(problem, trades, allocation), handicap: 0, share: 2 },
    { task: judgeByPrices(problem, trades, allocation), handicap: 0, share: 4 },
    { task: tradedViolation(problem, notion, trades, allocation), handicap, share: 1 },
  ]);
  return verdict as Violation | null;
}

function* tradedViolation(
  problem: Problem,
  notion: Notion,
  trades: TradeRules,
  allocation: Allocation,
): Task<Violation | null> {
  const support = yield* findSupport(problem, allocation);
  if (support && trades.acceptsWeights(support.weights)) return null;
  const simple = yield* simpleViolation(problem, trades, allocation);
  if (simple) return simple;
  if (notion.impliedByPareto && (yield* bundlePrices(problem, allocation))) return null;
  return yield* challengedViolation(problem, notion, allocation);
}

function* challengedViolation(problem: Problem, notion: Notion, allocation: Allocation): Task<Violation | null> {
  for (const challenge of notion.challenges?.(allocation) ?? []) {
    if (typeof challenge === 'number') {
      yield challenge;
      continue;
    }
    const rival = yield* bestRival(problem, notion, challenge, allocation);
    if (rival) return challenge.violation(rival);
  }
  return null;
}

/** The proof that a challenge has no solution, or `null` if it has one. */
export function* refuteChallenge(
  problem: Problem,
  notion: Notion,
  challenge: Challenge,
  allocation: Allocation,
): Task<Refutation<Clause> | null> {
  const solver = yield* solverOf(problem, notion, challenge, allocation, true);
  const prices = notion.impliedByPareto && (yield* bundlePrices(problem, allocation));
  for (const row of prices ? bundleRows(problem, challenge.model, prices) : []) solver.addImplied(row);
  return (yield* solver.next()) ? null : yield* solver.refutation();
}
