// A small exact simplex for rows over free real variables. The integer solver's own needs a box and
// keeps its basis to itself, and here the basis is the result. Pivots are Edmonds's, in integers; the rule is Bland's.
import type { Row } from '../linear/model.js';
import { negated, variableForm } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { type Rational, rational } from '../numbers/rational.js';
import { denseLine } from './affine.js';

/** Rows of the system, each with a factor. */
type Combination = (readonly [row: number, factor: bigint])[];

const NO_ROW = -1;

export class Simplex {
  /** Shared by all the lines. Always positive. */
  denominator = 1n;
  /** The row whose slack each column stands for. */
  private readonly tight: number[];
  /** Each variable and each row's slack as a sum over the columns, then its value at the vertex. */
  private readonly variables: bigint[][] = [];
  private readonly slacks: bigint[][] = [];

  private constructor(private readonly width: number) {
    this.tight = new Array(width).fill(NO_ROW);
  }

  static *of(rows: readonly Row[], width: number): Task<Simplex> {
    const simplex = new Simplex(width);
    for (let variable = 0; variable < width; variable++) {
      simplex.variables.push(denseLine(variableForm(variable), width + 1));
      yield width / 50;
    }
    for (const row of rows) {
      simplex.slacks.push(denseLine(negated(row), width + 1).fill(row.limit, width));
      yield width / 50;
    }
    return simplex;
  }

  /** Moves to a feasible vertex. If there is none, returns rows that add up to `0 ≤` a negative number. */
  *findVertex(): Task<Combination | null> {
    for (let column = 0; column < this.width; column++) {
      const row = this.slacks.findIndex((line) => line[column] !== 0n);
      if (row !== NO_ROW) yield* this.pivot(row, column);
    }
    for (;;) {
      const row = this.slacks.findIndex((line) => line[this.width] < 0n);
      if (row === NO_ROW) return null;
      const column = this.raisingColumn(row);
      if (column === undefined) return this.limiting(row);
      yield* this.pivot(row, column);
    }
  }

  /** From a feasible vertex, moves to where the row has most slack, and returns that slack; `null` if unbounded. */
  *maximiseSlack(row: number): Task<Rational | null> {
    for (let column = this.raisingColumn(row); column !== undefined; column = this.raisingColumn(row)) {
      const blocking = this.blockingRow(column);
      if (blocking === NO_ROW) return null;
      yield* this.pivot(blocking, column);
    }
    return rational(this.slacks[row][this.width], this.denominator);
  }

  /** Once the row's slack is at its largest: the row and those that stop it, whose left-hand sides cancel. */
  limiting(row: number): Combination {
    return [[row, this.denominator], ...this.overTightRows(this.slacks[row])];
  }

  /** `denominator` times each coordinate of the vertex, as a combination of the limits. */
  vertex(): Combination[] {
    return this.variables.map((line) => this.overTightRows(line));
  }

  point(): Rational[] {
    return this.variables.map((line) => rational(line[this.width], this.denominator));
  }

  private overTightRows(line: readonly bigint[]): Combination {
    return this.tight.flatMap((row, column) => (row === NO_ROW || line[column] === 0n ? [] : [[row, -line[column]]]));
  }

  private raisingColumn(row: number): number | undefined {
    const raising = [...this.tight.keys()].filter((column) => this.slacks[row][column] > 0n);
    return raising.sort((left, right) => this.tight[left] - this.tight[right])[0];
  }

  private blockingRow(column: number): number {
    let first = NO_ROW;
    this.slacks.forEach((line, row) => {
      if (line[column] >= 0n) return;
      const rival = this.slacks[first];
      if (first === NO_ROW || line[this.width] * rival[column] > rival[this.width] * line[column]) first = row;
    });
    return first;
  }

  private *pivot(row: number, column: number): Task<void> {
    const sign = this.slacks[row][column] < 0n ? -1n : 1n;
    const source = this.slacks[row].map((entry) => sign * entry);
    for (const line of [...this.variables, ...this.slacks]) {
      const factor = line[column];
      for (let index = 0; index <= this.width; index++) {
        line[index] = (line[index] * source[column] - factor * source[index]) / this.denominator;
      }
      line[column] = sign * factor;
      yield this.width / 5;
    }
    this.denominator = source[column];
    this.tight[column] = row;
  }
}
