import { namedRandom, uniformBigInt } from '../../src/experiments/generators/distributions.js';
import { type Case, casesOf, type Settings } from '../cases.js';
import { median, printParagraph, printTable, type Row, showRatio, showTime } from '../output.js';
import { solveAll, timedSolve } from '../product.js';

const FAMILIES = ['portfolio', 'market-price', 'ratings'];
const POWERS_OF_TEN = [0n, 6n, 18n, 60n];

/** Without the remainders, a multiple of an answer would be an answer. */
function scaled({ id, family, instance }: Case, power: bigint): Case {
  const [factor, random] = [10n ** power, namedRandom(id, Number(power))];
  const counts = instance.counts.map((count) => `${BigInt(count) * factor + uniformBigInt(random, [0n, factor - 1n])}`);
  return { id: `${id} × 10^${power}`, family, instance: { ...instance, counts } };
}

async function rowsOf(family: string, settings: Settings): Promise<Row[]> {
  const rows: Row[] = [];
  let unscaledMs: number | undefined;
  const series = POWERS_OF_TEN.map((power) => casesOf(family, settings).map((tried) => scaled(tried, power)));
  // Otherwise the first factor would pay for compiling the code, and flatter the others.
  for (const tried of series.flat()) await timedSolve(tried, { timeLimit: Math.min(0.2, settings.timeLimit) });
  for (const [index, cases] of series.entries()) {
    const outcomes = await solveAll(cases, { timeLimit: settings.timeLimit });
    const times = outcomes.map(({ ms }) => ms);
    const decided = outcomes.filter(({ isDecided }) => isDecided);
    unscaledMs ??= median(times);
    rows.push([
      family,
      index === 0 ? '1' : `10^${POWERS_OF_TEN[index]}`,
      `${decided.length} of ${outcomes.length}`,
      decided.filter(({ result }) => result.status === 'found').length,
      showTime(median(times)),
      showTime(Math.max(...times)),
      showRatio(median(times) / unscaledMs),
    ]);
  }
  return rows;
}

export async function scaling(settings: Settings): Promise<void> {
  const rows: Row[] = [];
  for (const family of FAMILIES) if (settings.families.includes(family)) rows.push(...(await rowsOf(family, settings)));
  printParagraph('Each count is multiplied by the factor, and a random remainder below the factor is added.');
  printTable(['family', 'factor', 'decided', 'found', 'median', 'worst', 'median against factor 1'], rows);
}
