// Runs that differ in one thing, side by side.
import type { CallOptions } from '../../src/api/call.js';
import type { Case } from '../cases.js';
import { median, printTable, type Row, shiftedGeometricMean, showRatio, showTime } from '../output.js';
import { judgedSolve, type Outcome, type Product, timedSolve } from '../product.js';

const WARM_UP_SECONDS = 0.2;

export interface Variant {
  readonly name: string;
  /** As many as in every other variant. */
  readonly cases: readonly Case[];
  readonly options?: CallOptions;
  readonly build?: Product;
}

/** The variants take turns, so that a slow spell falls on all alike, and none pays for compiling the code. */
export async function race(variants: readonly Variant[], timeLimit: number): Promise<Outcome[][]> {
  for (const { cases, options, build } of variants)
    for (const tried of cases)
      await timedSolve(tried, { ...options, timeLimit: Math.min(WARM_UP_SECONDS, timeLimit) }, build);
  const outcomes = variants.map((): Outcome[] => []);
  for (const index of variants[0].cases.keys())
    for (const turn of variants.keys()) {
      const which = (index + turn) % variants.length;
      const { cases, options, build } = variants[which];
      outcomes[which].push(await judgedSolve(cases[index], { ...options, timeLimit }, build));
    }
  return outcomes;
}

/** In each group, the ratios are to its first variant. */
export async function printVariants(
  heading: string,
  groups: readonly (readonly Variant[])[],
  timeLimit: number,
): Promise<void> {
  const rows: Row[] = [];
  for (const variants of groups.filter(([{ cases }]) => cases.length > 0)) {
    const outcomes = await race(variants, timeLimit);
    const times = outcomes.map((some) => some.map(({ ms }) => ms));
    variants.forEach(({ name }, index) => {
      const decided = outcomes[index].filter(({ isDecided }) => isDecided);
      rows.push([
        name,
        `${decided.length} of ${outcomes[index].length}`,
        decided.filter(({ result }) => result.status === 'found').length,
        ...[median, shiftedGeometricMean].flatMap((centre) => [
          showTime(centre(times[index])),
          showRatio(centre(times[index]) / centre(times[0])),
        ]),
      ]);
    });
  }
  printTable([heading, 'decided', 'found', 'median', 'ratio', 'mean', 'ratio'], rows);
}
