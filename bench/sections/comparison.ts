import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { lineChart } from '../../src/experiments/line-chart.js';
import { Baseline, hasBaseline } from '../baseline/baseline.js';
import type { Reply } from '../baseline/child.js';
import type { Settings } from '../cases.js';
import {
  familyRows,
  median,
  printParagraph,
  printTable,
  reportWrong,
  SHIFT_MS,
  shiftedGeometricMean,
  showRatio,
  showStatus,
  showTime,
} from '../output.js';
import { holds, mainOutcomes, type Outcome } from '../product.js';

const SHORTEST_MS = 0.1;
const NO_REPLY: Reply = { status: 'unknown', ms: 0 };

/** Times are `null` for unsolved. */
interface Race {
  readonly family: string;
  readonly outcome: Outcome;
  readonly evenhand: number | null;
  readonly baseline: number | null;
  readonly isContradicted: boolean;
  /** Its allocation fails the exact check. That costs the baseline nothing if its verdict is right. */
  readonly isInexact: boolean;
}

const contested = (races: readonly Race[]): Race[] => races.filter(({ outcome }) => hasBaseline(outcome));

const solvedTimes = (races: readonly Race[], runner: 'evenhand' | 'baseline'): number[] =>
  races.flatMap((race) => race[runner] ?? []);

async function judge(outcome: Outcome, reply: Reply, allowedMs: number): Promise<Race> {
  const { id, family, result, expected, isDecided } = outcome;
  const isExact = reply.status === 'found' ? await holds(outcome, reply) : null;
  if (isExact && result.status === 'none')
    reportWrong(id, 'the baseline found an allocation that passes the exact check');
  const truth = isExact ? 'found' : isDecided ? result.status : expected?.basis === 'exact' ? expected.status : null;
  const isContradicted = reply.status !== 'unknown' && (truth ? truth !== reply.status : isExact === false);
  const inTime = (isSolved: boolean, ms: number) => (isSolved && ms <= allowedMs ? ms : null);
  return {
    family,
    outcome,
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
    note: `${races.length} instances with the requests of their families, each on one core.`,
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
    const times = group.map(({ outcome }) => outcome.ms);
    const found = group.filter(({ evenhand, outcome }) => evenhand !== null && outcome.result.status === 'found');
    const own = [
      `${solvedTimes(group, 'evenhand').length} of ${group.length}`,
      found.length,
      showTime(median(times)),
      showTime(Math.max(...times)),
    ];
    const both = contested(group);
    if (both.length === 0) return [...own, '-', '-', '-'];
    const [ours, theirs] = (['evenhand', 'baseline'] as const).map((runner) =>
      shiftedGeometricMean(both.map((race) => race[runner] ?? allowedMs)),
    );
    return [
      ...own,
      `${solvedTimes(both, 'baseline').length} of ${both.length}`,
      showTime(theirs),
      showRatio(theirs / ours),
    ];
  });
  printTable(['family', 'decided', 'found', 'median', 'worst', 'baseline decided', 'baseline mean', 'speed-up'], rows);
  const excused = races.filter(({ isInexact, baseline }) => isInexact && baseline !== null).length;
  printParagraph(
    `Means are geometric, shifted by ${SHIFT_MS} ms, with unsolved and contradicted instances at ${showTime(allowedMs)}. ` +
      `Verdicts of the baseline that an exact one contradicts: ${races.filter(({ isContradicted }) => isContradicted).length}. ` +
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
    const reply = hasBaseline(outcome) ? await baseline.solve(outcome, allowedMs) : NO_REPLY;
    races.push(await judge(outcome, reply, allowedMs));
  }
  baseline.stop();
  printRaces(races, allowedMs);
  if (!chart) return;
  mkdirSync(dirname(chart), { recursive: true });
  writeFileSync(chart, solvedChart(contested(races), allowedMs));
  printParagraph(`The chart is in ${chart}.`);
}
