import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { lineChart } from '../../src/experiments/line-chart.js';
import { mean } from '../../src/experiments/statistics.js';
import { Baseline } from '../baseline/baseline.js';
import type { Reply } from '../baseline/child.js';
import type { Settings } from '../cases.js';
import { familyRows, printParagraph, printTable, reportWrong, showRatio, showStatus, showTime } from '../output.js';
import { holds, mainOutcomes, type Outcome } from '../product.js';

const SHIFT_MS = 10;
const SHORTEST_MS = 0.1;

/** Times are `null` for unsolved. */
interface Race {
  readonly family: string;
  readonly evenhand: number | null;
  readonly baseline: number | null;
  readonly isContradicted: boolean;
  /** Its allocation fails the exact check. That costs the baseline nothing if its verdict is right. */
  readonly isInexact: boolean;
}

const shiftedGeometricMean = (times: readonly number[]): number =>
  Math.exp(mean(times.map((ms) => Math.log(ms + SHIFT_MS)))) - SHIFT_MS;

const solvedTimes = (races: readonly Race[], runner: 'evenhand' | 'baseline'): number[] =>
  races.flatMap((race) => race[runner] ?? []);

async function judge(outcome: Outcome, reply: Reply, allowedMs: number): Promise<Race> {
  const { id, family, result, expected, isDecided } = outcome;
  const isExact =
    reply.status === 'found'
      ? await holds(
          outcome,
          reply.allocation.map((bundle) => bundle.map(BigInt)),
          {},
        )
      : null;
  if (isExact && result.status === 'none')
    reportWrong(id, 'the baseline found an allocation that passes the exact check');
  const truth = isExact ? 'found' : isDecided ? result.status : expected?.basis === 'exact' ? expected.status : null;
  const isContradicted = reply.status !== 'unknown' && (truth ? truth !== reply.status : isExact === false);
  const inTime = (isSolved: boolean, ms: number) => (isSolved && ms <= allowedMs ? ms : null);
  return {
    family,
    evenhand: inTime(isDecided, outcome.ms),
    baseline: inTime(reply.status !== 'unknown' && !isContradicted, reply.ms),
    isContradicted,
    isInexact: isExact === false,
  };
}

function solvedChart(races: readonly Race[], allowedMs: number): string {
  const staircase = (times: number[]) => [
    { x: SHORTEST_MS, y: 0 },
    ...times.sort((left, right) => left - right).map((ms, index) => ({ x: ms, y: index + 1 })),
    { x: allowedMs, y: times.length },
  ];
  return lineChart({
    title: 'Instances solved against time',
    note: `Envy-free, complete and Pareto-efficient; ${races.length} instances, each on one core.`,
    x: {
      label: 'time allowed for each instance',
      domain: [SHORTEST_MS, allowedMs],
      isLogarithmic: true,
      format: (ms) => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`),
    },
    y: { label: 'instances solved', domain: [0, races.length] },
    series: [
      { name: 'Evenhand (exact)', points: staircase(solvedTimes(races, 'evenhand')) },
      { name: 'trade-cut loop on HiGHS (floating point)', points: staircase(solvedTimes(races, 'baseline')) },
    ],
    isStepped: true,
  });
}

function printRaces(races: readonly Race[], allowedMs: number): void {
  const rows = familyRows(races, (group) => {
    const runners = ['evenhand', 'baseline'] as const;
    const [ours, theirs] = runners.map((runner) =>
      shiftedGeometricMean(group.map((race) => race[runner] ?? allowedMs)),
    );
    return [
      ...runners.map((runner) => `${solvedTimes(group, runner).length} of ${group.length}`),
      group.filter(({ isContradicted }) => isContradicted).length,
      showTime(ours),
      showTime(theirs),
      showRatio(theirs / ours),
    ];
  });
  printTable(
    [
      'family',
      'Evenhand solved',
      'baseline solved',
      'baseline contradicted',
      'Evenhand mean',
      'baseline mean',
      'speed-up',
    ],
    rows,
  );
  const excused = races.filter(({ isInexact, baseline }) => isInexact && baseline !== null).length;
  printParagraph(
    `Means are geometric, shifted by ${SHIFT_MS} ms, with unsolved and contradicted instances at ${showTime(allowedMs)}. ` +
      `Counted as solved by the baseline although its allocation fails the exact check: ${excused}.`,
  );
}

export async function comparison(settings: Settings): Promise<void> {
  const { timeLimit, chart } = settings;
  const allowedMs = 1000 * timeLimit;
  const baseline = new Baseline();
  const races: Race[] = [];
  for (const outcome of await mainOutcomes(settings)) {
    showStatus(`${outcome.id}, baseline`);
    races.push(await judge(outcome, await baseline.solve(outcome.instance, allowedMs), allowedMs));
  }
  baseline.stop();
  printRaces(races, allowedMs);
  if (!chart) return;
  mkdirSync(dirname(chart), { recursive: true });
  writeFileSync(chart, solvedChart(races, allowedMs));
  printParagraph(`The chart is in ${chart}.`);
}
