import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { TEMPLATES } from '../../formats/template.js';
import { InputError } from '../../problem/errors.js';
import { tableCsv } from '../../report/render/csv.js';
import { addInstanceFlags } from '../instance-input.js';
import type { InvitationFlags } from '../invitation-files.js';
import { EXIT, print, tell } from '../outcome.js';
import { currencyFlag } from '../report-flags.js';
import { checkOutputs, writeAtomically } from '../write-file.js';

const EXAMPLES = `
Examples:
  evenhand template things.xlsx                fill it in, then: evenhand solve things.xlsx
  evenhand template estate.xlsx --for estate   with a bank account, buy-outs and sales
  evenhand template flat.csv --for rent        rooms, and the rent to share
  evenhand template                            print it as CSV

For values given in private, list the things and people, and leave the values empty:
  evenhand template heirs --each estate.xlsx   a sheet for each person, in the folder heirs
  evenhand solve heirs                         once the filled-in sheets are back in it`;

async function contentFor(file: string, rows: (string | number)[][]): Promise<string | Uint8Array> {
  const ending = extname(file).toLowerCase();
  if (ending === '.csv') return tableCsv(rows);
  if (ending === '.xlsx') return (await import('../../report/render/xlsx.js')).tableWorkbook('Values', rows);
  throw new InputError(`${file}: the ending of the name chooses the format. Use .xlsx or .csv.`);
}

interface Flags extends InvitationFlags {
  readonly for: keyof typeof TEMPLATES;
  readonly each?: string;
}

async function template(file: string, flags: Flags, command: Command): Promise<void> {
  if (flags.each !== undefined) {
    if (file === '-' || /\.(xlsx|csv|html)$/i.test(file))
      throw new InputError(
        `--each writes a file for each person, so name a folder: evenhand template heirs --each ${flags.each}`,
      );
    return (await import('../invitation-files.js')).writeInvitations(file, flags.each, flags);
  }
  const stray = command.options.find(
    (option) => option.long !== '--for' && command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (stray) throw new InputError(`${stray.long} goes with --each. For one table to fill in, leave it out.`);
  const rows = TEMPLATES[flags.for];
  if (file === '-') return print(tableCsv(rows), EXIT.yes);
  const content = await contentFor(file, rows);
  if (existsSync(file))
    throw new InputError(`${file} is already there, and may have been filled in. Choose another name.`);
  checkOutputs([file], []);
  writeAtomically(file, content);
  tell(`Wrote ${file}. Put in your own people, items and values, then run: evenhand solve ${file}`);
}

export function define(command: Command): void {
  command
    .argument('[file]', 'a new .xlsx or .csv file; - for standard output; with --each, a folder', '-')
    .addOption(new Option('--for <job>', 'what is to be divided').choices(Object.keys(TEMPLATES)).default('things'))
    .optionsGroup('Values in private:')
    .option('--each <list>', 'write a file for each person, from this table of the things and people')
    .addOption(
      new Option('--as <kind>', 'a spreadsheet, or a form that opens in a browser')
        .choices(['xlsx', 'csv', 'html'])
        .default('xlsx'),
    )
    .option('--title <text>', 'what the division is called')
    .addOption(currencyFlag())
    .addHelpText('after', EXAMPLES)
    .action(template);
  addInstanceFlags(command);
}
