import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Command } from 'commander';
import { TEMPLATE_ROWS } from '../../formats/template.js';
import { InputError } from '../../problem/errors.js';
import { tableCsv } from '../../report/render/csv.js';
import { EXIT, print, tell } from '../outcome.js';
import { checkOutputs, writeAtomically } from '../write-file.js';

const EXAMPLES = `
Examples:
  evenhand template estate.xlsx    fill it in, then: evenhand solve estate.xlsx
  evenhand template                print it as CSV`;

async function contentFor(file: string): Promise<string | Uint8Array> {
  const ending = extname(file).toLowerCase();
  if (ending === '.csv') return tableCsv(TEMPLATE_ROWS);
  if (ending === '.xlsx') return (await import('../../report/render/xlsx.js')).tableWorkbook('Values', TEMPLATE_ROWS);
  throw new InputError(`${file}: the ending of the name chooses the format. Use .xlsx or .csv.`);
}

async function template(file: string): Promise<void> {
  if (file === '-') return print(tableCsv(TEMPLATE_ROWS), EXIT.yes);
  const content = await contentFor(file);
  if (existsSync(file))
    throw new InputError(`${file} is already there, and may have been filled in. Choose another name.`);
  checkOutputs([file], []);
  writeAtomically(file, content);
  tell(`Wrote ${file}. Put in your own people, items and values, then run: evenhand solve ${file}`);
}

export function define(command: Command): void {
  command
    .argument('[file]', 'a new .xlsx or .csv file; - for standard output', '-')
    .addHelpText('after', EXAMPLES)
    .action(template);
}
