// The largest jobs, each as a whole process, so that its memory can be seen.
import type { DivisionInput } from '../../src/api/result.js';
import { type Case, changed, generated, type Settings, surveyCases } from '../cases.js';
import { printParagraph, printTable, type Row, reportWrong, showStatus, showTime } from '../output.js';
import { holds } from '../product.js';
import { COMMAND, scratchFile, timeNode } from '../whole-process.js';

export const sized = (
  family: string,
  settings: Settings,
  agents: number,
  items: number,
  copies?: [bigint, bigint],
): Case[] => generated(family, settings, { agents: [agents, agents], items: [items, items], copies });

function flagsOf({ fair, efficient, objective }: Case, timeLimit: number): string[] {
  const asked = Object.entries({ fair, efficient, objective, 'time-limit': timeLimit });
  return asked.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, `${value}` || 'none']));
}

async function rowOf(tried: Case, timeLimit: number): Promise<Row> {
  const { id, instance } = tried;
  showStatus(id);
  const flags = ['--json', '--no-alternative', ...flagsOf(tried, timeLimit)];
  const lines: string[] = [];
  const peaks: number[] = [];
  const ms = await timeNode([COMMAND, 'solve', scratchFile('large.json', [instance]), ...flags], {
    onLine: (line) => lines.push(line),
    onPeakMegabytes: (megabytes) => peaks.push(megabytes),
  });
  const result: DivisionInput & { status: string } = JSON.parse(lines.join('\n'));
  if (result.status === 'found' && (await holds(tried, result)) === false)
    reportWrong(id, 'the allocation fails its check');
  const size = `${instance.values.length} × ${instance.counts.length}`;
  return [id, size, result.status, showTime(ms), `${Math.round(Math.max(...peaks))} MB`];
}

const printProcesses =
  (casesFor: (settings: Settings) => Case[]) =>
  async (settings: Settings): Promise<void> => {
    const rows: Row[] = [];
    for (const tried of casesFor(settings)) rows.push(await rowOf(tried, settings.timeLimit));
    if (rows.length === 0) printParagraph('Skipped: its data is not there.');
    else printTable(['instance', 'agents × types', 'verdict', '`solve` as a whole process', 'peak memory'], rows);
  };

export const portfolios = printProcesses((settings) => sized('portfolio', settings, 50, 300, [500_000n, 1_500_000n]));

export const payments = printProcesses((settings) =>
  sized('whole-house', settings, 50, 1000).map((tried) => changed(tried, { money: { canPay: 'any' } })),
);

export const reviewers = printProcesses((settings) => sized('reviewers', settings, 200, 600));

export const school = printProcesses((settings) => sized('courses', settings, 1700, 350));

export const survey = printProcesses(surveyCases);
