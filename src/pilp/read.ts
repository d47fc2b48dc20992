import type { Form, Row } from '../linear/model.js';
import { atMost, formOf, type Term } from '../linear/rows.js';
import { commonDenominator, type Rational, scaleToIntegers, ZERO } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { asList, counted, FieldError, type Fields, isFields, type Path, shown } from '../problem/fields.js';
import type { NumberInput } from '../problem/instance.js';
import { NumberReader, readNumber } from '../problem/number-fields.js';
import { grouped } from '../problem/size-limits.js';
import { closest } from '../problem/suggest.js';
import { MOST_VARIABLES, type Sentence } from './sentence.js';

/** `∀ b ∈ Q/ℤ^integers ∃ x ∈ ℤ^n : A·x ≤ b`, as users write it. */
export interface SentenceInput {
  readonly A: readonly (readonly NumberInput[])[];
  /** The length of `z`, 0 by default. */
  readonly integers?: NumberInput;
  /** `matrix·(b, z) ≤ rhs`, where `b` has one rational entry for each row of `A`. */
  readonly Q: { readonly matrix: readonly (readonly NumberInput[])[]; readonly rhs: readonly NumberInput[] };
}

const EXAMPLE_OF_Q = '{ "matrix": [[-1]], "rhs": [0] }';
const EXAMPLE = `{ "A": [[2]], "integers": 0, "Q": ${EXAMPLE_OF_Q} }`;

/** Other keys are ignored. */
function readFields(value: unknown, what: string, required: readonly string[], example: string): Fields {
  if (!isFields(value)) throw new InputError(`${what} must be an object, such as ${example}, but is ${shown(value)}.`);
  const missing = required.find((key) => value[key] === undefined);
  if (missing === undefined) return value;
  const slip = Object.keys(value).find((key) => closest(key, [missing]));
  const mend = slip === undefined ? `Add it, as in ${example}.` : `Is ${shown(slip)} a slip for it?`;
  throw new InputError(`${what} has no "${missing}". ${mend}`);
}

function refuseTooMany(count: number | bigint, path: Path, what: string): void {
  if (count <= MOST_VARIABLES) return;
  throw new FieldError(path, `there are more ${what} than the limit of ${grouped(MOST_VARIABLES)}. Use fewer.`);
}

function readIntegers(value: unknown): number {
  const { num, den } = readNumber(value ?? 0, ['integers']);
  if (den !== 1n || num < 0n) {
    throw new FieldError(
      ['integers'],
      `this counts the entries of z, so it cannot be ${shown(value)}. Give 0, 1, 2, …`,
    );
  }
  refuseTooMany(num, ['integers'], 'entries of z');
  return Number(num);
}

/** `why` says where the length comes from. */
function readLine(value: unknown, path: Path, length: number, why: string, numbers: NumberReader): Rational[] {
  const line = asList(value, path, 'numbers');
  if (line.length !== length) {
    const has = counted(line.length, 'entry', 'entries');
    throw new FieldError(path, `this has ${has}, but needs ${grouped(length)}: ${why}.`);
  }
  return Array.from(line, (entry, index) => (entry === 0 ? ZERO : numbers.value(entry, [...path, index])));
}

const sparse = (line: readonly bigint[]): Form =>
  formOf(line.flatMap((entry, variable): Term[] => (entry === 0n ? [] : [[variable, entry]])));

function readA(value: unknown, numbers: NumberReader): Pick<Sentence, 'unknowns' | 'A'> {
  const lines = asList(value, ['A'], 'rows');
  const unknowns = lines.length === 0 ? 0 : asList(lines[0], ['A', 0], 'numbers').length;
  refuseTooMany(lines.length, ['A'], 'rows');
  refuseTooMany(unknowns, ['A'], 'columns');
  const A = Array.from(lines, (line, row) => {
    const entries = readLine(line, ['A', row], unknowns, 'one for each entry of x, as in the first row', numbers);
    const denominator = commonDenominator(entries);
    return { ...sparse(scaleToIntegers(entries, denominator)), denominator };
  });
  return { unknowns, A };
}

function readQ(value: unknown, rowsOfA: number, integers: number, numbers: NumberReader): Row[] {
  const { matrix, rhs } = readFields(value, 'Q', ['matrix', 'rhs'], EXAMPLE_OF_Q);
  const lines = asList(matrix, ['Q.matrix'], 'rows');
  const limits = readLine(rhs, ['Q.rhs'], lines.length, 'one for each row of Q.matrix', numbers);
  const why = `${rowsOfA} for b, one for each row of A, and then ${integers} for z, as "integers" says`;
  return Array.from(lines, (line, row) => {
    const entries = readLine(line, ['Q.matrix', row], rowsOfA + integers, why, numbers);
    const whole = scaleToIntegers([...entries, limits[row]]);
    return atMost(sparse(whole.slice(0, -1)), whole[entries.length]);
  });
}

/** Throws an `InputError` that names the place, the cause and the mend. */
export function readSentence(input: unknown): Sentence {
  const fields = readFields(input, 'The sentence', ['A', 'Q'], EXAMPLE);
  const numbers = new NumberReader();
  const { unknowns, A } = readA(fields.A, numbers);
  const integers = readIntegers(fields.integers);
  return { unknowns, A, integers, Q: readQ(fields.Q, A.length, integers, numbers) };
}
