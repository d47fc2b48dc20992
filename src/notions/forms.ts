import type { Box, Form, Row } from '../linear/model.js';
import { atMost, formOf, type Term } from '../linear/rows.js';
import { formatRational, rational } from '../numbers/rational.js';
import { cellOf } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** `factor` times what `holder`'s bundle is worth to `agent`. */
export const worthTerms = (problem: Problem, agent: number, holder = agent, factor = 1n): Term[] =>
  problem.values[agent].map((value, item) => [cellOf(problem, holder, item), factor * value]);

export const worthForm = (problem: Problem, agent: number, holder = agent): Form =>
  formOf(worthTerms(problem, agent, holder));

/** The sum of what the agents' own bundles are worth to them. */
export function welfareForm({ values, itemCount }: Problem): Form {
  const variables: number[] = [];
  const coefficients: bigint[] = [];
  values.forEach((own, agent) => {
    for (let item = 0; item < itemCount; item++) {
      if (own[item] === 0n) continue;
      variables.push(agent * itemCount + item);
      coefficients.push(own[item]);
    }
  });
  return { variables, coefficients };
}

export const sumForm = (variables: readonly number[]): Form => formOf(variables.map((variable) => [variable, 1n]));

/** With a coefficient for each of the first variables. */
export const denseForm = (coefficients: readonly bigint[]): Form => formOf([...coefficients.entries()]);

export const notAbove = (variable: number, other: number): Row =>
  atMost(formOf([[variable, 1n] as Term, [other, -1n]]), 0n);

/** The largest value that the form takes in the box. */
export const highest = ({ lower, upper }: Box, { variables, coefficients }: Form): bigint =>
  coefficients.reduce((total, factor, term) => total + factor * (factor > 0n ? upper : lower)[variables[term]], 0n);

/** The copies of one type that are handed out. */
export const handedOutForm = (problem: Problem, item: number): Form =>
  sumForm(problem.values.map((_, agent) => cellOf(problem, agent, item)));

/** The copies of all types that are handed out. */
export const allCellsForm = ({ agentCount, itemCount }: Problem): Form =>
  sumForm(Array.from({ length: agentCount * itemCount }, (_, cell) => cell));

/** `amount / divisor` of the problem's whole units, written in the instance's own. */
export const inInstanceUnits = ({ scale }: Problem, amount: bigint, divisor = 1n): string =>
  formatRational(rational(amount, scale * divisor));
