import { parseRational } from '../numbers/parse.js';
import { divide, type Rational, rational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { shown } from '../problem/fields.js';
import { closest } from '../problem/suggest.js';
import type { SolveOptions } from './result.js';

const NAMES = [
  'fair',
  'efficient',
  'objective',
  'timeLimit',
  'signal',
  'onProgress',
  'alternative',
  'certificate',
  'method',
];
/** Too near to common words, such as `status` and `map`, for a slip to be told from a key of the caller's own. */
const SHORT_NAMES = ['gap', 'polish', 'stats'];
const MISTAKEN = new Map([
  ['fairness', 'fair'],
  ['efficiency', 'efficient'],
  ['timeout', 'timeLimit'],
]);

/**
 * Checks what the request and the clock do not. Other keys are ignored, so that a batch line can serve as options,
 * but not a slip for a real one: that would quietly answer another question.
 */
export function checkOptions(options: SolveOptions): void {
  readGap(options.gap);
  for (const key of Object.keys(options)) {
    const meant = [...NAMES, ...SHORT_NAMES].includes(key) ? undefined : (MISTAKEN.get(key) ?? closest(key, NAMES));
    if (meant) throw new InputError(`There is no option "${key}". Did you mean "${meant}"?`);
  }
  for (const flag of ['alternative', 'certificate', 'polish', 'stats'] as const) {
    if (typeof (options[flag] ?? false) !== 'boolean') throw new InputError(`${flag} must be true or false.`);
  }
  if (!['auto', 'pilp'].includes(options.method ?? 'auto')) throw new InputError('method must be "auto" or "pilp".');
}

/** A fraction or a percentage. Throws an `InputError` for anything else. */
export function readGap(gap: unknown): Rational {
  const text = ['string', 'number', 'bigint'].includes(typeof gap) ? `${gap}`.trim() : gap == null ? '0' : '';
  const parsed = parseRational(text.replace(/\s*%$/, ''));
  if (typeof parsed !== 'string' && parsed.num >= 0n)
    return text.endsWith('%') ? divide(parsed, rational(100n)) : parsed;
  throw new InputError(`The gap must be a number of 0 or more, such as 0.001 or 0.1%, not ${shown(gap)}.`);
}
