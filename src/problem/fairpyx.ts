// The arguments of fairpyx's `Instance`, rewritten as an instance of ours.

import { asName, inOrder, itemListReader } from './fairpyx-fields.js';
import { limitsOfFairpyx } from './fairpyx-limits.js';
import { asList, FieldError, type Fields, isFields, keysOf, type Path, quoted, shown } from './fields.js';
import type { NumberInput } from './instance.js';
import { checkShape } from './size-limits.js';

type ByName<Value> = Readonly<Record<string, Value>> | readonly Value[];

/** An instance as the users of fairpyx have it. One number in place of a list holds for all. */
export interface FairpyxInput {
  readonly valuations: ByName<ByName<NumberInput>>;
  readonly item_capacities?: ByName<NumberInput> | NumberInput;
  readonly agent_capacities?: ByName<NumberInput | null> | NumberInput;
  readonly agent_entitlements?: ByName<NumberInput>;
  /** The items that each agent must not get. */
  readonly agent_conflicts?: ByName<readonly (string | number)[]>;
  /** The items that nobody may hold together with each. */
  readonly item_conflicts?: ByName<readonly (string | number)[]>;
  readonly item_weights?: ByName<NumberInput> | NumberInput;
  /** An agent takes items until their weights reach this, so the heaviest may pass it. */
  readonly agent_target_weights?: ByName<NumberInput | null> | NumberInput;
  /** Each item's category, or each category's items. */
  readonly item_categories?: Readonly<Record<string, string | number | readonly (string | number)[]>>;
  readonly category_capacities?: Readonly<Record<string, NumberInput>>;
  readonly agent_category_capacities?: ByName<Readonly<Record<string, NumberInput>>>;
  /** Whether an agent may get several copies of one item. Default: yes, unless there are item conflicts or weights. */
  readonly allow_multiple_copies?: boolean;
  readonly agents?: readonly string[];
  readonly items?: readonly string[];
}

/** These speak of courses, of which fairpyx gives a student one seat at most. */
const COURSE_KEYS = ['item_conflicts', 'item_weights', 'agent_target_weights'];

export const FAIRPYX_KEYS = [
  ...['valuations', 'item_capacities', 'agent_capacities', 'agent_entitlements', 'agent_conflicts', ...COURSE_KEYS],
  ...[
    'item_categories',
    'category_capacities',
    'agent_category_capacities',
    'allow_multiple_copies',
    'agents',
    'items',
  ],
];

const SOURCE_KEYS: Readonly<Record<string, string>> = {
  values: 'valuations',
  counts: 'item_capacities',
  capacities: 'agent_capacities',
  entitlements: 'agent_entitlements',
};

interface Rewritten {
  readonly fields: Fields;
  /** Where a field of the rewritten instance stands in the original. */
  readonly sourceOf: (path: Path) => Path;
}

const namesIn = (value: unknown): string[] | undefined => (isFields(value) ? keysOf(value) : undefined);

const listed = (value: unknown, key: string): string[] | undefined =>
  value == null ? undefined : asList(value, [key], 'names').map((name, at) => asName(name, [key, at]));

const numbered = (noun: string, list: unknown): string[] =>
  asList(list, ['valuations'], `values by ${noun}`).map((_, index) => `${noun} ${index + 1}`);

function allowsSeveral(input: Fields): boolean {
  const allowed = input.allow_multiple_copies ?? COURSE_KEYS.every((key) => input[key] == null);
  if (typeof allowed !== 'boolean')
    throw new FieldError(['allow_multiple_copies'], `write true or false, not ${shown(allowed)}.`);
  if (!allowed || input.item_conflicts == null) return allowed;
  throw new FieldError(['item_conflicts'], 'these are read only with one copy each. Remove "allow_multiple_copies".');
}

function mostCopies(input: Fields, agents: readonly string[], items: readonly string[]): unknown {
  const usual = allowsSeveral(input) ? null : 1;
  const readItems = itemListReader(items);
  const lists = inOrder(input.agent_conflicts ?? (usual && {}), agents, ['agent_conflicts'], () => []) as
    | unknown[]
    | null;
  return lists?.map((list, agent) => {
    const banned = new Set(readItems(list, ['agent_conflicts', agents[agent] ?? agent]));
    return items.map((_, item) => (banned.has(item) ? 0 : usual));
  });
}

const hasSeveral = (list: unknown): boolean => Array.isArray(list) && list.some((copies) => Number(copies) > 1);

export function fromFairpyx(input: Fields, warn: (warning: string) => void): Rewritten {
  const { valuations } = input;
  const agents =
    listed(input.agents, 'agents') ??
    namesIn(valuations) ??
    namesIn(input.agent_capacities) ??
    numbered('agent', valuations);
  const rows = asList(
    inOrder(valuations, agents, ['valuations'], () => ({})),
    ['valuations'],
    'values by agent',
  );
  const valued = [...new Set(rows.flatMap((row) => namesIn(row) ?? []))];
  const items =
    listed(input.items, 'items') ??
    (valued.length > 0 ? valued : (namesIn(input.item_capacities) ?? numbered('item', rows[0] ?? [])));
  checkShape(Math.max(agents.length, rows.length), items.length);

  const values = rows.map((row, agent) => {
    const path = ['valuations', agents[agent] ?? agent];
    if (typeof row !== 'object') throw new FieldError(path, `this must hold a value per item, but is ${shown(row)}.`);
    return inOrder(row, items, path, (item) => {
      warn(`${quoted(agents[agent] ?? '')} gives no value for ${quoted(item)}, so it is read as 0.`);
      return 0;
    });
  });
  const required = (key: string, names: readonly string[]): unknown =>
    inOrder(input[key], names, [key], (name) => {
      throw new FieldError([key], `${quoted(name)} is missing. Give a number for it too.`);
    });
  const fields = {
    agents,
    items,
    values,
    counts: required('item_capacities', items),
    entitlements: required('agent_entitlements', agents),
    capacities: inOrder(input.agent_capacities, agents, ['agent_capacities'], () => null),
    atMost: mostCopies(input, agents, items),
    limits: limitsOfFairpyx(input, agents, items, required),
  };
  if (
    input.allow_multiple_copies == null &&
    allowsSeveral(input) &&
    hasSeveral(fields.counts) &&
    hasSeveral(fields.capacities)
  ) {
    const mend = 'Add "allow_multiple_copies": false or --one-each for course seats, or true to keep it so.';
    warn(`An agent may get several copies of one item, which fairpyx mostly bars. ${mend}`);
  }
  const sourceOf = ([key, ...steps]: Path): Path => {
    if (key === 'agents' || key === 'items') return [key, ...steps];
    if (key === 'limits') return ['item_conflicts'];
    const axes = key === 'counts' ? [items] : [agents, items];
    return [SOURCE_KEYS[key] ?? 'agent_conflicts', ...steps.map((step, depth) => axes[depth][Number(step)] ?? step)];
  };
  return { fields, sourceOf };
}
