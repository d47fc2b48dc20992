// A shift that works at one point works wherever the anchor's slacks are at least what it uses up. Any shift keeps
// the method finite, but the choice decides whether it covers a region or a single right-hand side. So it should
// leave a margin against the anchor's rounding, and then ask for as little as it can.
import { UnboundedSolver } from '../ilp/unbounded.js';
import type { Clause, Form, Point, Row } from '../linear/model.js';
import { atLeast, atMost, evaluate, formOf, termsOf, variableForm } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { bitLength, ceilDiv, max, min, sum } from '../numbers/integers.js';
import { notAbove, valueAt } from './affine.js';
import type { AnchoredRow, Piece } from './piece.js';

/** A demand is counted in steps of this part of the row's spread. */
const STEPS_PER_SPREAD = 8n;

function* solve(dimension: number, rows: readonly Row[], guide?: Form): Task<bigint[] | null> {
  const clauses = rows.map((row) => [row]);
  return yield* new UnboundedSolver(dimension, clauses, guide).next();
}

interface Fit {
  readonly shift: Point;
  readonly rows: readonly Row[];
}

/** Keeps the largest margin that it can among the whole spread, half of it, a quarter and so on. */
function* withMargin({ unknowns, rows }: Piece, fit: Fit): Task<Fit> {
  let best = fit;
  let failed = -1;
  let works = bitLength(rows.map(({ spread }) => spread).reduce(max, 0n));
  while (works - failed > 1) {
    const halvings = Math.min(2 * (failed + 1), (failed + works) >> 1);
    const tighter = rows.map(({ form, least, spread }, row) =>
      atMost(form, max(least, fit.rows[row].limit - (spread >> BigInt(halvings)))),
    );
    const shift = yield* solve(unknowns, tighter);
    if (shift) [best, works] = [{ shift, rows: tighter }, halvings];
    else failed = halvings;
  }
  return best;
}

/** Makes the sum of what the shift asks beyond each row's least slack small, by budgets that double. */
function* leastDemanding({ unknowns, rows }: Piece, fit: Fit): Task<Point> {
  const open = rows.filter(({ slack, least }, row) => slack.variables.length > 0 && fit.rows[row].limit > least);
  const stepOf = ({ spread }: AnchoredRow): bigint => max(1n, spread / STEPS_PER_SPREAD);
  const demandOf = (shift: Point): bigint =>
    sum(open.map((row) => max(0n, ceilDiv(evaluate(row.form, shift) - row.least, stepOf(row)))));
  const demands = open.flatMap((row, index) => [
    atLeast(variableForm(unknowns + index), 0n),
    atMost(formOf([...termsOf(row.form), [unknowns + index, -stepOf(row)]]), row.least),
  ]);
  const total = formOf(open.map((_, index) => [unknowns + index, 1n]));
  let best = fit.shift;
  for (let failed = -1n; demandOf(best) - failed > 1n + failed / 4n; ) {
    const budget = min(2n * failed + 4n, (failed + demandOf(best)) / 2n);
    const shift = yield* solve(unknowns + open.length, [...fit.rows, ...demands, atMost(total, budget)], total);
    if (shift) best = shift;
    else failed = budget;
  }
  return best;
}

/** A clause that fails at `point` and only where there is a solution, or `null` if `point` has none. */
export function* coverAround(piece: Piece, point: Point): Task<Clause | null> {
  const rows = piece.rows.map(({ form, slack }) => atMost(form, valueAt(slack, point)));
  const first = yield* solve(piece.unknowns, rows);
  if (!first) return null;
  const shift = yield* leastDemanding(piece, yield* withMargin(piece, { shift: first, rows }));
  return piece.rows.flatMap(({ form, slack, least }) => {
    const used = evaluate(form, shift);
    return used > least ? [notAbove(slack, used - 1n)] : [];
  });
}
