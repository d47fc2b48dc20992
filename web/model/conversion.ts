// Between the editor's draft and the engine's instance.

import type { SolveOptions } from '../../src/api/result.js';
import { type InstanceJson, instanceToJson } from '../../src/formats/instance-json.js';
import { max, min } from '../../src/numbers/integers.js';
import { formatRational, toNumber } from '../../src/numbers/rational.js';
import { InputError } from '../../src/problem/errors.js';
import type { Instance } from '../../src/problem/instance.js';
import { readInstance } from '../../src/problem/validate.js';
import { type Choices, type Draft, itemLabel, personLabel, plainDraft, type Rule, usedRows } from './draft.js';
import { mistakesIn } from './mistakes.js';
import {
  cellText,
  numberIn,
  type Reading,
  readCapacity,
  readEntitlement,
  readItem,
  readRule,
  readSeconds,
} from './numbers.js';

const exact = (reading: Reading): string => formatRational(numberIn(reading));

/** Where several rules speak of the same person and item, all of them hold. */
function boundsOf({ people, rules }: Draft, rows: readonly number[]): Pick<Instance, 'atLeast' | 'atMost'> {
  const positions = new Map(rows.map((row, position) => [row, position]));
  const atLeast = people.map(() => rows.map(() => 0n));
  const atMost = people.map(() => rows.map((): bigint | null => null));
  for (const rule of rules) {
    const [agent, item, copies] = [rule.person, positions.get(rule.item) ?? 0, numberIn(readRule(rule)).num];
    if (rule.kind === 'atLeast') atLeast[agent][item] = max(atLeast[agent][item], copies);
    else atMost[agent][item] = min(atMost[agent][item] ?? copies, copies);
  }
  return { atLeast, atMost };
}

/** Throws an `InputError` for a draft that has mistakes, or is beyond the engine's limits. */
export function toInstance(draft: Draft): Instance {
  if (mistakesIn(draft).length > 0) throw new InputError('Some entries need another look. Mend the marked ones first.');
  const rows = usedRows(draft);
  const items = rows.map((row) => readItem(draft.items[row]));
  return readInstance({
    agents: draft.people.map((_, person) => personLabel(draft, person)),
    items: rows.map((row) => itemLabel(draft, row)),
    counts: items.map(({ count }) => exact(count)),
    values: draft.people.map((_, person) => items.map(({ values }) => exact(values[person]))),
    entitlements: draft.people.map(({ entitlement }) => exact(readEntitlement(entitlement))),
    capacities: draft.people.map(({ capacity }) => readCapacity(capacity)).map((reading) => reading && exact(reading)),
    graph: draft.graph,
    ...boundsOf(draft, rows),
  });
}

export const toOptions = ({ fair, efficient, objective, timeLimit }: Choices): SolveOptions => ({
  fair,
  efficient,
  objective: objective || undefined,
  timeLimit: toNumber(numberIn(readSeconds(timeLimit))),
});

function* rulesOf({ values, atLeast, atMost }: InstanceJson): Generator<Rule> {
  for (const [person, row] of values.entries()) {
    for (const item of row.keys()) {
      const [least, most] = [atLeast?.[person][item] ?? '0', atMost?.[person][item] ?? null];
      if (least !== '0') yield { person, item, kind: 'atLeast', copies: least };
      if (most !== null) yield { person, item, kind: most === '0' ? 'never' : 'atMost', copies: most };
    }
  }
}

/** Keeps every text as it is, mistakes included. */
export function draftAsWritten(written: InstanceJson): Draft {
  const { agents, items, counts, values, entitlements, capacities, graph } = written;
  const plain = plainDraft(
    agents.map((name, at) => ({ name, entitlement: entitlements?.[at] ?? '1', capacity: capacities?.[at] ?? '' })),
    items.map((name, at) => ({ name, count: counts[at], values: values.map((row) => row[at]) })),
  );
  const positions = new Map(agents.map((name, at) => [name, at]));
  const arcs = graph?.map(([from, to]): [number, number] => [positions.get(from) ?? 0, positions.get(to) ?? 0]);
  return { ...plain, rules: [...rulesOf(written)], graph: arcs ?? null };
}

export const toDraft = (instance: Instance): Draft =>
  draftAsWritten({
    ...instanceToJson(instance),
    values: instance.values.map((row) => row.map(cellText)),
    entitlements: instance.entitlements.map(cellText),
  });
