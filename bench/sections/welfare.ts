import { total } from '../../src/experiments/statistics.js';
import { Baseline } from '../baseline/baseline.js';
import { allCases, type Case, type Settings, surveyCases } from '../cases.js';
import { familyRows, median, printTable, reportWrong, showRatio, showTime } from '../output.js';
import { holds, judgedSolve, timedSolve } from '../product.js';

/** Their limits form a flow. */
const FAMILIES = ['trucks', 'agencies', 'roster', 'courses', 'reviewers', 'part-time', 'timetable'];

const welfareOf = ({ instance }: Case, allocation: readonly (readonly (number | bigint)[])[]): number =>
  total(
    allocation.map((bundle, agent) =>
      total(bundle.map((copies, item) => Number(copies) * Number(instance.values[agent][item]))),
    ),
  );

export async function welfare(settings: Settings): Promise<void> {
  const { timeLimit } = settings;
  const cases = [
    ...allCases(settings, (family) => FAMILIES.includes(family)),
    ...surveyCases().filter(({ objective }) => objective === 'welfare'),
  ].map((tried) => ({ ...tried, fair: [], objective: 'welfare', expected: undefined }));
  const baseline = new Baseline();
  const races = [];
  if (cases.length > 0) await timedSolve(cases[0], { timeLimit });
  for (const tried of cases) {
    const { result, ms, isDecided } = await judgedSolve(tried, { timeLimit });
    const reply = await baseline.solve(tried, 1000 * timeLimit);
    const isBeaten =
      reply.status === 'found' &&
      isDecided &&
      (!result.allocation || welfareOf(tried, reply.allocation) > welfareOf(tried, result.allocation));
    if (isBeaten && (await holds({ ...tried, efficient: tried.efficient ?? ['complete'] }, reply)))
      reportWrong(tried.id, 'HiGHS found more welfare');
    races.push({
      family: tried.family,
      runs: [
        { isDecided, ms },
        { isDecided: reply.status !== 'unknown', ms: reply.wholeMs ?? reply.ms },
      ],
      solvingMs: reply.ms,
    });
  }
  baseline.stop();
  const rows = familyRows(races, (group) => {
    const sides = [0, 1].map((side) => group.map(({ runs }) => runs[side]));
    const [ours, theirs] = sides.map((runs) => median(runs.map(({ ms }) => ms)));
    const solved = sides.map((runs) => `${runs.filter(({ isDecided }) => isDecided).length} of ${runs.length}`);
    const solving = median(group.map(({ solvingMs }) => solvingMs));
    return [...solved, showTime(ours), showTime(theirs), showRatio(theirs / ours), showRatio(solving / ours)];
  });
  printTable(
    [
      'family',
      'Evenhand solved',
      'HiGHS solved',
      'Evenhand median',
      'HiGHS median',
      'speed-up',
      'on its solving alone',
    ],
    rows,
  );
}
