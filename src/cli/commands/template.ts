import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { TEMPLATES } from '../../formats/template.js';
import { InputError } from '../../problem/errors.js';
import { tableCsv } from '../../report/render/csv.js';
import { EXIT, print, tell } from '../outcome.js';
import { checkOutputs, writeAtomically } from '../write-file.js';

const EXAMPLES = `
Examples:
  evenhand template things.xlsx                fill it in, then: evenhand solve things.xlsx
  evenhand template estate.xlsx --for estate   with a bank account, buy-outs and sales
  evenhand template flat.csv --for rent        rooms, and the rent to share
  evenhand template                            print it as CSV`;

async function contentFor(file: string, rows: (string | number)[][]): Promise<string | Uint8Array> {
  const ending = extname(file).toLowerCase();
  if (ending === '.csv') return tableCsv(rows);
  if (ending === '.xlsx') return (await import('../../report/render/xlsx.js')).tableWorkbook('Values', rows);
  throw new InputError(`${file}: the ending of the name chooses the format. Use .xlsx or .csv.`);
}

async function template(file: string, flags: { for: keyof typeof TEMPLATES }): Promise<void> {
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
    .argument('[file]', 'a new .xlsx or .csv file; - for standard output', '-')
    .addOption(new Option('--for <job>', 'what is to be divided').choices(Object.keys(TEMPLATES)).default('things'))
    .addHelpText('after', EXAMPLES)
    .action(template);
}
