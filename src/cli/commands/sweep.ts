import type { Command, Option } from 'commander';
import type { Range } from '../../experiments/generators/distributions.js';
import { totalOf } from '../../experiments/jobs.js';
import { cellsOf, checkPlan, jobsOf, notionsByDefault, type Plan } from '../../experiments/sweep/plan.js';
import { summaryTable } from '../../experiments/sweep/summary.js';
import { SIZE_LIMITS } from '../../problem/size-limits.js';
import {
  copiesRange,
  gapFlag,
  jobsFlag,
  listOf,
  methodFlag,
  polishFlag,
  queueFlag,
  seedFlag,
  sizeSteps,
  statsFlag,
} from '../experiments/flags.js';
import { runAndRecord, type WorkforceFlags } from '../experiments/run.js';
import { openSweep, SWEEP_FILES, writeReports } from '../experiments/sweep-folder.js';
import { efficientFlag, fairFlag, objectiveFlag, timeLimitFlag, wholeNumber } from '../flags.js';
import { print, tell } from '../outcome.js';

interface Flags
  extends WorkforceFlags,
    Pick<Plan, 'objective' | 'gap' | 'polish' | 'method' | 'seed' | 'timeLimit' | 'instances'> {
  readonly models?: string[];
  readonly agents?: number[];
  readonly items?: number[];
  readonly copies?: Range<bigint>[];
  readonly fair?: string[][];
  readonly efficient?: string[][];
  readonly output: string;
}

const HELP = `
Every combination of the values given is a cell of the grid. Sizes and notions that are not given are the model's own.
In --fair and --efficient a comma means "and", as it does in "solve". Repeat the flag to compare notions.
Run the same command again to carry on after a stop, or with more --instances to add to the results.

Examples:
  evenhand sweep --agents 6 --items 6-18/2 --efficient complete --output rise
  evenhand sweep --models uniform,correlated --copies 1,10,1e6-1e7 --fair ef --fair efx --output copies`;

/** Each use of the flag is another value of the axis. */
function repeatable(flag: Option): Option {
  const { parseArg } = flag;
  return flag.argParser((text, earlier: unknown[] = []) => [...earlier, parseArg?.(text, [])]);
}

/** A value given twice would have its instances solved and counted twice. */
const distinct = <Value>(values: readonly Value[]): Value[] => [
  ...new Map(values.map((value) => [`${value}`, value])).values(),
];

const planOf = (flags: Flags): Plan => ({
  models: distinct(flags.models ?? ['uniform']),
  agents: distinct(flags.agents ?? [null]),
  items: distinct(flags.items ?? [null]),
  copies: distinct(flags.copies ?? [null]),
  fair: distinct(flags.fair ?? notionsByDefault('fair', flags.models)),
  efficient: distinct(flags.efficient ?? notionsByDefault('efficient', flags.models)),
  objective: flags.objective,
  gap: flags.gap,
  polish: flags.polish,
  method: flags.method,
  seed: flags.seed,
  timeLimit: flags.timeLimit,
  instances: flags.instances,
});

async function sweep(flags: Flags): Promise<void> {
  const plan = planOf(flags);
  checkPlan(plan);
  const journal = await openSweep(flags.output, plan);
  const toDo = cellsOf(plan).length * plan.instances - totalOf(journal.earlier);
  const exitCode = await runAndRecord({ jobs: journal.remaining(jobsOf(plan)), toDo, journal }, flags).finally(() =>
    journal.close(),
  );
  print(summaryTable(await writeReports(flags.output, plan)), exitCode);
  tell(`In ${flags.output}: ${SWEEP_FILES.join(', ')}.`);
}

export function define(command: Command): void {
  command
    .option(
      '--models <a,b>',
      'kinds of instance, from "evenhand generate --help" (default: uniform)',
      listOf((name) => [name]),
    )
    .option('--agents <sizes>', 'numbers of agents, such as 3,6 or 2-8', listOf(sizeSteps(SIZE_LIMITS.agents)))
    .option(
      '--items <sizes>',
      'numbers of item types, such as 10,20 or 6-18, or 6-18/2 for every second',
      listOf(sizeSteps(SIZE_LIMITS.items)),
    )
    .option(
      '--copies <ranges>',
      'ranges to draw the copies of each type from, such as 1,1-8,1e18-1e19',
      listOf((range) => [copiesRange(range)]),
    )
    .addOption(repeatable(fairFlag()))
    .addOption(repeatable(efficientFlag()))
    .addOption(objectiveFlag())
    .addOption(gapFlag())
    .addOption(polishFlag())
    .addOption(methodFlag())
    .option('--instances <number>', 'how many in each cell', wholeNumber(1, 1_000_000), 30)
    .addOption(seedFlag())
    .addOption(timeLimitFlag())
    .option('-o, --output <folder>', 'where the results, the summary and the charts go', 'sweep')
    .addOption(statsFlag())
    .addOption(jobsFlag())
    .addOption(queueFlag())
    .addHelpText('after', HELP)
    .action(sweep);
}
