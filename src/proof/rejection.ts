/** A certificate is malformed, or does not prove what it claims. */
export class Rejection extends Error {
  override readonly name = 'Rejection';
}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

/** Runs one part of a check, and names the part in any rejection. */
export function during<Result>(part: string | (() => string), check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return reject(`${typeof part === 'string' ? part : part()}: ${error.message}`);
  }
}
