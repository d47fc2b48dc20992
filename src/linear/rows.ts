import { floorDiv, gcdOf } from '../numbers/integers.js';
import type { Clause, Form, Point, Row } from './model.js';

export type Term = readonly [variable: number, coefficient: bigint];

/** Terms may come in any order, repeat a variable or be 0. */
export function formOf(terms: readonly Term[]): Form {
  const ascending = terms.every((term, index) => index === 0 || terms[index - 1][0] <= term[0]);
  const variables: number[] = [];
  const coefficients: bigint[] = [];
  for (const [variable, coefficient] of ascending ? terms : terms.toSorted((x, y) => x[0] - y[0])) {
    let total = coefficient;
    if (variables.length > 0 && variables[variables.length - 1] === variable) {
      variables.pop();
      total += coefficients.pop() ?? 0n;
    }
    if (total === 0n) continue;
    variables.push(variable);
    coefficients.push(total);
  }
  return { variables, coefficients };
}

export const termsOf = (form: Form, factor = 1n): Term[] =>
  form.variables.map((variable, index) => [variable, factor * form.coefficients[index]]);

export const negated = ({ variables, coefficients }: Form): Form => ({
  variables,
  coefficients: coefficients.map((coefficient) => -coefficient),
});

export const atMost = ({ variables, coefficients }: Form, limit: bigint): Row => ({ variables, coefficients, limit });
export const atLeast = (form: Form, limit: bigint): Row => atMost(negated(form), -limit);
export const equalTo = (form: Form, value: bigint): Clause[] => [[atMost(form, value)], [atLeast(form, value)]];
export const variableForm = (variable: number): Form => ({ variables: [variable], coefficients: [1n] });

/** The row that holds at exactly those integer points where `row` fails. */
export const complement = (row: Row): Row => atLeast(row, row.limit + 1n);

export function evaluate({ variables, coefficients }: Form, point: Point): bigint {
  let total = 0n;
  for (let index = 0; index < variables.length; index++) {
    const value = point[variables[index]];
    if (value !== 0n) total += coefficients[index] * value;
  }
  return total;
}

export const satisfies = (point: Point, clause: Clause): boolean =>
  clause.some((row) => evaluate(row, point) <= row.limit);

/** `sign·form ≤ limit`, where the form has coprime coefficients, the first of them positive. */
interface NormalRow {
  readonly form: Form;
  readonly sign: 1 | -1;
  readonly limit: bigint;
}

/** Holds at the same integer points as `row`, which must have a variable. */
export function normalise({ variables, coefficients, limit }: Row): NormalRow {
  const divisor = gcdOf(coefficients);
  const sign = coefficients[0] < 0n ? -1 : 1;
  const signed = sign < 0 ? -divisor : divisor;
  return {
    form: { variables, coefficients: signed === 1n ? coefficients : coefficients.map((value) => value / signed) },
    sign,
    limit: divisor === 1n ? limit : floorDiv(limit, divisor),
  };
}
