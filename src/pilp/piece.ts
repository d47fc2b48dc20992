// A piece of `Q` comes with an anchor: a map from its points to whole vectors that miss `A·x ≤ b` by a bounded
// amount. Every solution is then the anchor plus a shift, and finitely many shifts serve the whole piece.
import type { Form, Point, Row } from '../linear/model.js';
import { min } from '../numbers/integers.js';
import { type Affine, lessForm, notBelow, valueAt, variableOf } from './affine.js';
import type { RightHandSides } from './right-hand-sides.js';
import { Space } from './space.js';

/** The anchor plus `shift` satisfies this row of `A` when `form(shift) ≤ slack(point)`. */
export interface AnchoredRow {
  readonly form: Form;
  readonly slack: Affine;
  /** The slack is at least this all over the piece. */
  readonly least: bigint;
  /** How far rounding the anchor can move the slack. */
  readonly spread: bigint;
}

export interface Piece {
  /** Where the piece lies. */
  readonly border: readonly Row[];
  /** The variables of the right-hand sides, then the floors that the anchor takes, with the rows defining those. */
  readonly space: Space;
  readonly unknowns: number;
  readonly rows: readonly AnchoredRow[];
}

/**
 * The piece anchored at `z` itself, if `z` starts with a near miss at this point. It does in every sentence of the
 * kind "each `z` can be bettered by some `x`", where one strict inequality is all that `x = z` fails.
 */
export function pieceAroundZ(sides: RightHandSides, point: Point): Piece | null {
  const { unknowns, integers } = sides.sentence;
  if (integers < unknowns) return null;
  const anchor = Array.from({ length: unknowns }, (_, variable) => variableOf(variable));
  const rows = sides.matrix.map((form, row) => {
    const slack = lessForm(sides.floors[row], form, anchor);
    return { form, slack, least: min(valueAt(slack, point), 0n), spread: 0n };
  });
  if (rows.some(({ least }) => least < -1n)) return null;
  const border = rows.map(({ slack, least }) => notBelow(slack, least));
  return { border, space: new Space(sides.space.dimension), unknowns, rows };
}
