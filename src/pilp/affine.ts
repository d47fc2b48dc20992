import type { Form, Point, Row } from '../linear/model.js';
import { atLeast, atMost, evaluate, formOf, termsOf, variableForm } from '../linear/rows.js';
import { gcdOf } from '../numbers/integers.js';

/** `form + constant`. */
export interface Affine extends Form {
  readonly constant: bigint;
}

/** `numerator / denominator`, with `denominator > 0`. */
export interface Quotient {
  readonly numerator: Affine;
  readonly denominator: bigint;
}

export const variableOf = (variable: number): Affine => ({ ...variableForm(variable), constant: 0n });

/** What the row has to spare: at least 0 just where it holds. */
export const slackOf = ({ variables, coefficients, limit }: Row): Affine => ({
  variables,
  coefficients: coefficients.map((coefficient) => -coefficient),
  constant: limit,
});

export const weightedSum = (parts: readonly (readonly [factor: bigint, part: Affine])[]): Affine => ({
  ...formOf(parts.flatMap(([factor, part]) => termsOf(part, factor))),
  constant: parts.reduce((total, [factor, { constant }]) => total + factor * constant, 0n),
});

/** `minuend − form(values)`. */
export const lessForm = (minuend: Affine, { variables, coefficients }: Form, values: readonly Affine[]): Affine =>
  weightedSum([[1n, minuend], ...variables.map((variable, term) => [-coefficients[term], values[variable]] as const)]);

export function denseLine(form: Form, width: number): bigint[] {
  const line = new Array<bigint>(width).fill(0n);
  for (const [variable, coefficient] of termsOf(form)) line[variable] = coefficient;
  return line;
}

export const valueAt = (affine: Affine, point: Point): bigint => evaluate(affine, point) + affine.constant;
export const notBelow = (affine: Affine, least: bigint): Row => atLeast(affine, least - affine.constant);
export const notAbove = (affine: Affine, most: bigint): Row => atMost(affine, most - affine.constant);

/** With `denominator` 0, this just divides the numerator by the gcd of its numbers. */
export function quotientOf(numerator: Affine, denominator: bigint): Quotient {
  const divisor = gcdOf([denominator, ...numerator.coefficients, numerator.constant]) || 1n;
  return {
    numerator: {
      variables: numerator.variables,
      coefficients: numerator.coefficients.map((coefficient) => coefficient / divisor),
      constant: numerator.constant / divisor,
    },
    denominator: denominator / divisor,
  };
}
