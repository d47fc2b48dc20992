// The built library, as users get it, and how its answers are timed and doubted.
import type { SolveOptions, SolveResult } from '../src/api/result.js';
import { allCases, type Case, type Settings } from './cases.js';
import { reportWrong, showStatus } from './output.js';

export const product: typeof import('../src/index.js') = await import(
  new URL('../dist/index.js', import.meta.url).href
);

const RECHECK_SECONDS = 60;

interface Timed {
  readonly result: SolveResult;
  readonly ms: number;
}

export interface Outcome extends Case, Timed {
  readonly isDecided: boolean;
  readonly isWrong: boolean;
  /** A stored floating-point verdict is refuted, or the recheck ran out of time. */
  readonly remark?: string;
}

export async function timedSolve({ id, instance }: Case, options: SolveOptions): Promise<Timed> {
  showStatus(id);
  const startedAt = performance.now();
  const result = await product.solve(instance, { alternative: false, ...options });
  return { result, ms: performance.now() - startedAt };
}

/** `null` if the check ran out of time. */
export async function holds(
  { instance }: Case,
  allocation: bigint[][],
  { fair, efficient }: SolveOptions,
): Promise<boolean | null> {
  const notions = { fair: fair ?? ['ef'], efficient: efficient ?? ['complete', 'pareto'] };
  const checked = await product.check(instance, allocation, { ...notions, timeLimit: RECHECK_SECONDS });
  return 'checks' in checked ? checked.holds : false;
}

async function isProved({ instance }: Case): Promise<boolean> {
  const result = await product.solve(instance, { alternative: false, certificate: true, timeLimit: RECHECK_SECONDS });
  return result.status !== 'error' && (await product.verify(instance, result.certificate)).valid;
}

async function doubt(
  tried: Case,
  result: SolveResult,
  options: SolveOptions,
): Promise<{ fault?: string; remark?: string }> {
  if (result.status === 'error') return { fault: result.message };
  if (result.status === 'unknown') return {};
  const recheck = result.status === 'found' ? await holds(tried, result.allocation, options) : true;
  if (recheck === false) return { fault: 'the allocation fails its check' };
  const { expected } = tried;
  if (!expected || expected.status === result.status) return recheck ? {} : { remark: 'the recheck ran out of time' };
  const conflict = `"${result.status}" against the stored ${expected.basis} "${expected.status}"`;
  return expected.basis !== 'exact' && (await isProved(tried))
    ? { remark: `a certificate proves ${conflict}` }
    : { fault: conflict };
}

/** Solves the cases one after another. Rechecking is not part of the time. */
export async function solveAll(cases: readonly Case[], options: SolveOptions): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const tried of cases) {
    const { result, ms } = await timedSolve(tried, options);
    const { fault, remark } = await doubt(tried, result, options);
    if (fault) reportWrong(tried.id, fault);
    const isDecided = !fault && result.status !== 'unknown';
    outcomes.push({ ...tried, result, ms, isDecided, isWrong: fault !== undefined, remark });
  }
  return outcomes;
}

let mainRun: Promise<Outcome[]> | undefined;

/** Envy-free, complete and Pareto-efficient. Sections share one run: a second would find its code already compiled. */
export function mainOutcomes(settings: Settings): Promise<Outcome[]> {
  mainRun ??= solveAll(allCases(settings), { timeLimit: settings.timeLimit });
  return mainRun;
}
