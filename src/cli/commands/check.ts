import type { Command } from 'commander';
import { checkInstance } from '../../api/check.js';
import type { CheckOptions, CheckResult } from '../../api/result.js';
import { readAllocationInput } from '../../formats/read-allocation.js';
import { checkReport } from '../../report/check-report.js';
import { markOf } from '../../report/report.js';
import { efficientFlag, fairFlag, jsonFlag, timeLimitFlag } from '../flags.js';
import {
  addInstanceFlags,
  INSTANCE_FILES,
  type InstanceFlags,
  loadInstance,
  refuseSharedStandardInput,
} from '../instance-input.js';
import { notionsHelp } from '../notion-help.js';
import { EXIT, printJson, tell, warn } from '../outcome.js';
import { printReport } from '../print-report.js';
import { readSource, sourceName } from '../read-source.js';
import { currencyFlag, fullFlag, type ReportFlags } from '../report-flags.js';
import { watchedRun } from '../watched-run.js';

interface Flags extends InstanceFlags, ReportFlags, Pick<CheckOptions, 'fair' | 'efficient'> {
  readonly timeLimit: number;
  readonly allocationSheet?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Without --fair and --efficient, a scorecard of the common notions is added.

Examples:
  evenhand check estate.csv our-split.csv
  evenhand check estate.csv our-split.xlsx --fair ef1,prop --efficient complete
  evenhand solve estate.csv --json | evenhand check estate.csv -

Exit code: 0 all hold, 1 one fails, 2 bad input, 3 unknown.`;

async function check(paths: string[], flags: Flags): Promise<void> {
  refuseSharedStandardInput(...paths);
  const [files, allocationFile] = [paths.slice(0, -1), paths[paths.length - 1]];
  const { instance, how, defaults, ...read } = await loadInstance(files, flags);
  const { fair, efficient = defaults.efficient, timeLimit, currency = read.currency } = flags;
  const options = { name: sourceName(allocationFile), decimal: flags.decimal, sheet: flags.allocationSheet };
  const given = await readAllocationInput(instance, await readSource(allocationFile), options);
  given.warnings.forEach(warn);
  const result = await watchedRun<CheckResult>(timeLimit, (run) =>
    checkInstance(instance, given, { fair, efficient, ...run }),
  );
  result.warnings?.forEach(warn);
  const notes = [how, given.how];
  const restOfCrowd = flags.full ? undefined : "Add --full to print everybody's share.";
  if (!flags.json) return printReport(checkReport(instance, given, result, { currency, restOfCrowd }), notes);
  notes.forEach(tell);
  printJson(result, EXIT[markOf(result.holds)]);
}

export function define(command: Command): void {
  command
    .argument('<file>', INSTANCE_FILES)
    .argument(
      '<allocation>',
      'a table of copies (with money, a last row "(money)"), a JSON matrix, or a result of "evenhand solve"',
    )
    .addOption(fairFlag())
    .addOption(efficientFlag())
    .addOption(timeLimitFlag())
    .option('--allocation-sheet <name>', "the allocation's sheet in its workbook, by name or number")
    .addOption(currencyFlag())
    .addOption(fullFlag())
    .addOption(jsonFlag())
    .addHelpText('after', () => notionsHelp() + EXAMPLES)
    .allowExcessArguments()
    .action(() => check(command.args, command.opts()));
  addInstanceFlags(command);
}
