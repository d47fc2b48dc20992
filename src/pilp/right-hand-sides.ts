// With a row of `A` scaled to coprime integers, only the floor of its scaled `b` matters. So the search runs over
// integer points: `z`, then the floors that `z` does not already give. A point stands for a half-open cell of
// right-hand sides, and whether that cell meets `Q` is a linear program with strict rows. Where it does not, the
// multipliers give a row that cuts the point off (Benders, 1962); there are finitely many such rows.
import type { Form, Point, Row } from '../linear/model.js';
import { atLeast, atMost, formOf, type Term, termsOf, variableForm } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { gcdOf } from '../numbers/integers.js';
import { add, divide, multiply, type Rational, rational } from '../numbers/rational.js';
import { type Affine, notBelow, type Quotient, quotientOf, valueAt, weightedSum } from './affine.js';
import { solveEquations } from './equations.js';
import type { Sentence } from './sentence.js';
import { Simplex } from './simplex.js';
import { Space } from './space.js';

/** `real(free entries of b) + whole(point)`. */
interface Mixed {
  readonly real: Form;
  readonly whole: Affine;
}

/** The sum is at least 0, or above 0 if `strict`. */
interface MixedRow extends Mixed {
  readonly strict: boolean;
}

export class RightHandSides {
  /** Holds every point whose cell meets `Q`, and perhaps more. */
  readonly space: Space;
  /** `A·x ≤ b` just when `matrix·x ≤ floors` at the point of `b`. */
  readonly matrix: Form[] = [];
  readonly floors: Affine[] = [];
  private readonly mixedRows: MixedRow[] = [];

  private constructor(
    readonly sentence: Sentence,
    private readonly entries: readonly Quotient[],
  ) {
    this.space = new Space(sentence.integers);
  }

  static *of(sentence: Sentence): Task<RightHandSides> {
    const { values, slacks } = yield* solveEquations(sentence.Q, sentence.A.length);
    const sides = new RightHandSides(sentence, values);
    for (const slack of slacks) {
      const { real, whole } = sides.split(slack);
      if (real.variables.length > 0) sides.mixedRows.push({ real, whole, strict: false });
      else sides.space.rows.push(notBelow(whole, 0n));
      yield slack.variables.length;
    }
    for (const [row, { variables, coefficients, denominator }] of sentence.A.entries()) {
      const divisor = gcdOf(coefficients) || 1n;
      const scaled = weightedSum([[denominator, values[row].numerator]]);
      sides.matrix.push({ variables, coefficients: coefficients.map((coefficient) => coefficient / divisor) });
      sides.floors.push(sides.floorOf(quotientOf(scaled, divisor * values[row].denominator)));
      yield variables.length;
    }
    return sides;
  }

  /** A `b` in the point's cell that lies in `Q` with the point's `z`, or a row that only points without one fail. */
  *realise(point: Point): Task<{ b: Rational[] } | { cut: Row }> {
    const { mixedRows } = this;
    const free = [...new Set(mixedRows.flatMap(({ real }) => real.variables))];
    if (free.length === 0) return { b: this.entriesAt(point, new Map()) };
    // One more variable is the room that the strict rows must leave. The last row's slack is that room.
    const [room, roomRow] = [free.length, mixedRows.length];
    const columnOf = new Map(free.map((variable, column) => [variable, column]));
    const rows = mixedRows.map(({ real, whole, strict }) => {
      const terms = termsOf(real, -1n).map(([variable, factor]): Term => [columnOf.get(variable) as number, factor]);
      return atMost(formOf([...terms, [room, strict ? 1n : 0n]]), valueAt(whole, point));
    });
    const simplex = yield* Simplex.of([...rows, atLeast(variableForm(room), 0n)], free.length + 1);
    const clash = yield* simplex.findVertex();
    if (!clash && (yield* simplex.maximiseSlack(roomRow))?.num !== 0n) {
      const values = simplex.point();
      return { b: this.entriesAt(point, new Map(free.map((variable, index) => [variable, values[index]]))) };
    }
    const parts = (clash ?? simplex.limiting(roomRow)).filter(([row]) => row !== roomRow);
    const total = weightedSum(parts.map(([row, factor]) => [factor, mixedRows[row].whole]));
    return { cut: notBelow(total, parts.some(([row]) => mixedRows[row].strict) ? 1n : 0n) };
  }

  private split(affine: Affine): Mixed {
    const realCount = this.sentence.A.length;
    const terms = termsOf(affine);
    const whole = terms.flatMap(([variable, factor]): Term[] =>
      variable < realCount ? [] : [[variable - realCount, factor]],
    );
    return {
      real: formOf(terms.filter(([variable]) => variable < realCount)),
      whole: { ...formOf(whole), constant: affine.constant },
    };
  }

  private floorOf({ numerator, denominator }: Quotient): Affine {
    const { real, whole } = this.split(numerator);
    if (real.variables.length === 0) return this.space.floor({ numerator: whole, denominator });
    const floor = this.space.newVariable();
    const remainder = weightedSum([
      [1n, whole],
      [-denominator, floor],
    ]);
    const lack = weightedSum([[-1n, { ...remainder, constant: remainder.constant - denominator }]]);
    this.mixedRows.push(
      { real, whole: remainder, strict: false },
      { real: formOf(termsOf(real, -1n)), whole: lack, strict: true },
    );
    return floor;
  }

  private entriesAt(point: Point, free: ReadonlyMap<number, Rational>): Rational[] {
    return this.entries.map(({ numerator, denominator }) => {
      const { real, whole } = this.split(numerator);
      const total = termsOf(real).reduce(
        (sum, [variable, factor]) => add(sum, multiply(rational(factor), free.get(variable) as Rational)),
        rational(valueAt(whole, point)),
      );
      return divide(total, rational(denominator));
    });
  }
}
