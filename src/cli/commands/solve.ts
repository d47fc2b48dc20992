import { type Command, Option } from 'commander';
import type { Found, NotFound, SolveOptions } from '../../api/result.js';
import { solveInstance } from '../../api/solve.js';
import { resultDocument } from '../../report/files.js';
import { STATUS_MARKS, solveReport } from '../../report/solve-report.js';
import { efficientFlag, fairFlag, jsonFlag, objectiveFlag, repeatable, timeLimitFlag } from '../flags.js';
import { addInstanceFlags, INSTANCE_FILE, type InstanceFlags, loadInstance } from '../instance-input.js';
import { notionsHelp, objectivesHelp } from '../notion-help.js';
import { EXIT, printJson, tell } from '../outcome.js';
import { printReport } from '../print-report.js';
import { watchedRun } from '../watched-run.js';

interface Flags
  extends InstanceFlags,
    Pick<SolveOptions, 'fair' | 'efficient' | 'objective' | 'alternative' | 'method'> {
  readonly timeLimit: number;
  readonly certificate?: string;
  readonly output?: string[];
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  evenhand solve estate.csv
  evenhand solve estate.xlsx --output report.html --output shares.xlsx
  evenhand solve estate.csv --entitlements Ann=1/2,Ben=1/4,Cy=1/4
  evenhand solve estate.csv --fair ef1 --objective nash
  evenhand solve estate.csv --certificate proof.json
  cat estate.csv | evenhand solve - --json

Exit code: 0 found, 1 none exists, 2 bad input, 3 unknown.`;

async function solve(file: string, flags: Flags): Promise<void> {
  const { fair, efficient, objective, alternative, method, output = [], certificate } = flags;
  const { instance, how } = await loadInstance(file, flags);
  const writesFiles = output.length > 0 || certificate !== undefined;
  const files = writesFiles ? new (await import('../result-files.js')).ResultFiles(output, certificate, [file]) : null;
  const request = { fair, efficient, objective, alternative, method, certificate: certificate !== undefined };
  const answer = await watchedRun<Found | NotFound>(flags.timeLimit, (run) =>
    solveInstance(instance, { ...request, ...run }),
  );
  const result = { ...answer, objectiveName: objective?.trim().toLowerCase() };
  // Files come first: a reader of standard output that goes away ends the process.
  await files?.write(instance, result);
  if (flags.json) {
    tell(how);
    printJson(resultDocument(instance, result), EXIT[STATUS_MARKS[result.status]]);
  } else printReport(solveReport(instance, result), [how]);
  if (files && !files.announce()) process.exitCode = EXIT.error;
}

export function define(command: Command): void {
  command
    .argument('<file>', INSTANCE_FILE)
    .addOption(fairFlag())
    .addOption(efficientFlag())
    .addOption(objectiveFlag())
    .addOption(timeLimitFlag())
    .option('--no-alternative', 'do not look for the next best when the answer is none or unknown')
    .addOption(new Option('--method <name>', "pilp runs the paper's reduction as written").choices(['auto', 'pilp']))
    .option('-o, --output <file>', 'also write a .csv, .xlsx, .json, .md or .html file; may be repeated', repeatable)
    .option('--certificate <file>', 'write a proof of the verdict, for "evenhand verify"')
    .addOption(jsonFlag())
    .addHelpText('after', () => notionsHelp() + objectivesHelp() + EXAMPLES)
    .action(solve);
  addInstanceFlags(command);
}
