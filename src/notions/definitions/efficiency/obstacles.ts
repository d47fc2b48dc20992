// A trade that improves one allocation improves every other to which it can be applied (the "trade cuts" of Bredereck,
// Figiel, Kaczmarczyk, Knop and Niedermeier, 2021). So an efficient allocation must put some obstacle in its way.

import type { Clause, Row } from '../../../linear/model.js';
import { atLeast, atMost, evaluate, variableForm } from '../../../linear/rows.js';
import { max } from '../../../numbers/integers.js';
import { cellOf, PILE, type Trade } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import type { CellChange } from '../../../problem/terms/row-index.js';
import type { Terms } from '../../../problem/terms/terms.js';
import { handedOutForm } from '../../forms.js';
import { type Change, changesOf } from './trade.js';

/** For each row that the changes touch, if not for more: its position, and how much of its slack they use. */
export type RowUses = (terms: Terms, changes: readonly CellChange[]) => Iterable<readonly [number, bigint]>;

const usesOfEveryRow: RowUses = ({ lower, rows }, changes) => {
  const point = lower.map(() => 0n);
  for (const [cell, copies] of changes) point[cell] = copies;
  return rows.map((row) => evaluate(row, point)).entries();
};

/** The agent has too few copies to play their part, or too many to take more. */
function obstaclesAt(problem: Problem, { place, item, net, given }: Change, movesOnce: boolean): Row[] {
  const cell = cellOf(problem, place, item);
  const [least, most] = [problem.terms.least[cell], problem.terms.most[cell]];
  const rows: Row[] = [];
  if (least !== null) {
    const fewest = movesOnce ? max(given, least - net) : least - net;
    if (fewest > least) rows.push(atMost(variableForm(cell), fewest - 1n));
  }
  if (most !== null && most - net < problem.terms.upper[cell]) rows.push(atLeast(variableForm(cell), most - net + 1n));
  return rows;
}

/**
 * Holds at exactly those admissible allocations where the trade would leave a cell's range, or use more slack than
 * some row has. With `movesOnce`, a place cannot pass on a copy that it receives.
 */
export function obstaclesTo(problem: Problem, trade: Trade, movesOnce: boolean, rowUses = usesOfEveryRow): Clause {
  const { terms, counts } = problem;
  const obstacles: Row[] = [];
  const cells: CellChange[] = [];
  for (const change of changesOf(problem, trade)) {
    const { place, item, net, given } = change;
    if (place !== PILE) {
      obstacles.push(...obstaclesAt(problem, change, movesOnce));
      cells.push([cellOf(problem, place, item), net]);
    } else if (movesOnce && given > 0n)
      obstacles.push(atLeast(handedOutForm(problem, item), counts[item] - given + 1n));
  }
  for (const [position, use] of rowUses(terms, cells)) {
    const row = terms.rows[position];
    // What leaves the pile is then counted above, and is no less than what it loses.
    if (use > 0n && !(movesOnce && row.origin.rule === 'count')) obstacles.push(atLeast(row, row.limit - use + 1n));
  }
  return obstacles;
}
