// A sentence is easiest to write with each right-hand side given as a function of `z`. This puts it in the normal form.
import type { Form, Row } from '../linear/model.js';
import { atMost, equalTo, formOf, negated, type Term, termsOf } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Affine } from './affine.js';
import type { Sentence } from './sentence.js';

/** `form(x) ≤ bound(z)`. */
export interface Condition extends Form {
  readonly bound: Affine;
}

/** For every whole `z` that meets `onZ`, some whole `x` meets `onX`. */
export interface Claim {
  readonly integers: number;
  readonly onZ: readonly Row[];
  readonly unknowns: number;
  readonly onX: readonly Condition[];
}

export const condition = ({ variables, coefficients }: Form, ofZ: Form, constant = 0n): Condition => ({
  variables,
  coefficients,
  bound: { ...ofZ, constant },
});

/** The row, said of `x`. */
export const fixedCondition = (row: Row): Condition => condition(row, formOf([]), row.limit);

/** `form(x) ≥ form(z) + margin`. */
export const atLeastAsInZ = (form: Form, margin: bigint): Condition => condition(negated(form), negated(form), -margin);

/** `A` is made of the forms of `onX`. `Q` is `onZ`, with an equation that binds each entry of `b` to its bound. */
export function* sentenceOf({ integers, onZ, unknowns, onX }: Claim): Task<Sentence> {
  const afterB = (form: Form, factor: bigint): Term[] =>
    termsOf(form, factor).map(([variable, coefficient]) => [onX.length + variable, coefficient]);
  const Q: Row[] = [];
  for (const [entry, { bound }] of onX.entries()) {
    Q.push(...equalTo(formOf([[entry, 1n], ...afterB(bound, -1n)]), bound.constant).flat());
    yield bound.variables.length / 2;
  }
  for (const row of onZ) {
    Q.push(atMost(formOf(afterB(row, 1n)), row.limit));
    yield row.variables.length / 2;
  }
  const A = onX.map(({ variables, coefficients }) => ({ variables, coefficients, denominator: 1n }));
  return { unknowns, A, integers, Q };
}
