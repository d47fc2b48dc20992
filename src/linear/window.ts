import type { Box, Clause, Form, Point, Row } from './model.js';
import { evaluate } from './rows.js';

/** Part of a box, in offsets from one of its points. Only `variables` (ascending) may move, within `box`. */
export class Window {
  private readonly local: Map<number, number>;

  constructor(
    private readonly anchor: Point,
    private readonly variables: readonly number[],
    readonly box: Box,
  ) {
    this.local = new Map(variables.map((variable, index) => [variable, index]));
  }

  /** The moving part of a form. */
  form({ variables, coefficients }: Form): Form {
    const part = { variables: [] as number[], coefficients: [] as bigint[] };
    variables.forEach((variable, term) => {
      const index = this.local.get(variable);
      if (index === undefined) return;
      part.variables.push(index);
      part.coefficients.push(coefficients[term]);
    });
    return part;
  }

  /** `null` if the clause holds all over the window. */
  clause(clause: Clause): Clause | null {
    const rows = clause.map((row): Row => ({ ...this.form(row), limit: row.limit - evaluate(row, this.anchor) }));
    return rows.some((row) => this.highest(row) <= row.limit) ? null : rows;
  }

  pointAt(offsets: Point): bigint[] {
    const point = [...this.anchor];
    this.variables.forEach((variable, index) => {
      point[variable] += offsets[index];
    });
    return point;
  }

  private highest({ variables, coefficients }: Form): bigint {
    const { lower, upper } = this.box;
    return coefficients.reduce(
      (total, value, term) => total + value * (value > 0n ? upper : lower)[variables[term]],
      0n,
    );
  }
}
