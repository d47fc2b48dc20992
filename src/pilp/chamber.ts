// Where one basis of `A·x ≤ b` stays feasible, its vertex is a linear function of `b`, and that vertex rounded down
// is an anchor. Rounding takes place in a lattice basis that is reduced for the shape of the polyhedron, as in
// Kannan's and in Eisenbrand and Shmonin's algorithms. In the given basis, coins of a million would need a million
// shifts, one for each remainder; in the reduced one they need a handful.
import type { Form, Point, Row } from '../linear/model.js';
import { atMost, formOf, termsOf, variableForm } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { abs, bitLength, ceilDiv, max, sum } from '../numbers/integers.js';
import type { Rational } from '../numbers/rational.js';
import { type Affine, denseLine, lessForm, notBelow, valueAt, weightedSum } from './affine.js';
import type { Piece } from './piece.js';
import type { RightHandSides } from './right-hand-sides.js';
import { shortBasis } from './short-basis.js';
import { Simplex } from './simplex.js';
import { lowestTerms, Space } from './space.js';

type Matrix = readonly (readonly bigint[])[];

/** Powers of two, inverse to the widths. `gap` bits set a width of 0 and an infinite one apart from the others. */
function weightsFor(widths: readonly (Rational | null)[], gap: number): bigint[] {
  const sizes = widths.map((width) => (width?.num ? bitLength(width.num) - bitLength(width.den) : 0));
  const thinnest = sizes.reduce((least, size) => Math.min(least, size), 0) - gap;
  const widest = sizes.reduce((most, size) => Math.max(most, size), 0) + gap;
  return widths.map((width, row) => {
    const size = width === null ? widest : width.num === 0n ? thinnest : sizes[row];
    return 1n << BigInt(widest + gap - size);
  });
}

/** The columns of `matrix` in a basis whose steps are short as measured by the polyhedron's width across each row. */
function* reducedColumns(matrix: Matrix, unknowns: number, feasible: Simplex): Task<Matrix> {
  const widths: (Rational | null)[] = [];
  for (const row of matrix.keys()) widths.push(yield* feasible.maximiseSlack(row));
  const weights = weightsFor(widths, 8 + unknowns * bitLength(matrix.flat().map(abs).reduce(max, 1n)));
  // A unit vector appended to each column keeps them independent, and weighs next to nothing.
  const vectors: bigint[][] = [];
  for (let column = 0; column < unknowns; column++) {
    const weighted = matrix.map((line, row) => line[column] * weights[row]);
    vectors.push(weighted.concat(denseLine(variableForm(column), unknowns)));
    yield matrix.length / 10;
  }
  return (yield* shortBasis(vectors))
    .map((vector) => weights.map((weight, row) => vector[row] / weight))
    .filter((column) => column.some((entry) => entry !== 0n));
}

/** `vertex` holds `denominator` times each coordinate. */
function pieceAround(sides: RightHandSides, forms: Form[], vertex: Affine[], denominator: bigint): Piece {
  const space = new Space(sides.space.dimension);
  const coordinates = vertex.map((numerator) => lowestTerms({ numerator, denominator }));
  const anchor = coordinates.map((coordinate) => space.floor(coordinate));
  // `denominator` times the most that rounding down takes off each coordinate.
  const losses = coordinates.map(({ denominator: own }, axis) => {
    const step = denominator / own;
    return denominator - step + (((vertex[axis].constant % step) + step) % step);
  });
  const rows = forms.map((form, row) => {
    const moves = termsOf(form).map(([axis, coefficient]) => coefficient * losses[axis]);
    return {
      form,
      slack: lessForm(sides.floors[row], form, anchor),
      least: ceilDiv(sum(moves.filter((move) => move < 0n)), denominator),
      spread: sum(moves.map(abs)) / denominator,
    };
  });
  const border = forms.map((form, row) =>
    notBelow(lessForm(weightedSum([[denominator, sides.floors[row]]]), form, vertex), 0n),
  );
  return { border, space, unknowns: vertex.length, rows };
}

/** A piece that holds the point, or `null` if its right-hand side leaves not even a real solution. */
export function* chamberAt(sides: RightHandSides, point: Point): Task<Piece | null> {
  const { unknowns } = sides.sentence;
  const atPoint = (form: Form, row: number): Row => atMost(form, valueAt(sides.floors[row], point));
  const given = yield* Simplex.of(sides.matrix.map(atPoint), unknowns);
  if (yield* given.findVertex()) return null;

  const matrix = sides.matrix.map((form) => denseLine(form, unknowns));
  const columns = yield* reducedColumns(matrix, unknowns, given);
  const forms = matrix.map((_, row) => formOf(columns.map((column, axis) => [axis, column[row]])));
  const reduced = yield* Simplex.of(forms.map(atPoint), columns.length);
  yield* reduced.findVertex();
  const vertex = reduced
    .vertex()
    .map((parts) => weightedSum(parts.map(([row, factor]) => [factor, sides.floors[row]])));
  return pieceAround(sides, forms, vertex, reduced.denominator);
}
