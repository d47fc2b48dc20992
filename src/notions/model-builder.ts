import type { Box, Clause, Form, Model, Row } from '../linear/model.js';
import { equalTo } from '../linear/rows.js';

/** A model that is still being written. */
export class ModelBuilder implements Model {
  readonly lower: bigint[];
  readonly upper: bigint[];
  readonly clauses: Clause[];

  constructor({ lower, upper }: Box = { lower: [], upper: [] }, clauses: readonly Clause[] = []) {
    this.lower = [...lower];
    this.upper = [...upper];
    this.clauses = [...clauses];
  }

  /** Adds a variable and returns its index. */
  variable(lower: bigint, upper: bigint): number {
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  require(row: Row): void {
    this.clauses.push([row]);
  }

  requireEqual(form: Form, value: bigint): void {
    this.clauses.push(...equalTo(form, value));
  }

  /** The largest value that the form takes in the box. */
  highest({ variables, coefficients }: Form): bigint {
    return coefficients.reduce(
      (total, coefficient, term) => total + coefficient * (coefficient > 0n ? this.upper : this.lower)[variables[term]],
      0n,
    );
  }
}
