import type { Form, Row } from '../linear/model.js';
import type { Rational } from '../numbers/rational.js';

/** Of each of `b`, `z` and `x`, in a file. The search keeps square tables of these sizes. */
export const MOST_VARIABLES = 2000;

/** A row of `A`: `form / denominator`, with `denominator > 0`. */
interface MatrixRow extends Form {
  readonly denominator: bigint;
}

/** `∀ b ∈ Q/ℤ^integers ∃ x ∈ ℤ^unknowns : A·x ≤ b`. */
export interface Sentence {
  readonly unknowns: number;
  readonly A: readonly MatrixRow[];
  readonly integers: number;
  /** Over one rational variable `b` for each row of `A`, and then the integers `z`. */
  readonly Q: readonly Row[];
}

/** A point of `Q` for whose `b` there is no whole `x`. */
export interface Counterexample {
  readonly b: Rational[];
  readonly z: bigint[];
}
