// With `b` written as a function of `z`, the script stays within the integers, where SMT solvers have complete
// procedures for quantifiers.
import type { Form } from '../linear/model.js';
import { termsOf } from '../linear/rows.js';
import type { Claim } from './claim.js';

const numeral = (value: bigint): string => (value < 0n ? `(- ${-value})` : `${value}`);

/** SMT-LIB's `+` and `and` take at least two arguments. */
const joined = (operator: string, parts: readonly string[], empty: string, separator = ' '): string =>
  parts.length > 1 ? `(${[operator, ...parts].join(separator)})` : (parts[0] ?? empty);

function linear(form: Form, names: readonly string[], constant = 0n): string {
  const terms = termsOf(form).map(([variable, coefficient]) =>
    coefficient === 1n ? names[variable] : `(* ${numeral(coefficient)} ${names[variable]})`,
  );
  return joined('+', constant === 0n ? terms : [...terms, numeral(constant)], '0');
}

const numbered = (letter: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${letter}${index + 1}`);

/** An SMT-LIB script that asks for a counterexample. `x` must have an entry. */
export function claimToSmt2({ integers, onZ, unknowns, onX }: Claim): string {
  const [b, z, x] = [numbered('b', onX.length), numbered('z', integers), numbered('x', unknowns)];
  const rowsOfA = onX.map((form, row) => `(<= ${linear(form, x)} ${b[row]})`);
  return [
    '; For every (b, z) in Q, is there a whole x with A x <= b?',
    '; unsat: yes, the sentence is valid. sat: no, and z is a counterexample.',
    '(set-option :produce-models true)',
    '(set-logic LIA)',
    ...z.map((name) => `(declare-const ${name} Int)`),
    '; Q',
    ...onZ.map((row) => `(assert (<= ${linear(row, z)} ${numeral(row.limit)}))`),
    ...onX.map(({ bound }, row) => `(define-fun ${b[row]} () Int ${linear(bound, z, bound.constant)})`),
    '; No whole x has A x <= b',
    `(assert (forall (${x.map((name) => `(${name} Int)`).join(' ')})`,
    `  (not ${joined('and', rowsOfA, 'true', '\n    ')})))`,
    '(check-sat)',
    '; After unsat, a solver answers this by saying that there is no model.',
    '(get-model)',
    '',
  ].join('\n');
}
