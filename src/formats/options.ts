import { InputError } from '../problem/errors.js';
import { isFields, shown } from '../problem/fields.js';
import { didYouMean } from '../problem/suggest.js';
import { ROLES, type Role } from './roles.js';

export const FORMATS = ['csv', 'tsv', 'xlsx', 'ods', 'json', 'text', 'preflib'] as const;
/** What stands down the side of a table: items, agents, or one valuation a row. */
export const LAYOUTS = ['items', 'agents', 'long'] as const;
export const DECIMALS = ['point', 'comma'] as const;
/** What an empty value means: worth nothing, or cannot be taken. */
export const BLANKS = ['zero', 'cannot'] as const;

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
  /** `piano=1,*=3`, or `3` for every item. */
  readonly counts?: string;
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
  /** Nobody gets two copies of one item. */
  readonly oneEach?: boolean;
  /** The fewest copies that each must take in all, written as `capacities` are. */
  readonly minLoad?: string;
  /** `Time slot<=1,Credits=6..12,Ann:algebra+drama>=1` */
  readonly limit?: string;
  /** `algebra+drama,botany+chess` */
  readonly clashes?: string;
  /** Money to be shared; negative for a debt. */
  readonly cash?: string;
  /** `Ann=150000,Ben=0`, one amount for everyone, or `any`. */
  readonly canPay?: string;
  /** `house=290000,car=7500` */
  readonly salePrice?: string;
  /** The smallest amount that can change hands. */
  readonly unit?: string;
  /** The total rent. Everyone gets one room. */
  readonly rent?: string;
}

export interface ReadOptions extends FileOptions, Terms {
  /** Headers of columns, or labels of rows, to leave out. */
  readonly ignore?: readonly string[];
  /** The agents' headers. Settles a column that could be an agent or something else; other numbers are left out. */
  readonly agents?: readonly string[];
  /** What columns are, by heading or by place: `{ FMV: 'ignore', '#2': 'count' }`. */
  readonly columns?: Readonly<Record<string, Role>>;
  /** The same for rows. */
  readonly rows?: Readonly<Record<string, Role>>;
  /** Whether the numbers are ranks, 1 being the best. Of k ranks the first is worth k and the last 1. */
  readonly ranks?: boolean;
  /** What words or ranks are worth: `yes=3,maybe=1,no=0,conflict=cannot`, or `10,6,3` for ranks in order. */
  readonly scale?: string;
  readonly blank?: (typeof BLANKS)[number];
  /** Whether a value is for all the copies of its item together. */
  readonly lotTotals?: boolean;
  /** Divide an item whose count is fractional in thousandths. */
  readonly thousandths?: boolean;
}

const CHOICES = { format: FORMATS, layout: LAYOUTS, decimal: DECIMALS, blank: BLANKS };
const KINDS = {
  string:
    `name encoding sheet scale counts entitlements capacities atLeast atMost graph minLoad limit clashes cash canPay
    salePrice unit rent`.split(/\s+/),
  boolean: ['oneEach', 'ranks', 'lotTotals', 'thousandths'],
};

function checkChoice(value: unknown, noun: string, flag: string, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  const guess = typeof value === 'string' ? didYouMean(value, choices) : '';
  throw new InputError(`There is no ${noun} ${shown(value)}.${guess} --${flag} takes ${choices.join(', ')}.`);
}

/** Options come from flags and from JavaScript, so their types promise nothing. */
export function checkOptions(options: unknown): void {
  if (!isFields(options)) throw new InputError('The options must be an object, such as { layout: "agents" }.');
  for (const [key, choices] of Object.entries(CHOICES)) checkChoice(options[key], key, key, choices);
  for (const [kind, keys] of Object.entries(KINDS)) {
    const wrong = keys.find((key) => options[key] !== undefined && typeof options[key] !== kind);
    if (wrong) throw new InputError(`The option ${wrong} must be a ${kind}, not ${shown(options[wrong])}.`);
  }
  for (const key of ['columns', 'rows']) {
    const roles = options[key] ?? {};
    if (!isFields(roles)) throw new InputError(`The option ${key} must be an object, such as { FMV: "ignore" }.`);
    for (const role of Object.values(roles)) checkChoice(role, 'role', key, ROLES);
  }
  const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === 'string');
  const notNames = ['ignore', 'agents'].find((key) => options[key] !== undefined && !isNames(options[key]));
  if (notNames) throw new InputError(`The option ${notNames} must be a list of names.`);
}
