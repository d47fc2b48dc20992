// The arguments of fairpyx's `Instance`, rewritten as an instance of ours.

import { asList, FieldError, type Fields, isFields, keysOf, type Path, quoted, shown } from './fields.js';
import type { NumberInput } from './instance.js';
import { checkShape } from './size-limits.js';
import { didYouMean } from './suggest.js';

type ByName<Value> = Readonly<Record<string, Value>> | readonly Value[];

/** An instance as the users of fairpyx have it. One number in place of a list holds for all. */
export interface FairpyxInput {
  readonly valuations: ByName<ByName<NumberInput>>;
  readonly item_capacities?: ByName<NumberInput> | NumberInput;
  readonly agent_capacities?: ByName<NumberInput | null> | NumberInput;
  readonly agent_entitlements?: ByName<NumberInput>;
  /** The items that each agent must not get. */
  readonly agent_conflicts?: ByName<readonly (string | number)[]>;
  readonly agents?: readonly string[];
  readonly items?: readonly string[];
}

export const FAIRPYX_KEYS = [
  'valuations',
  'item_capacities',
  'agent_capacities',
  'agent_entitlements',
  'agent_conflicts',
  'agents',
  'items',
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

function refuseStrangers(keys: readonly string[], names: readonly string[], path: Path): void {
  const known = new Set(names);
  const stranger = keys.find((key) => !known.has(key));
  if (stranger === undefined) return;
  const mend = didYouMean(stranger, names) || ' Add it there, or remove it here.';
  throw new FieldError(path, `${quoted(stranger)} is not in the valuations.${mend}`);
}

/** fairpyx takes an object by name, a list, or one number for all. */
function inOrder(value: unknown, names: readonly string[], path: Path, missing: (name: string) => unknown): unknown {
  if (value == null || Array.isArray(value)) return value;
  if (!isFields(value)) return names.map(() => value);
  refuseStrangers(keysOf(value), names, path);
  return names.map((name) => (Object.hasOwn(value, name) ? value[name] : missing(name)));
}

/** In Python, names are often numbers. */
function asName(name: unknown, path: Path): string {
  if (typeof name === 'string' || typeof name === 'number') return `${name}`;
  throw new FieldError(path, `a name must be text in quotes, not ${shown(name)}.`);
}

const listed = (value: unknown, key: string): string[] | undefined =>
  value == null ? undefined : asList(value, [key], 'names').map((name, at) => asName(name, [key, at]));

const numbered = (noun: string, list: unknown): string[] =>
  asList(list, ['valuations'], `values by ${noun}`).map((_, index) => `${noun} ${index + 1}`);

function forbidden(conflicts: unknown, agents: readonly string[], items: readonly string[]): unknown {
  const lists = inOrder(conflicts, agents, ['agent_conflicts'], () => []) as unknown[] | undefined;
  return lists?.map((list, agent) => {
    const path = ['agent_conflicts', agents[agent] ?? agent];
    const banned = asList(list, path, 'items').map((item) =>
      asName(typeof item === 'number' ? (items[item] ?? item) : item, path),
    );
    refuseStrangers(banned, items, path);
    const isBanned = new Set(banned);
    return items.map((item) => (isBanned.has(item) ? 0 : null));
  });
}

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
    atMost: forbidden(input.agent_conflicts, agents, items),
  };
  const sourceOf = ([key, ...steps]: Path): Path => {
    if (key === 'agents' || key === 'items') return [key, ...steps];
    const axes = key === 'counts' ? [items] : [agents, items];
    return [SOURCE_KEYS[key] ?? 'agent_conflicts', ...steps.map((step, depth) => axes[depth][Number(step)] ?? step)];
  };
  return { fields, sourceOf };
}
