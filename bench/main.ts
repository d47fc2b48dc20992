// The benchmark: `npm run bench -- --help`.
import { Argument, Command, InvalidArgumentError } from 'commander';
import { listOf } from '../src/cli/experiments/flags.js';
import { timeLimitFlag, wholeNumber } from '../src/cli/flags.js';
import { casesOf, GROUPS, type Settings } from './cases.js';
import { hardware, printParagraph } from './output.js';
import { timedSolve } from './product.js';
import { jobs, memory } from './sections/batch.js';
import { certificates } from './sections/certificates.js';
import { comparison } from './sections/comparison.js';
import { deadlines } from './sections/deadlines.js';
import { payments, portfolios, reviewers, school, survey } from './sections/large.js';
import { notions, REQUESTS } from './sections/notions.js';
import { cents, scaling, students } from './sections/scaling.js';
import { startUp } from './sections/start-up.js';
import { builds, polish, proposers } from './sections/switches.js';
import { real, verdicts } from './sections/verdicts.js';
import { welfare } from './sections/welfare.js';

/** The defaults are the section's own, and give way to flags. */
type Section = readonly [title: string, run: (settings: Settings) => Promise<void>, defaults?: Partial<Settings>];

const LARGE = { instances: 3, timeLimit: 60 };

const SECTIONS: Readonly<Record<string, Section>> = {
  verdicts: ['The families', verdicts],
  baseline: ['Against the published method on HiGHS', comparison],
  certificates: ['Certificates', certificates],
  real: ['Real cases', real],
  notions: ['Other notions, each with complete and Pareto-efficient: decided, and the median', notions],
  welfare: ['The most welfare under limits, against HiGHS', welfare],
  scaling: ['Scaling in the counts', scaling],
  students: ['Ten times the students in courses', students, LARGE],
  cents: ['Scaling in the units of money', cents],
  portfolios: ['Portfolios of about a million copies of each type', portfolios, LARGE],
  payments: ['When anybody can pay anything', payments, LARGE],
  reviewers: ['A large conference', reviewers, LARGE],
  school: ['A business school', school, LARGE],
  survey: ['Seven times the course survey', survey, LARGE],
  deadlines: ['Keeping the time limit', deadlines, { instances: 1, timeLimit: 2 }],
  proposers: ['The worth of each proposer', proposers],
  polish: ['The cost of polish', polish],
  builds: ['Against another build', builds],
  'start-up': ['Time as a whole process', startUp],
  jobs: ['Two jobs against one', jobs],
  memory: ['Memory over a long batch', memory],
};

const DEFAULTS = {
  families: Object.values(GROUPS).flat(),
  requests: Object.keys(REQUESTS),
  instances: 10,
  timeLimit: 10,
};
const DOCS_CHART = 'docs/images/solved-against-time.svg';

const someOf = (names: readonly string[]) =>
  listOf((name) => {
    if (names.includes(name)) return [name];
    throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);
  });

const familiesIn = (text: string, earlier?: string[]): string[] =>
  someOf([...DEFAULTS.families, ...Object.keys(GROUPS)])(text, earlier).flatMap((name) => GROUPS[name] ?? name);

async function bench(names: string[], flags: Partial<Settings>): Promise<void> {
  // A partial run must not replace the chart that the docs show.
  const chart = Object.keys(flags).length === 0 ? DOCS_CHART : undefined;
  const source = flags.seed === undefined ? 'bench/benchmark.jsonl, or else seed 1' : `seed ${flags.seed}`;
  printParagraph(`${hardware()}. Instances from ${source}.`);
  // The baseline, too, has loaded its code and solved one instance before its clock starts.
  await timedSolve(casesOf('few-copies', { seed: 0, instances: 1 })[0], {});
  for (const [name, [title, run, defaults]] of Object.entries(SECTIONS)) {
    if (!names.includes(name) && !names.includes('all')) continue;
    const settings: Settings = { ...DEFAULTS, chart, ...defaults, ...flags };
    printParagraph(`## ${title} (time limit ${settings.timeLimit} s)`);
    await run(settings);
  }
}

await new Command('npm run bench --')
  .description('Measures the built product and prints Markdown. Exits with 1 if a verdict is wrong.')
  .addArgument(
    new Argument('[sections...]', 'what to measure').choices([...Object.keys(SECTIONS), 'all']).default(['verdicts']),
  )
  .option('--families <a,b>', 'only these families; "plain" is the first ten, and "field" the rest', familiesIn)
  .option(
    '--instances <number>',
    `how many of each family (default: ${DEFAULTS.instances}, or fewer of large ones)`,
    wholeNumber(1),
  )
  .option('--seed <number>', 'generate fresh instances in place of the stored ones', wholeNumber(0))
  .addOption(timeLimitFlag().default(undefined))
  .option('--requests <a,b>', `for "notions": only these of ${DEFAULTS.requests.join(', ')}`, someOf(DEFAULTS.requests))
  .option('--chart <file>', `for "baseline": where the chart goes (default, with no other flag: ${DOCS_CHART})`)
  .option('--against <folder>', 'for "builds": another clone, built')
  .action(bench)
  .parseAsync();
