import { formatRational, rational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { grouped, SIZE_LIMITS } from '../problem/size-limits.js';
import { denseLine } from './affine.js';
import { MOST_VARIABLES, type Sentence } from './sentence.js';

/** Bare where every JSON reader takes it exactly, and else in quotes. */
function written(numerator: bigint, denominator = 1n): string {
  const text = formatRational(rational(numerator, denominator));
  return Number.isSafeInteger(Number(text)) ? text : `"${text}"`;
}

const matrixText = (lines: readonly string[], indent: string): string =>
  lines.length === 0 ? '[]' : `[\n${lines.map((line) => `${indent}  [${line}]`).join(',\n')}\n${indent}]`;

function refuseUnless(fits: boolean): void {
  if (fits) return;
  throw new InputError(
    `With every zero written out, this sentence passes the limits of the pilp format: ${grouped(MOST_VARIABLES)} ` +
      `entries in each of b, z and x, and ${SIZE_LIMITS.fileBytes / 2 ** 20} MB. Use smt2, which leaves the zeros out.`,
  );
}

/** The text that `readSentence` reads, a row to a line. */
export function sentenceToJson({ unknowns, A, integers, Q }: Sentence): string {
  const width = A.length + integers;
  refuseUnless(
    Math.max(unknowns, A.length, integers) <= MOST_VARIABLES && 2 * width * Q.length <= SIZE_LIMITS.fileBytes,
  );
  const linesOfA = A.map((row) => `${denseLine(row, unknowns).map((entry) => written(entry, row.denominator))}`);
  const linesOfQ = Q.map((row) => `${denseLine(row, width).map((entry) => (entry === 0n ? 0 : written(entry)))}`);
  const text = `{
  "A": ${matrixText(linesOfA, '  ')},
  "integers": ${integers},
  "Q": {
    "matrix": ${matrixText(linesOfQ, '    ')},
    "rhs": [${Q.map(({ limit }) => written(limit))}]
  }
}
`;
  refuseUnless(text.length <= SIZE_LIMITS.fileBytes);
  return text;
}
