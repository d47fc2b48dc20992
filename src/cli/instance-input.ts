// The instance argument and the flags that go with it, alike in every command.
import { type Command, InvalidArgumentError } from 'commander';
import type { Defaults } from '../formats/money.js';
import { splitOutsideQuotes, unquoted } from '../formats/names.js';
import { BLANKS, DECIMALS, FORMATS, LAYOUTS, type ReadOptions } from '../formats/options.js';
import { InputError } from '../problem/errors.js';
import type { Instance } from '../problem/instance.js';
import type { Particulars } from '../report/report.js';
import { commaList } from './flags.js';
import { readFiles } from './instance-files.js';
import { warn } from './outcome.js';

export type InstanceFlags = Omit<ReadOptions, 'name'>;

export const INSTANCE_FILE =
  'the items and their values: CSV, TSV, xlsx, ods, JSON, PrefLib, plain text or the folder of a private round; - for standard input';

export const INSTANCE_FILES = `${INSTANCE_FILE}. Several files hold one person's values each`;

const joined = (text: string, earlier?: string): string => (earlier === undefined ? text : `${earlier},${text}`);

/** Reports tell people to add `--can-pay any`, which then lifts the budgets given before it. */
const budgetList = (text: string, earlier?: string): string => (text === 'any' ? text : joined(text, earlier));

/** The roles themselves are checked by the reader, which knows them. */
function roleList(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = splitOutsideQuotes(text, /,/g).map((entry) => splitOutsideQuotes(entry, /=/g).map(unquoted));
  if (pairs.some(({ length }) => length !== 2)) throw new InvalidArgumentError('Write it like "FMV=ignore,#2=count".');
  return { ...earlier, ...Object.fromEntries(pairs) };
}

export function addInstanceFlags(command: Command): Command {
  return command
    .optionsGroup('Terms of the division:')
    .option('--counts <list>', 'the copies of each item: 3, or "piano=1,*=3"', joined)
    .option('--entitlements <list>', 'unequal shares: Ann=1/2,Ben=1/4,Cy=1/4 or 2,1,1', joined)
    .option('--capacities <list>', 'the most copies each can take: Ann=3,Ben=5, or 3 for all', joined)
    .option('--at-least <list>', 'must get: Ann:piano=1 (* is everyone or everything)', joined)
    .option('--at-most <list>', 'may get at most: "Ben:piano=0,*:car=1"', joined)
    .option('--graph <arcs>', 'who sees and can hand to whom: "Ann>Ben,Ben<>Cy"', joined)
    .optionsGroup('Money:')
    .option('--cash <amount>', 'money to share; negative for a debt')
    .option('--can-pay <list>', 'the most each can pay in: any, 5000, or Ann=150000,Ben=0', budgetList)
    .option('--sale-price <list>', 'what a sale of one copy brings in: house=290000', joined)
    .option('--rent <total>', 'share this rent, with one room each')
    .option('--unit <amount>', 'the smallest amount that changes hands (default: 0.01)')
    .optionsGroup('Limits:')
    .option('--one-each', 'nobody gets two copies of one item')
    .option('--min-load <list>', 'the fewest copies each must take: 2, or "Ann=3,*=2"', joined)
    .option('--limit <rules>', 'by a column or items: "Time slot<=1,Credits=6..12"', joined)
    .option('--clashes <pairs>', 'nobody gets both: algebra+drama,botany+chess', joined)
    .optionsGroup('Reading the file (worked out from the file if not given):')
    .option('--format <name>', FORMATS.join(', '))
    .option('--layout <name>', `what stands down the side: ${LAYOUTS.join(', ')}`)
    .option('--decimal <mark>', `${DECIMALS.join(' or ')}; settles what 1,200 means`)
    .option('--encoding <label>', 'such as windows-1250')
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--agents <a,b>', 'the columns that are people', commaList)
    .option('--ignore <a,b>', 'columns to leave out', commaList)
    .option('--columns <roles>', 'what columns are: "FMV=ignore,#2=count,Gain=person"', roleList)
    .option('--rows <roles>', 'what rows are: "Deposit=cash,Budget=item"', roleList)
    .option('--ranks', 'the numbers are ranks: of k, the first is worth k and the last 1')
    .option('--no-ranks', 'they are not: higher is better')
    .option('--scale <list>', 'what words are worth: yes=3,maybe=1,no=0; or ranks: 10,6,3', joined)
    .option('--blank <meaning>', `an empty value is ${BLANKS.join(' or ')} (be taken)`)
    .option('--lot-totals', 'a value is for all the copies together')
    .option('--no-lot-totals', 'it is for one copy')
    .option('--thousandths', 'divide a fractional count in thousandths');
}

interface Loaded extends Omit<Particulars, 'date'> {
  readonly instance: Instance;
  /** A sentence on how the file was read. */
  readonly how: string;
  /** For the flags of the request that were not given. */
  readonly defaults: Defaults;
  /** The files that were read. */
  readonly inputs: readonly string[];
}

/** Warnings go to standard error. */
export async function loadInstance(given: string | string[], flags: InstanceFlags): Promise<Loaded> {
  const paths = [given].flat();
  refuseSharedStandardInput(...paths);
  const { warnings, ...loaded } = await readFiles(paths, flags);
  warnings.forEach(warn);
  return loaded;
}

export function refuseSharedStandardInput(...files: string[]): void {
  if (files.filter((file) => file === '-').length > 1)
    throw new InputError('Only one file can be standard input. Save the other one, and give its name.');
}
