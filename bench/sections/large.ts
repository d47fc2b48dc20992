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

const printProcesses =
  (casesFor: (settings: Settings) => Case[]) =>
  async (settings: Settings): Promise<void> => {
    const rows: Row[] = [];
    for (const tried of casesFor(settings)) {
      showStatus(tried.id);
      const file = scratchFile('large.jsonl', [{ ...tried, timeLimit: settings.timeLimit }]);
      const lines: string[] = [];
      const peaks: number[] = [];
      const wholeMs = await timeNode([COMMAND, 'batch', file, '--jobs', '1'], {
        onLine: (line) => lines.push(line),
        onPeakMegabytes: (megabytes) => peaks.push(megabytes),
      });
      const result: DivisionInput & { status: string; ms: number } = JSON.parse(lines[0]);
      if (result.status === 'found' && (await holds(tried, result)) === false)
        reportWrong(tried.id, 'the allocation fails its check');
      const { values, counts } = tried.instance;
      rows.push([
        tried.id,
        `${values.length} × ${counts.length}`,
        result.status,
        showTime(result.ms),
        showTime(wholeMs),
        `${Math.round(Math.max(...peaks))} MB`,
      ]);
    }
    if (rows.length === 0) return printParagraph('Skipped: its data is not there.');
    printTable(['instance', 'agents × types', 'verdict', 'solving', 'whole process', 'peak memory'], rows);
  };

export const portfolios = printProcesses((settings) => sized('portfolio', settings, 50, 300, [500_000n, 1_500_000n]));

export const payments = printProcesses((settings) =>
  sized('whole-house', settings, 50, 1000).map((tried) => changed(tried, { money: { canPay: 'any' } })),
);

export const reviewers = printProcesses((settings) => sized('reviewers', settings, 200, 600));

export const school = printProcesses((settings) => sized('courses', settings, 1700, 350));

export const survey = printProcesses(surveyCases);
