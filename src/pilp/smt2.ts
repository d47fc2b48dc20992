import type { Form } from '../linear/model.js';
import { termsOf } from '../linear/rows.js';
import type { Sentence } from './sentence.js';

type Sort = 'Int' | 'Real';

function numeral(value: bigint, sort: Sort): string {
  if (value < 0n) return `(- ${numeral(-value, sort)})`;
  return sort === 'Int' ? `${value}` : `${value}.0`;
}

/** SMT-LIB's `+` and `and` take at least two arguments. */
const joined = (operator: string, parts: readonly string[], empty: string, separator = ' '): string =>
  parts.length > 1 ? `(${[operator, ...parts].join(separator)})` : (parts[0] ?? empty);

function linear(form: Form, sort: Sort, nameOf: (variable: number) => string): string {
  const terms = termsOf(form).map(([variable, coefficient]) =>
    coefficient === 1n ? nameOf(variable) : `(* ${numeral(coefficient, sort)} ${nameOf(variable)})`,
  );
  return joined('+', terms, numeral(0n, sort));
}

const names = (letter: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${letter}${index + 1}`);

/** An SMT-LIB script that asks for a counterexample. The floors keep the quantified part within the integers. */
export function sentenceToSmt2({ unknowns, A, integers, Q }: Sentence): string {
  const [b, c, z, x] = [names('b', A.length), names('c', A.length), names('z', integers), names('x', unknowns)];
  const realName = (variable: number): string => b[variable] ?? `(to_real ${z[variable - b.length]})`;
  const rowsOfQ = Q.map((row) => `(assert (<= ${linear(row, 'Real', realName)} ${numeral(row.limit, 'Real')}))`);
  const floors = A.map(({ denominator }, row) => {
    const scaled = linear({ variables: [row], coefficients: [denominator] }, 'Real', realName);
    return `(assert (and (<= (to_real ${c[row]}) ${scaled}) (< ${scaled} (+ (to_real ${c[row]}) 1.0))))`;
  });
  const rowsOfA = A.map((form, row) => `(<= ${linear(form, 'Int', (variable) => x[variable])} ${c[row]})`);
  const unsolved = `(not ${joined('and', rowsOfA, 'true', '\n  ')})`;
  return [
    '; For every (b, z) in Q with z whole, is there a whole x with A x <= b?',
    '; unsat: yes, the sentence is valid. sat: no, and the model is a counterexample.',
    ...b.map((name) => `(declare-const ${name} Real)`),
    ...[...z, ...c].map((name) => `(declare-const ${name} Int)`),
    '; Q',
    ...rowsOfQ,
    '; c is b rounded down, after each row of A has been scaled to whole numbers',
    ...floors,
    '; No whole x has A x <= c',
    `(assert ${unknowns === 0 ? unsolved : `(forall (${x.map((name) => `(${name} Int)`).join(' ')}) ${unsolved})`})`,
    '(check-sat)',
    '',
  ].join('\n');
}
