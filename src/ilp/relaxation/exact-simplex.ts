// The fallback for when floating point cannot tell: a feasibility simplex in integers, after Dutertre and de Moura
// (2006). It starts from any point of the box, takes rows in only once they are violated, and ends on Bland's rule.
import type { Point } from '../../linear/model.js';
import type { Task } from '../../linear/task.js';
import { abs, clamp, gcd, gcdOf, lcm } from '../../numbers/integers.js';
import { type Rational, rational } from '../../numbers/rational.js';
import type { FormTable } from '../forms.js';
import type { Sum } from '../slots.js';
import type { Trail } from '../trail.js';

type ExactOutcome = { readonly point: Rational[] } | { readonly sum: Sum };

/** `scale·form = Σ entries[c]·(non-basic form of column c) + constant`, where fixed variables make the constant. */
interface Line {
  form: number;
  scale: bigint;
  entries: bigint[];
  constant: bigint;
}

/** Before Bland's rule takes over, pivots are chosen for speed. */
const GREEDY_PIVOTS = 200;

function reduce(line: Line): void {
  const divisor = gcd(gcdOf([line.scale, ...line.entries]), line.constant) * (line.scale < 0n ? -1n : 1n);
  if (divisor === 1n) return;
  line.scale /= divisor;
  line.constant /= divisor;
  line.entries = line.entries.map((entry) => entry / divisor);
}

export class ExactSimplex {
  private readonly start: bigint[];
  /** The non-basic forms and their values. */
  private readonly columns: number[] = [];
  private readonly values: bigint[] = [];
  private lines: Line[] = [];

  constructor(
    private readonly forms: FormTable,
    private readonly trail: Trail,
    private readonly rows: readonly number[],
    near: Point,
  ) {
    this.start = near.map((value, variable) => clamp(value, this.lower(variable), this.upper(variable)));
    this.start.forEach((value, variable) => {
      if (this.lower(variable) === this.upper(variable)) return;
      this.columns.push(variable);
      this.values.push(value);
    });
  }

  *solve(): Task<ExactOutcome> {
    for (let pivots = 0; ; pivots++) {
      let line = this.violatedLine();
      if (!line) {
        const point = this.point();
        const row = yield* this.violatedRow(point);
        if (row < 0) return { point };
        line = this.lineOf(row);
        this.lines.push(line);
      }
      const above = this.valueOf(line) > line.scale * this.upper(line.form);
      const column = this.enteringColumn(line, above, pivots < GREEDY_PIVOTS);
      if (column < 0) return { sum: this.sumOf(line, above) };
      yield* this.pivot(line, column, above ? this.upper(line.form) : this.lower(line.form));
      // A row that has come loose is dropped, unless that could make the method circle.
      if (pivots < GREEDY_PIVOTS) this.lines = this.lines.filter(({ form }) => form < this.start.length);
    }
  }

  private lower(form: number): bigint {
    return -BigInt(this.trail.limit[2 * form + 1]);
  }

  private upper(form: number): bigint {
    return BigInt(this.trail.limit[2 * form]);
  }

  private isOutside(form: number, scaled: bigint, scale: bigint): boolean {
    return scaled > scale * this.upper(form) || scaled < scale * this.lower(form);
  }

  private valueOf({ entries, constant }: Line): bigint {
    return entries.reduce((total, entry, column) => total + entry * this.values[column], constant);
  }

  private violatedLine(): Line | undefined {
    this.lines.sort((left, right) => left.form - right.form);
    return this.lines.find((line) => this.isOutside(line.form, this.valueOf(line), line.scale));
  }

  private point(): Rational[] {
    const point = this.start.map((value) => rational(value));
    this.columns.forEach((form, column) => {
      if (form < point.length) point[form] = rational(this.values[column]);
    });
    for (const line of this.lines) {
      if (line.form < point.length) point[line.form] = rational(this.valueOf(line), line.scale);
    }
    return point;
  }

  private *violatedRow(point: readonly Rational[]): Task<number> {
    const scale = point.reduce((common, { den }) => lcm(common, den), 1n);
    const scaled = point.map(({ num, den }) => num * (scale / den));
    for (const row of this.rows) {
      const { variables, coefficients } = this.forms.all[row];
      const value = variables.reduce((total, variable, term) => total + coefficients[term] * scaled[variable], 0n);
      if (this.isOutside(row, value, scale)) return row;
      yield variables.length / 10;
    }
    return -1;
  }

  private lineOf(form: number): Line {
    const { variables, coefficients } = this.forms.all[form];
    const basic = variables.map((variable) => this.lines.find((line) => line.form === variable));
    const scale = basic.reduce((common, line) => lcm(common, line?.scale ?? 1n), 1n);
    const result: Line = { form, scale, entries: this.columns.map(() => 0n), constant: 0n };
    variables.forEach((variable, term) => {
      const line = basic[term];
      const factor = (coefficients[term] * scale) / (line?.scale ?? 1n);
      const column = line ? -1 : this.columns.indexOf(variable);
      if (column >= 0) result.entries[column] += factor;
      else result.constant += factor * (line?.constant ?? this.start[variable]);
      if (line) result.entries = result.entries.map((entry, index) => entry + factor * line.entries[index]);
    });
    reduce(result);
    return result;
  }

  private enteringColumn({ entries }: Line, above: boolean, greedy: boolean): number {
    let best = -1;
    let bestRelief = 0n;
    entries.forEach((entry, column) => {
      const form = this.columns[column];
      const bound = entry > 0n === above ? this.lower(form) : this.upper(form);
      const relief = abs(entry * (bound - this.values[column]));
      if (relief === 0n || (best >= 0 && (greedy ? relief <= bestRelief : form > this.columns[best]))) return;
      best = column;
      bestRelief = relief;
    });
    return best;
  }

  private sumOf({ form, scale, entries }: Line, above: boolean): Sum {
    const terms = [[form, scale] as const, ...entries.map((entry, column) => [this.columns[column], -entry] as const)];
    return terms
      .filter(([index, multiplier]) => index >= this.start.length && multiplier !== 0n)
      .map(([index, multiplier]) => [index, above ? multiplier : -multiplier]);
  }

  private *pivot(line: Line, column: number, target: bigint): Task<void> {
    const { form, scale } = line;
    line.form = this.columns[column];
    line.scale = -line.entries[column];
    line.entries[column] = -scale;
    reduce(line);
    this.columns[column] = form;
    this.values[column] = target;
    for (const other of this.lines) {
      const factor = other.entries[column];
      if (other === line || factor === 0n) continue;
      other.entries[column] = 0n;
      other.entries = other.entries.map((entry, index) => entry * line.scale + factor * line.entries[index]);
      other.constant = other.constant * line.scale + factor * line.constant;
      other.scale *= line.scale;
      reduce(other);
      yield this.columns.length / 2;
    }
  }
}
