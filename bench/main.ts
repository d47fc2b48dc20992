// The benchmark: `npm run bench -- --help`.
import { Argument, Command, InvalidArgumentError } from 'commander';
import { listOf } from '../src/cli/experiments/flags.js';
import { timeLimitFlag, wholeNumber } from '../src/cli/flags.js';
import { FAMILIES } from '../src/experiments/generators/models.js';
import { casesOf, type Settings } from './cases.js';
import { hardware, printParagraph } from './output.js';
import { timedSolve } from './product.js';
import { jobs, memory } from './sections/batch.js';
import { certificates } from './sections/certificates.js';
import { comparison } from './sections/comparison.js';
import { large } from './sections/large.js';
import { notions, REQUESTS } from './sections/notions.js';
import { scaling } from './sections/scaling.js';
import { startUp } from './sections/start-up.js';
import { verdicts } from './sections/verdicts.js';

const SECTIONS: Readonly<Record<string, { title: string; run: (settings: Settings) => Promise<void> }>> = {
  verdicts: { title: 'Envy-free, complete and Pareto-efficient', run: verdicts },
  baseline: { title: 'Against the trade-cut loop on HiGHS', run: comparison },
  certificates: { title: 'Certificates', run: certificates },
  notions: { title: 'Other notions, each with complete and Pareto-efficient', run: notions },
  scaling: { title: 'Scaling in the counts', run: scaling },
  large: { title: 'Ten times the usual size', run: large },
  'start-up': { title: 'Time as a whole process', run: startUp },
  jobs: { title: 'Two jobs against one', run: jobs },
  memory: { title: 'Memory over a long batch', run: memory },
};

const DEFAULTS = { families: Object.keys(FAMILIES), requests: Object.keys(REQUESTS), instances: 10, timeLimit: 10 };
const DOCS_CHART = 'docs/images/solved-against-time.svg';

const someOf = (names: readonly string[]) =>
  listOf((name) => {
    if (names.includes(name)) return [name];
    throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);
  });

async function bench(names: string[], flags: Partial<Settings>): Promise<void> {
  // A partial run must not replace the chart that the docs show.
  const settings: Settings = { ...DEFAULTS, ...(Object.keys(flags).length === 0 && { chart: DOCS_CHART }), ...flags };
  const source = settings.seed === undefined ? 'bench/benchmark.jsonl' : `seed ${settings.seed}`;
  printParagraph(`${hardware()}. Instances from ${source}, ${settings.timeLimit} s for each.`);
  // The baseline, too, has loaded its code and solved one instance before its clock starts.
  await timedSolve(casesOf('few-copies', { seed: 0, instances: 1 })[0], { timeLimit: settings.timeLimit });
  for (const [name, { title, run }] of Object.entries(SECTIONS)) {
    if (!names.includes(name) && !names.includes('all')) continue;
    printParagraph(`## ${title}`);
    await run(settings);
  }
}

await new Command('npm run bench --')
  .description('Measures the built product and prints Markdown. Exits with 1 if a verdict is wrong.')
  .addArgument(
    new Argument('[sections...]', 'what to measure').choices([...Object.keys(SECTIONS), 'all']).default(['verdicts']),
  )
  .option('--families <a,b>', 'only these families', someOf(DEFAULTS.families))
  .option('--instances <number>', `how many of each family (default: ${DEFAULTS.instances})`, wholeNumber(1))
  .option('--seed <number>', 'generate fresh instances in place of the stored ones', wholeNumber(0))
  .addOption(timeLimitFlag().default(undefined))
  .option('--requests <a,b>', `for "notions": only these of ${DEFAULTS.requests.join(', ')}`, someOf(DEFAULTS.requests))
  .option('--chart <file>', `for "baseline": where the chart goes (default, with no other flag: ${DOCS_CHART})`)
  .action(bench)
  .parseAsync();
