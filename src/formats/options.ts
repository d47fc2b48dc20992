import { InputError } from '../problem/errors.js';
import { isFields, shown } from '../problem/fields.js';
import { didYouMean } from '../problem/suggest.js';

export const FORMATS = ['csv', 'tsv', 'xlsx', 'json', 'text'] as const;
/** What stands down the side of a table: items, agents, or one valuation a row. */
export const LAYOUTS = ['items', 'agents', 'long'] as const;
export const DECIMALS = ['point', 'comma'] as const;

export type Format = (typeof FORMATS)[number];
export type Layout = (typeof LAYOUTS)[number];
export type Decimal = (typeof DECIMALS)[number];

/** How to read a file. Whatever is left out is worked out from the file itself. */
export interface FileOptions {
  /** What messages call the file. */
  readonly name?: string;
  readonly format?: Format;
  readonly layout?: Layout;
  /** The decimal mark, which settles whether `1,200` is twelve hundred. */
  readonly decimal?: Decimal;
  /** A label such as `windows-1250`. */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
}

/** Terms of the division as text. Each replaces what the file says on the same agent or item. */
export interface Terms {
  /** `Ann=1/2,Ben=1/4,Cy=1/4`, or `2,1,1` in the agents' order. */
  readonly entitlements?: string;
  /** `Ann=3,Ben=5`, `3,5,-` in the agents' order, or `3` for everyone. */
  readonly capacities?: string;
  /** `Ann:piano=1,*:chair=2`, where `*` is every agent or every item. */
  readonly atLeast?: string;
  /** `Ben:piano=0,*:car=1` */
  readonly atMost?: string;
  /** `Ann>Ben,Ben<>Cy`, where `<>` is an arc each way. */
  readonly graph?: string;
}

export interface ReadOptions extends FileOptions, Terms {
  /** Headers of columns, or labels of rows, to leave out. */
  readonly ignore?: readonly string[];
  /** The agents' headers. Settles a column that could be an agent or something else; other numbers are left out. */
  readonly agents?: readonly string[];
}

const CHOICES = { format: FORMATS, layout: LAYOUTS, decimal: DECIMALS };
const TEXTS = ['name', 'encoding', 'sheet', 'entitlements', 'capacities', 'atLeast', 'atMost', 'graph'];

/** Options come from flags and from JavaScript, so their types promise nothing. */
export function checkOptions(options: unknown): void {
  if (!isFields(options)) throw new InputError('The options must be an object, such as { layout: "agents" }.');
  for (const [key, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const value = options[key];
    if (value === undefined || choices.includes(value as string)) continue;
    const guess = typeof value === 'string' ? didYouMean(value, choices) : '';
    throw new InputError(`There is no ${key} ${shown(value)}.${guess} --${key} takes ${choices.join(', ')}.`);
  }
  const notText = TEXTS.find((key) => options[key] !== undefined && typeof options[key] !== 'string');
  if (notText) throw new InputError(`The option ${notText} must be a string, not ${shown(options[notText])}.`);
  const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === 'string');
  const notNames = ['ignore', 'agents'].find((key) => options[key] !== undefined && !isNames(options[key]));
  if (notNames) throw new InputError(`The option ${notNames} must be a list of names.`);
}
