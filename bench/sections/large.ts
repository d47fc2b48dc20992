import { generateInstance } from '../../src/experiments/generators/generate.js';
import type { Settings } from '../cases.js';
import { printParagraph, printTable, type Row, reportWrong, showStatus, showTime } from '../output.js';
import { holds } from '../product.js';
import { COMMAND, scratchFile, timeNode } from '../whole-process.js';

const SIZES = { agents: [50, 50], items: [300, 300], copies: [500_000n, 1_500_000n] } as const;
const MOST_INSTANCES = 3;

export async function large({ seed = 1, instances, timeLimit }: Settings): Promise<void> {
  const rows: Row[] = [];
  for (let index = 0; index < Math.min(instances, MOST_INSTANCES); index++) {
    const tried = {
      id: `portfolio-${seed}-${index}`,
      family: 'portfolio',
      instance: generateInstance('portfolio', seed, index, SIZES),
    };
    showStatus(tried.id);
    const flags = ['--json', '--no-alternative', '--time-limit', `${timeLimit}`];
    const lines: string[] = [];
    const peaks: number[] = [];
    const ms = await timeNode([COMMAND, 'solve', scratchFile('large.json', [tried.instance]), ...flags], {
      onLine: (line) => lines.push(line),
      onPeakMegabytes: (megabytes) => peaks.push(megabytes),
    });
    const { status, allocation }: { status: string; allocation: string[][] | null } = JSON.parse(lines.join('\n'));
    if (
      allocation &&
      (await holds(
        tried,
        allocation.map((bundle) => bundle.map(BigInt)),
        {},
      )) === false
    )
      reportWrong(tried.id, 'the allocation fails its check');
    rows.push([tried.id, status, showTime(ms), `${Math.round(Math.max(...peaks))} MB`]);
  }
  printParagraph('`evenhand solve` on 50 agents and 300 types of 500,000 to 1,500,000 copies, as a whole process.');
  printTable(['instance', 'verdict', 'time', 'peak memory'], rows);
}
