// Runs the baseline on each instance that it is sent. Loading HiGHS and a first solve are done before any clock starts.
import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import { type FloatInstance, type FloatVerdict, tradeCutLoop } from './trade-cut-loop.js';

export interface Question {
  readonly instance: FloatInstance;
  readonly allowedMs: number;
}

export type Reply = FloatVerdict & { readonly ms: number };

const WARM_UP = {
  counts: [3, 5, 7],
  values: [
    [5, 3, 2],
    [4, 4, 2],
    [1, 6, 3],
  ],
};

// The package's types describe only its CommonJS build.
const highs: Highs = await createRequire(import.meta.url)('highs')();
tradeCutLoop(highs, WARM_UP, performance.now() + 10_000);

/** HiGHS takes a count of 10^20 or more for infinite, and refuses the model. */
function attempt(instance: FloatInstance, deadline: number): FloatVerdict {
  try {
    return tradeCutLoop(highs, instance, deadline);
  } catch (error) {
    if (error instanceof highs.errors.HighsError) return { status: 'unknown' };
    throw error;
  }
}

process.on('message', ({ instance, allowedMs }: Question) => {
  const startedAt = performance.now();
  const verdict = attempt(instance, startedAt + allowedMs);
  process.send?.({ ...verdict, ms: performance.now() - startedAt } satisfies Reply);
});
process.send?.('ready');
