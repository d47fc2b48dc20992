import { generateInstance, type Sizes } from '../../src/experiments/generators/generate.js';
import type { Settings } from '../cases.js';
import { printParagraph, printTable, reportWrong, showRatio, showStatus, showTime } from '../output.js';
import { COMMAND, scratchFile, timeNode } from '../whole-process.js';

/** Many of similar length, so that no single request decides the time. */
const MEDIUM = { count: 8000, sizes: { agents: [6, 6], items: [10, 10] } } as const;
const SMALL = { count: 100_000, sizes: { agents: [2, 3], items: [3, 5] } } as const;
const CHECKPOINTS = 5;
/** Each thread compiles the engine for itself, which one job does on the idle core. So a short run gains less. */
const LAPS = [500, 2000, MEDIUM.count];

const requestsFile = ({ count, sizes }: { count: number; sizes: Sizes }, seed = 1): string =>
  scratchFile(
    'requests.jsonl',
    Array.from({ length: count }, (_, id) => ({ id, instance: generateInstance('uniform', seed, id, sizes) })),
  );

export async function jobs({ seed }: Settings): Promise<void> {
  const file = requestsFile(MEDIUM, seed);
  const runs: { laps: number[]; verdicts: string[] }[] = [];
  for (const jobs of [1, 2]) {
    showStatus(`batch --jobs ${jobs}`);
    const verdicts: string[] = [];
    const arrivals: number[] = [];
    const startedAt = performance.now();
    const onLine = (line: string): void => {
      const { id, status } = JSON.parse(line);
      verdicts[id] = status;
      arrivals.push(performance.now() - startedAt);
    };
    await timeNode([COMMAND, 'batch', file, '--jobs', `${jobs}`], { onLine });
    runs.push({ verdicts, laps: LAPS.map((results) => arrivals[results - 1]) });
  }
  if (`${runs[0].verdicts}` !== `${runs[1].verdicts}`) reportWrong('batch', 'two jobs gave other verdicts than one');
  printParagraph(
    `\`evenhand batch\` on ${MEDIUM.count} uniform instances of 6 agents and 10 items, timed from the start of the process.`,
  );
  const [one, two] = runs.map(({ laps }) => laps);
  printTable(
    ['results', 'one job', 'two jobs', 'speed-up'],
    LAPS.map((results, lap) => [results, showTime(one[lap]), showTime(two[lap]), showRatio(one[lap] / two[lap])]),
  );
}

export async function memory({ seed }: Settings): Promise<void> {
  const step = SMALL.count / CHECKPOINTS;
  const peaks: number[] = [];
  let done = 0;
  const ms = await timeNode([COMMAND, 'batch', requestsFile(SMALL, seed)], {
    onLine: () => showStatus(`${++done} requests`),
    onPeakMegabytes: (megabytes) => {
      peaks[Math.max(0, Math.ceil(done / step) - 1)] = megabytes;
    },
  });
  if (done !== SMALL.count) reportWrong('batch', `${done} results for ${SMALL.count} requests`);
  printParagraph(`\`evenhand batch\` on ${SMALL.count} small instances, on all cores, took ${showTime(ms)}.`);
  printTable(
    ['requests done', 'peak memory so far'],
    peaks.flatMap((peak, index) => [[(index + 1) * step, `${Math.round(peak)} MB`]]),
  );
}
