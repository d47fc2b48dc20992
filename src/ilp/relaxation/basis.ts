// The inverse of a simplex basis. Allocation models have many rows of which few are tight, so only the square part
// that matters is kept: the tight rows against the basic variables.
import { subtractMultiple } from '../../numbers/orthogonalise.js';

/** Sparse rows, also listed by column. */
export class Matrix {
  readonly rowVariables: (readonly number[])[] = [];
  readonly rowValues: (readonly number[])[] = [];
  readonly columnRows: number[][];
  readonly columnValues: number[][];

  constructor(readonly columnCount: number) {
    this.columnRows = Array.from({ length: columnCount }, () => []);
    this.columnValues = Array.from({ length: columnCount }, () => []);
  }

  addRow(variables: readonly number[], values: readonly number[]): void {
    variables.forEach((variable, term) => {
      this.columnRows[variable].push(this.columnCount + this.rowValues.length);
      this.columnValues[variable].push(values[term]);
    });
    this.rowVariables.push(variables);
    this.rowValues.push(values);
  }
}

/** Entities are the variables and then the rows. */
export class Basis {
  /** Basic variables and tight rows, equally many. */
  readonly variables: number[] = [];
  readonly rows: number[] = [];
  /** By entity: its place in one of those lists, or −1. */
  readonly place: number[];
  /** `inverse[v][r]`: how basic variable `v` moves with tight row `r`. */
  readonly inverse: Float64Array[] = [];
  updates = 0;
  private width = 16;

  constructor(private readonly matrix: Matrix) {
    this.place = new Array<number>(matrix.columnCount).fill(-1);
  }

  get size(): number {
    return this.rows.length;
  }

  isBasic(entity: number): boolean {
    return entity < this.matrix.columnCount === this.place[entity] >= 0;
  }

  /** How a basic entity moves with each tight row. */
  rowOf(entity: number, result: Float64Array): void {
    const { matrix, size } = this;
    result.fill(0, 0, size);
    const isVariable = entity < matrix.columnCount;
    const variables = isVariable ? [entity] : matrix.rowVariables[entity - matrix.columnCount];
    for (let term = 0; term < variables.length; term++) {
      const place = this.place[variables[term]];
      if (place < 0) continue;
      const value = isVariable ? 1 : matrix.rowValues[entity - matrix.columnCount][term];
      const line = this.inverse[place];
      for (let row = 0; row < size; row++) result[row] += value * line[row];
    }
  }

  /** How each basic variable moves with a non-basic entity. */
  columnOf(entity: number, result: Float64Array): void {
    const { matrix, size, inverse } = this;
    result.fill(0, 0, size);
    const isVariable = entity < matrix.columnCount;
    const rows = isVariable ? matrix.columnRows[entity] : [entity];
    for (let term = 0; term < rows.length; term++) {
      const place = this.place[rows[term]];
      if (place < 0) continue;
      const value = isVariable ? -matrix.columnValues[entity][term] : 1;
      for (let variable = 0; variable < size; variable++) result[variable] += value * inverse[variable][place];
    }
  }

  /** `row` and `column` are `rowOf(leaving)` and `columnOf(entering)`; `pivot` is where they meet. */
  exchange(leaving: number, entering: number, row: Float64Array, column: Float64Array, pivot: number): void {
    const { size, inverse, matrix } = this;
    this.updates++;
    for (let variable = 0; variable < size; variable++) {
      const factor = column[variable] / pivot;
      if (Math.abs(factor) < 1e-18) continue;
      const line = inverse[variable];
      for (let tight = 0; tight < size; tight++) line[tight] -= factor * row[tight];
    }
    if (leaving >= matrix.columnCount) {
      if (size === this.width) this.widen();
      for (let variable = 0; variable < size; variable++) inverse[variable][size] = column[variable] / pivot;
      this.place[leaving] = this.rows.push(leaving) - 1;
    }
    const freed = leaving < matrix.columnCount ? this.dropVariable(leaving) : null;
    if (entering >= matrix.columnCount) {
      this.dropRow(entering);
      return;
    }
    const line = freed ?? new Float64Array(this.width);
    for (let tight = 0; tight < size; tight++) line[tight] = -row[tight] / pivot;
    if (!freed) line[size] = 1 / pivot;
    inverse.push(line);
    this.place[entering] = this.variables.push(entering) - 1;
  }

  /** Inverts afresh, to shed rounding errors. A basis that has gone singular is given up. */
  refresh(): void {
    const { size, matrix, inverse } = this;
    this.updates = 0;
    const lines = this.rows.map((entity) => {
      const line = new Float64Array(size);
      matrix.rowVariables[entity - matrix.columnCount].forEach((variable, term) => {
        if (this.place[variable] >= 0) line[this.place[variable]] = matrix.rowValues[entity - matrix.columnCount][term];
      });
      return line;
    });
    inverse.forEach((line, index) => {
      line.fill(0)[index] = 1;
    });
    for (let step = 0; step < size; step++) {
      let best = step;
      for (let row = step; row < size; row++) if (Math.abs(lines[row][step]) > Math.abs(lines[best][step])) best = row;
      const pivot = lines[best][step];
      if (Math.abs(pivot) < 1e-14) {
        this.clear();
        return;
      }
      for (const part of [lines, inverse]) {
        [part[step], part[best]] = [part[best], part[step]];
        for (let index = 0; index < size; index++) part[step][index] /= pivot;
      }
      for (let row = 0; row < size; row++) {
        const factor = lines[row][step];
        if (row === step || factor === 0) continue;
        subtractMultiple(lines[row], lines[step], factor, size);
        subtractMultiple(inverse[row], inverse[step], factor, size);
      }
    }
  }

  clear(): void {
    this.place.fill(-1);
    this.variables.length = this.rows.length = this.inverse.length = this.updates = 0;
  }

  private dropVariable(variable: number): Float64Array {
    const { variables, inverse } = this;
    const place = this.place[variable];
    const line = inverse[place];
    const last = variables.length - 1;
    inverse[place] = inverse[last];
    variables[place] = variables[last];
    this.place[variables[last]] = place;
    this.place[variable] = -1;
    inverse.pop();
    variables.pop();
    return line;
  }

  private dropRow(row: number): void {
    const { rows } = this;
    const place = this.place[row];
    const last = rows.length - 1;
    for (const line of this.inverse) line[place] = line[last];
    rows[place] = rows[last];
    this.place[rows[last]] = place;
    this.place[row] = -1;
    rows.pop();
  }

  private widen(): void {
    this.width *= 2;
    this.inverse.forEach((line, index) => {
      this.inverse[index] = new Float64Array(this.width);
      this.inverse[index].set(line);
    });
  }
}
