import { type Command, Option } from 'commander';
import type { Found, NotFound, SolveOptions } from '../../api/result.js';
import { solveInstance } from '../../api/solve.js';
import { type Outline, outline, STATUS_MARKS } from '../../report/outline.js';
import { resultDocument } from '../../report/result-document.js';
import { efficientFlag, fairFlag, jsonFlag, objectiveFlag, repeatable, timeLimitFlag } from '../flags.js';
import { addInstanceFlags, INSTANCE_FILES, type InstanceFlags, loadInstance } from '../instance-input.js';
import { notionsHelp, objectivesHelp } from '../notion-help.js';
import { EXIT, printJson, tell, warn } from '../outcome.js';
import { printReport } from '../print-report.js';
import { currencyFlag, fullFlag, type ReportFlags, today } from '../report-flags.js';
import type { FileFlags } from '../result-files.js';
import { screenReport } from '../screen-report.js';
import { watchedRun } from '../watched-run.js';

interface Flags
  extends InstanceFlags,
    FileFlags,
    ReportFlags,
    Pick<SolveOptions, 'fair' | 'efficient' | 'objective' | 'alternative' | 'method' | 'gap' | 'polish' | 'stats'> {
  readonly timeLimit: number;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  evenhand solve estate.csv
  evenhand solve estate.xlsx --output report.html --output shares.xlsx
  evenhand solve estate.xlsx --title "Estate of May Lee" --currency '$' -o report.html --pages heirs
  evenhand solve Ann.csv Ben.csv Cy.csv
  evenhand solve rooms.csv --rent 2400
  evenhand solve estate.csv --entitlements Ann=1/2,Ben=1/4,Cy=1/4
  evenhand solve estate.csv --fair ef1 --objective nash
  evenhand solve estate.csv --certificate proof.json
  cat estate.csv | evenhand solve - --json

Exit code: 0 found, 1 none exists, 2 bad input, 3 unknown.`;

async function solve(paths: string[], flags: Flags): Promise<void> {
  const { instance, how, defaults, inputs, fingerprints, ...read } = await loadInstance(paths, flags);
  const { fair, efficient = defaults.efficient, objective = defaults.objective, alternative, method, gap } = flags;
  const { polish, stats, title = read.title, date, currency = read.currency } = flags;
  const writesFiles = [flags.output, flags.certificate, flags.pages].some((path) => path !== undefined);
  const files = writesFiles ? new (await import('../result-files.js')).ResultFiles(instance, flags, inputs) : null;
  const certificate = flags.certificate !== undefined;
  const request = { fair, efficient, objective, alternative, method, gap, polish, stats, certificate };
  const answer = await watchedRun<Found | NotFound>(flags.timeLimit, (run) =>
    solveInstance(instance, { ...request, ...run }),
  );
  answer.warnings?.forEach(warn);
  const result = { ...answer, objectiveName: objective?.trim().toLowerCase() };
  const particulars = { title, date, currency, fingerprints };
  let known: Outline | undefined;
  const outlined = (): Outline => (known ??= outline(instance, result, currency));
  // Files come first: a reader of standard output that goes away ends the process.
  await files?.write(result, { ...particulars, date: date ?? today() }, outlined);
  if (flags.json) {
    tell(how);
    printJson(resultDocument(instance, result, particulars), EXIT[STATUS_MARKS[result.status]]);
  } else {
    printReport(screenReport(instance, result, { ...flags, ...particulars }, outlined()), [how]);
  }
  if (files && !files.announce()) process.exitCode = EXIT.error;
}

export function define(command: Command): void {
  command
    .argument('<file...>', INSTANCE_FILES)
    .addOption(fairFlag())
    .addOption(efficientFlag())
    .addOption(objectiveFlag())
    .addOption(timeLimitFlag())
    .option('--gap <part>', 'accept an objective that is proved to be this close to the best: 0.1% or 1/1000')
    .option('--no-polish', 'take the first division that qualifies, without looking for one with less envy')
    .option('--no-alternative', 'do not look for the next best when the answer is none or unknown')
    .addOption(new Option('--method <name>', "pilp runs the paper's reduction as written").choices(['auto', 'pilp']))
    .optionsGroup('The report:')
    .option('-o, --output <file>', 'also write a .csv, .xlsx, .json, .md or .html file; may be repeated', repeatable)
    .option('--certificate <file>', 'write a proof of the verdict, for "evenhand verify"')
    .option(
      '--pages <folder>',
      "write each person's own page, without the others' values; a .html name puts all in one file",
    )
    .option('--title <text>', 'the title of the report')
    .option('--date <text>', 'its date (default: today in files)')
    .addOption(currencyFlag())
    .addOption(fullFlag())
    .option('--stats', 'also show what each step of the search did')
    .addOption(jsonFlag())
    .addHelpText('after', () => notionsHelp() + objectivesHelp() + EXAMPLES)
    .action(solve);
  addInstanceFlags(command);
}
