// The built library, as users get it, and how its answers are timed and doubted.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { DivisionInput, SolveOptions, SolveResult } from '../src/api/result.js';
import { allCases, type Case, type Settings } from './cases.js';
import { reportWrong, showStatus } from './output.js';
import { ROOT } from './whole-process.js';

export type Product = typeof import('../src/index.js');

export const loadProduct = (clone: string): Promise<Product> =>
  import(pathToFileURL(join(clone, 'dist/index.js')).href);

export const product = await loadProduct(ROOT);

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

/** As `batch` does, it asks for neither a next best nor polish. */
export async function timedSolve(
  { id, instance, fair, efficient, objective }: Case,
  options: SolveOptions,
  build = product,
): Promise<Timed> {
  showStatus(id);
  const startedAt = performance.now();
  const result = await build.solve(instance, {
    fair,
    efficient,
    objective,
    alternative: false,
    polish: false,
    ...options,
  });
  return { result, ms: performance.now() - startedAt };
}

/** `null` if the check ran out of time. */
export async function holds(
  { instance, fair = ['ef'], efficient = ['complete', 'pareto'] }: Case,
  { allocation, money }: DivisionInput,
): Promise<boolean | null> {
  const checked = await product.check(instance, { allocation, money }, { fair, efficient, timeLimit: RECHECK_SECONDS });
  return 'checks' in checked ? checked.holds : false;
}

async function isProved(tried: Case): Promise<boolean> {
  const { result } = await timedSolve(tried, { certificate: true, timeLimit: RECHECK_SECONDS });
  return result.status !== 'error' && product.verify(tried.instance, result.certificate).valid;
}

async function doubt(tried: Case, result: SolveResult): Promise<{ fault?: string; remark?: string }> {
  if (result.status === 'error') return { fault: result.message };
  if (result.status === 'unknown') return {};
  const recheck = result.status === 'found' ? await holds(tried, result) : true;
  if (recheck === false) return { fault: 'the allocation fails its check' };
  const { expected } = tried;
  if (!expected || expected.status === result.status) return recheck ? {} : { remark: 'the recheck ran out of time' };
  const conflict = `"${result.status}" against the stored ${expected.basis} "${expected.status}"`;
  return expected.basis !== 'exact' && (await isProved(tried))
    ? { remark: `a certificate proves ${conflict}` }
    : { fault: conflict };
}

/** Rechecking is not part of the time. */
export async function judgedSolve(tried: Case, options: SolveOptions, build = product): Promise<Outcome> {
  const { result, ms } = await timedSolve(tried, options, build);
  const { fault, remark } = await doubt(tried, result);
  if (fault) reportWrong(tried.id, fault);
  return {
    ...tried,
    result,
    ms,
    isDecided: !fault && result.status !== 'unknown',
    isWrong: fault !== undefined,
    remark,
  };
}

export async function solveAll(cases: readonly Case[], options: SolveOptions): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const tried of cases) outcomes.push(await judgedSolve(tried, options));
  return outcomes;
}

let mainRun: Promise<Outcome[]> | undefined;

/** Each family's own request. Sections share one run: a second would find its code already compiled. */
export function mainOutcomes(settings: Settings): Promise<Outcome[]> {
  mainRun ??= solveAll(allCases(settings), { timeLimit: settings.timeLimit });
  return mainRun;
}
