import { generateInstance, type Sizes } from '../../src/experiments/generators/generate.js';
import type { Settings } from '../cases.js';
import { printParagraph, printTable, reportWrong, showRatio, showStatus, showTime } from '../output.js';
import { COMMAND, scratchFile, timeNode } from '../whole-process.js';

/** Many of similar length, so that neither one request nor each thread's compiling of the engine decides the time. */
const MEDIUM = { count: 8000, sizes: { agents: [6, 6], items: [10, 10] } } as const;
const SMALL = { count: 100_000, sizes: { agents: [2, 3], items: [3, 5] } } as const;
const CHECKPOINTS = 5;

const requestsOf = ({ count, sizes }: { count: number; sizes: Sizes }, seed = 1) =>
  Array.from({ length: count }, (_, id) => ({ id, instance: generateInstance('uniform', seed, id, sizes) }));

/** Runs a batch on each file at the same time. */
async function timeBatches(files: readonly string[], jobs: number): Promise<{ ms: number; verdicts: string[] }> {
  showStatus(`${files.length} × batch --jobs ${jobs}`);
  const verdicts: string[] = [];
  const onLine = (line: string): void => {
    const { id, status } = JSON.parse(line);
    verdicts[id] = status;
  };
  const times = await Promise.all(
    files.map((file) => timeNode([COMMAND, 'batch', file, '--jobs', `${jobs}`], { onLine })),
  );
  return { ms: Math.max(...times), verdicts };
}

export async function jobs({ seed }: Settings): Promise<void> {
  const requests = requestsOf(MEDIUM, seed);
  const whole = [scratchFile('whole.jsonl', requests)];
  const halves = [0, 1].map((half) =>
    scratchFile(
      `half-${half}.jsonl`,
      requests.filter(({ id }) => id % 2 === half),
    ),
  );
  const runs = [
    { name: 'one job', ...(await timeBatches(whole, 1)) },
    { name: 'two jobs', ...(await timeBatches(whole, 2)) },
    // They share nothing, so they show what this machine's second core is worth.
    { name: 'two separate processes, on half each', ...(await timeBatches(halves, 1)) },
  ];
  const [one] = runs;
  for (const { name, verdicts } of runs)
    if (`${verdicts}` !== `${one.verdicts}`) reportWrong(name, 'other verdicts than one job');
  printParagraph(
    `\`evenhand batch\` on ${MEDIUM.count} uniform instances of 6 agents and 10 items, as whole processes.`,
  );
  printTable(
    ['run', 'time', 'speed-up'],
    runs.map(({ name, ms }) => [name, showTime(ms), showRatio(one.ms / ms)]),
  );
}

export async function memory({ seed }: Settings): Promise<void> {
  const step = SMALL.count / CHECKPOINTS;
  const peaks: number[] = [];
  let done = 0;
  const ms = await timeNode([COMMAND, 'batch', scratchFile('small.jsonl', requestsOf(SMALL, seed))], {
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
