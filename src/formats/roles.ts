// What a column or a row of a table can be, and the account of that which a preview shows.
import type { Layout } from './options.js';

export const ROLE_WORDS = {
  names: 'the names',
  person: 'a person',
  item: 'a thing',
  value: 'the values',
  count: 'how many there are',
  'sale-price': 'what a sale brings in',
  property: 'a category or size, for limits',
  clashes: 'what it clashes with',
  'at-least': 'must get at least',
  'at-most': 'may get at most',
  entitlement: 'the shares that are due',
  capacity: 'the most each can take',
  minimum: 'the least each must take',
  'can-pay': 'what each can pay',
  sees: 'whom each sees',
  limit: 'a limit',
  cash: 'money to share',
  debt: 'money owed',
  rent: 'the rent',
  ignore: 'left out',
} as const;

export type Role = keyof typeof ROLE_WORDS;
export const ROLES = Object.keys(ROLE_WORDS) as Role[];

const ABOUT_ITEMS = ['count', 'sale-price', 'property', 'clashes', 'at-least', 'at-most'] as const;
const ABOUT_AGENTS = ['entitlement', 'capacity', 'minimum', 'can-pay', 'sees'] as const;
const AGENT_LINES = ['person', ...ABOUT_ITEMS, 'ignore'] as const;
const ITEM_LINES = ['item', ...ABOUT_AGENTS, 'limit', 'cash', 'debt', 'rent', 'ignore'] as const;

/** The roles that a column and a row can have in each layout. */
export const ROLES_IN: Record<Layout, Record<'column' | 'row', readonly Role[]>> = {
  items: { column: ['names', ...AGENT_LINES], row: ITEM_LINES },
  agents: { column: ['names', ...ITEM_LINES], row: AGENT_LINES },
  long: { column: ['person', 'item', 'value', ...ABOUT_ITEMS, ...ABOUT_AGENTS, 'ignore'], row: ['value', 'ignore'] },
};

export interface LinePreview {
  /** Its key in the option `columns` or `rows`, such as `#3`. */
  readonly key: string;
  readonly heading: string;
  /** The first few. */
  readonly cells: readonly string[];
  readonly role: Role;
  /** Why the role may be wrong. */
  readonly doubt?: string;
}

export interface Preview {
  readonly layout: Layout;
  readonly columns: readonly LinePreview[];
  /** The first few, and all that are not plain items or people. */
  readonly rows: readonly LinePreview[];
  /** Of a workbook: all its sheets that are shown. */
  readonly sheets: readonly string[];
}

/** As far as a table was read before it was refused. */
export const previewOf = (error: unknown): Preview | undefined => (error as { preview?: Preview } | null)?.preview;
