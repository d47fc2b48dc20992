import type { Box, Clause, Form, Model, Row } from '../linear/model.js';
import { atLeast, atMost } from '../linear/rows.js';
import type { Origin } from '../problem/terms/terms.js';
import { highest } from './forms.js';

/** A model that is still being written. */
export class ModelBuilder implements Model {
  readonly lower: bigint[];
  readonly upper: bigint[];
  readonly clauses: Clause[];
  /** By position, what a person who reads the model is told of each. */
  readonly variableLabels: (string | undefined)[] = [];
  readonly clauseLabels: (string | Origin | undefined)[] = [];

  constructor({ lower, upper }: Box = { lower: [], upper: [] }, clauses: readonly Clause[] = []) {
    this.lower = [...lower];
    this.upper = [...upper];
    this.clauses = [...clauses];
  }

  /** Adds a variable and returns its index. */
  variable(lower: bigint, upper: bigint, label?: string): number {
    this.variableLabels[this.lower.length] = label;
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  require(row: Row, label?: string | Origin): void {
    this.clauseLabels[this.clauses.length] = label;
    this.clauses.push([row]);
  }

  requireEqual(form: Form, value: bigint, label?: string | Origin): void {
    this.require(atMost(form, value), label);
    this.require(atLeast(form, value), label);
  }

  highest(form: Form): bigint {
    return highest(this, form);
  }
}
