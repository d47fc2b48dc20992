// Runs the baseline on each request that it is sent. Loading HiGHS and a first solve are done before any clock starts.
import { createRequire } from 'node:module';
import type { Highs } from 'highs';
import type { GeneratedRequest } from '../../src/experiments/generators/generate.js';
import type { Instance } from '../../src/problem/instance.js';
import { readInstance } from '../../src/problem/validate.js';
import { type FloatModel, floatModel, loadModel, worth } from './float-model.js';
import { type Outcome, Program } from './program.js';
import { tradeCutLoop } from './trade-cut-loop.js';

export interface Question extends Omit<GeneratedRequest, 'id'> {
  readonly allowedMs: number;
}

/** `wholeMs` includes building the model. */
export type Reply = { readonly ms: number; readonly wholeMs?: number } & (
  | { readonly status: 'found'; readonly allocation: number[][]; readonly money?: string[] }
  | { readonly status: 'none' | 'unknown' }
);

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

function timed(solving: () => Outcome): [Outcome, ms: number] {
  const startedAt = performance.now();
  return [solving(), performance.now() - startedAt];
}

/** As a linear program first, whose optimum is whole where the limits form a flow. The time leaves out handing over the model. */
function bestWelfare(model: FloatModel, allowedMs: number, isWhole = false): [Outcome, ms: number] {
  const program = new Program(highs);
  loadModel(
    program,
    model,
    model.values.flatMap((_, agent) => worth(model, agent)),
    isWhole,
  );
  const [outcome, ms] = timed(() => program.minimise(performance.now() + allowedMs));
  program.dispose();
  const isFractional = Array.isArray(outcome) && !outcome.every(Number.isInteger);
  return isFractional && !isWhole ? bestWelfare(model, allowedMs, true) : [outcome, ms];
}

function divisionAt(point: readonly number[], { cells, purses }: FloatModel, { money }: Instance) {
  const allocation = cells.map((bundle) => bundle.map((cell) => Math.round(point[cell])));
  if (!money) return { allocation };
  return {
    allocation,
    money: purses.map((purse) => `${BigInt(Math.round(point[purse])) * money.unit.num}/${money.unit.den}`),
  };
}

function answer({ instance: given, fair, efficient, objective, allowedMs }: Question): Reply {
  const instance = readInstance(given);
  const startedAt = performance.now();
  const model = floatModel(instance, efficient?.includes('complete') ?? true);
  const wanted = { isUpToOne: fair?.[0] === 'ef1', isMaximin: objective === 'leximin' };
  try {
    const [outcome, ms] =
      objective === 'welfare'
        ? bestWelfare(model, allowedMs)
        : timed(() => tradeCutLoop(highs, model, wanted, performance.now() + allowedMs));
    const wholeMs = performance.now() - startedAt;
    if (Array.isArray(outcome)) return { status: 'found', ...divisionAt(outcome, model, instance), ms, wholeMs };
    return { status: outcome === 'infeasible' ? 'none' : 'unknown', ms };
  } catch (error) {
    // HiGHS takes a count of 10^20 or more for infinite, and refuses the model.
    if (error instanceof highs.errors.HighsError) return { status: 'unknown', ms: allowedMs };
    throw error;
  }
}

answer({ instance: WARM_UP, allowedMs: 10_000 });
process.on('message', (question: Question) => process.send?.(answer(question)));
process.send?.('ready');
