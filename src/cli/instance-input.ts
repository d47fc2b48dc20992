// The instance argument and the flags that go with it, alike in every command.
import type { Command } from 'commander';
import { DECIMALS, FORMATS, LAYOUTS, type ReadOptions } from '../formats/options.js';
import { readInput } from '../formats/read-input.js';
import { InputError } from '../problem/errors.js';
import type { Instance } from '../problem/instance.js';
import { commaList } from './flags.js';
import { warn } from './outcome.js';
import { readSource, sourceName } from './read-source.js';

export type InstanceFlags = Omit<ReadOptions, 'name'>;

export const INSTANCE_FILE = 'the items and their values: CSV, TSV, xlsx, JSON or plain text; - for standard input';

const joined = (text: string, earlier?: string): string => (earlier === undefined ? text : `${earlier},${text}`);

export function addInstanceFlags(command: Command): Command {
  return command
    .optionsGroup('Terms of the division:')
    .option('--entitlements <list>', 'unequal shares: Ann=1/2,Ben=1/4,Cy=1/4 or 2,1,1', joined)
    .option('--capacities <list>', 'the most copies each can take: Ann=3,Ben=5, or 3 for all', joined)
    .option('--at-least <list>', 'must get: Ann:piano=1 (* is everyone or everything)', joined)
    .option('--at-most <list>', 'may get at most: "Ben:piano=0,*:car=1"', joined)
    .option('--graph <arcs>', 'who sees and can hand to whom: "Ann>Ben,Ben<>Cy"', joined)
    .optionsGroup('Reading the file (worked out from the file if not given):')
    .option('--format <name>', FORMATS.join(', '))
    .option('--layout <name>', `what stands down the side: ${LAYOUTS.join(', ')}`)
    .option('--decimal <mark>', `${DECIMALS.join(' or ')}; settles what 1,200 means`)
    .option('--encoding <label>', 'such as windows-1250')
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--agents <a,b>', 'the columns that are people', commaList)
    .option('--ignore <a,b>', 'columns to leave out', commaList);
}

/** Warnings go to standard error. `how` is a sentence on how the file was read. */
export async function loadInstance(file: string, flags: InstanceFlags): Promise<{ instance: Instance; how: string }> {
  const { instance, how, warnings } = await readInput(await readSource(file), { ...flags, name: sourceName(file) });
  warnings.forEach(warn);
  return { instance, how };
}

export function refuseSharedStandardInput(...files: string[]): void {
  if (files.filter((file) => file === '-').length > 1)
    throw new InputError('Only one file can be standard input. Save the other one, and give its name.');
}
