// What a call says about its input: an error in place of a result, or warnings beside one.
import { InputError } from '../problem/errors.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { readInstance } from '../problem/validate.js';
import type { Failure } from './result.js';

const MOST_WARNINGS = 20;

type Warn = (warning: string) => void;
export type Loader = (warn: Warn) => Instance;

export const loading =
  (input: unknown): Loader =>
  (warn) =>
    readInstance(input, warn);

/** Bad input becomes a result. Anything else that is thrown is a fault, and is passed on. */
export async function orFailure<Result>(attempt: (warn: Warn) => Promise<Result>): Promise<Result | Failure> {
  const warnings: string[] = [];
  let more = 0;
  try {
    const result = await attempt((warning) => (warnings.length < MOST_WARNINGS ? warnings.push(warning) : more++));
    if (more > 0) warnings.push(`And ${counted(more, 'more warning')}.`);
    return warnings.length > 0 ? { ...result, warnings } : result;
  } catch (error) {
    if (error instanceof InputError) return { status: 'error', allocation: null, message: error.message };
    throw error;
  }
}
