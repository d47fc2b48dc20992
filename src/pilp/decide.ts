import { run } from '../linear/task.js';
import { formatRational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { type RunOptions, readTimeLimit } from '../problem/run-options.js';
import { readSentence, type SentenceInput } from './read.js';
import { findCounterexample } from './search.js';
import type { Sentence } from './sentence.js';

export interface DecideOptions extends RunOptions {
  /** Called many times a second during a long search. */
  readonly onProgress?: (progress: { readonly phase: 'searching'; readonly seconds: number }) => void;
}

/** Plain JSON. Each number is an integer or a reduced `p/q`. */
export type Verdict =
  | { readonly status: 'valid' }
  /** `(b, z)` lies in `Q`, and no whole `x` has `A·x ≤ b`. */
  | { readonly status: 'invalid'; readonly b: string[]; readonly z: string[] }
  /** Time ran out, or the signal was aborted. */
  | { readonly status: 'unknown' };

export type Decision = Verdict | { readonly status: 'error'; readonly message: string };

/** As `decide`, for a sentence that has been read already. */
export async function verdictOn(sentence: Sentence, options: DecideOptions): Promise<Verdict> {
  const start = performance.now();
  const deadline = start + readTimeLimit(options);
  const { signal, onProgress } = options;
  const onPause = (): void => onProgress?.({ phase: 'searching', seconds: (performance.now() - start) / 1000 });
  const found = await run(findCounterexample(sentence), { deadline, signal, onPause });
  if (found === undefined) return { status: 'unknown' };
  return found ? { status: 'invalid', b: found.b.map(formatRational), z: found.z.map(String) } : { status: 'valid' };
}

/** Decides `∀ b ∈ Q/ℤ^p ∃ x ∈ ℤ^n : A·x ≤ b` in exact arithmetic. Bad input gives the status `error`. */
export async function decide(sentence: SentenceInput, options: DecideOptions = {}): Promise<Decision> {
  try {
    return await verdictOn(readSentence(sentence), options);
  } catch (error) {
    if (error instanceof InputError) return { status: 'error', message: error.message };
    throw error;
  }
}
