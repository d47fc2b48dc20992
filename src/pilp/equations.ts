// Most sentences pin most of `b` down by equations, each written as two opposite rows of `Q`. Gaussian elimination
// takes those entries out, so that the search never sees them.
import type { Row } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import { abs } from '../numbers/integers.js';
import { type Affine, type Quotient, quotientOf, slackOf, variableOf, weightedSum } from './affine.js';

interface Solved {
  /** Each real variable, in terms of the integer ones and the real ones that stay free. */
  readonly values: Quotient[];
  /** In the same terms, what is left of the rows: each of these must be at least 0. */
  readonly slacks: Affine[];
}

const keyOf = ({ variables, coefficients, constant }: Affine): string => `${variables}|${coefficients}|${constant}`;

/** A definition speaks only of later variables than the one it defines, so this ends. */
function substitute(affine: Affine, definitions: ReadonlyMap<number, Quotient>): Quotient {
  let result: Quotient = { numerator: affine, denominator: 1n };
  for (;;) {
    const { numerator, denominator } = result;
    const term = numerator.variables.findIndex((variable) => definitions.has(variable));
    const definition = definitions.get(numerator.variables[term]);
    if (!definition) return result;
    const factor = numerator.coefficients[term];
    const replaced = weightedSum([
      [definition.denominator, numerator],
      [-definition.denominator * factor, variableOf(numerator.variables[term])],
      [factor, definition.numerator],
    ]);
    result = quotientOf(replaced, denominator * definition.denominator);
  }
}

/** The first variable of `zero`, given that `zero = 0`. */
function definitionBy(zero: Affine): Quotient {
  const [factor] = zero.coefficients;
  const rest = { ...zero, variables: zero.variables.slice(1), coefficients: zero.coefficients.slice(1) };
  return quotientOf(weightedSum([[factor > 0n ? -1n : 1n, rest]]), abs(factor));
}

/** The first `realCount` variables are the real ones. */
export function* solveEquations(rows: readonly Row[], realCount: number): Task<Solved> {
  const distinct = new Map<string, Affine>();
  const definitions = new Map<number, Quotient>();
  for (const row of rows) {
    const slack = quotientOf(slackOf(row), 0n).numerator;
    if (distinct.has(keyOf(weightedSum([[-1n, slack]])))) {
      const zero = substitute(slack, definitions).numerator;
      if (zero.variables[0] < realCount) definitions.set(zero.variables[0], definitionBy(zero));
    }
    distinct.set(keyOf(slack), slack);
    yield 5 + 2 * row.variables.length;
  }
  const solved: Solved = { values: [], slacks: [] };
  for (const slack of distinct.values()) {
    solved.slacks.push(substitute(slack, definitions).numerator);
    yield 5 + 2 * slack.variables.length;
  }
  for (let variable = 0; variable < realCount; variable++) {
    solved.values.push(substitute(variableOf(variable), definitions));
    yield 5;
  }
  return solved;
}
