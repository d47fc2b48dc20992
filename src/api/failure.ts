import { InputError } from '../problem/errors.js';
import type { Failure } from './result.js';

/** Bad input becomes a result. Anything else that is thrown is a fault, and is passed on. */
export async function orFailure<Result>(attempt: () => Promise<Result>): Promise<Result | Failure> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof InputError) return { status: 'error', allocation: null, message: error.message };
    throw error;
  }
}
