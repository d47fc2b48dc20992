import { InputError } from './errors.js';

export const DEFAULT_SECONDS = 60;

/** What ends a call early. */
export interface RunOptions {
  /** In seconds, 60 by default. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
}

/** Checks the options that every call shares, and returns the time limit in milliseconds. */
export function readTimeLimit(options: RunOptions & { readonly onProgress?: unknown }): number {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InputError('The options must be an object, such as { timeLimit: 10 }.');
  }
  const { timeLimit, signal, onProgress } = options;
  if (timeLimit != null && !(typeof timeLimit === 'number' && timeLimit >= 0)) {
    throw new InputError('timeLimit must be a number of seconds that is not negative, such as 60.');
  }
  if (signal != null && typeof signal.aborted !== 'boolean') {
    throw new InputError('signal must be an AbortSignal, such as new AbortController().signal.');
  }
  if (onProgress != null && typeof onProgress !== 'function') {
    throw new InputError('onProgress must be a function, such as (progress) => console.log(progress.phase).');
  }
  return 1000 * (timeLimit ?? DEFAULT_SECONDS);
}
