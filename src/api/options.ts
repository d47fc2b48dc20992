import { InputError } from '../problem/errors.js';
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
  'gap',
  'polish',
  'stats',
];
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
  for (const key of Object.keys(options)) {
    const meant = NAMES.includes(key) ? undefined : (MISTAKEN.get(key) ?? closest(key, NAMES));
    if (meant) throw new InputError(`There is no option "${key}". Did you mean "${meant}"?`);
  }
  for (const flag of ['alternative', 'certificate', 'polish', 'stats'] as const) {
    if (typeof (options[flag] ?? false) !== 'boolean') throw new InputError(`${flag} must be true or false.`);
  }
  if (!['auto', 'pilp'].includes(options.method ?? 'auto')) throw new InputError('method must be "auto" or "pilp".');
}
