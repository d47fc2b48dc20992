// Types that nobody and no term can tell apart are one type with more copies. Every allocation of the merged instance
// can be dealt back, and no notion or objective depends on how, so the two instances have the same answers.
import { sum } from '../numbers/integers.js';
import type { Instance, Limit } from './instance.js';

/** Type numbers, ascending within a group. Every type is in exactly one. */
export type Groups = readonly (readonly number[])[];

/** Group `g` becomes type `g`. The types of a group must be identical, as `identicalTypes` has it. */
export function mergedInstance(instance: Instance, groups: Groups): Instance {
  const { items, counts, money } = instance;
  const byGroup = <Entry>(row: readonly Entry[]): Entry[] => groups.map(([first]) => row[first]);
  const groupLedBy = new Map(groups.map(([first], group) => [first, group]));
  const mergedLimit = (limit: Limit): Limit => ({
    ...limit,
    items: limit.items.flatMap((item) => groupLedBy.get(item) ?? []),
    sizes: limit.sizes.filter((_, place) => groupLedBy.has(limit.items[place])),
  });
  // A bound that one type cannot reach would hold back the whole group.
  const mergedBound = (row: readonly (bigint | null)[], group: readonly number[]): bigint | null =>
    group.length === 1 ? row[group[0]] : group.every((item) => row[item] === 0n) ? 0n : null;
  return {
    ...instance,
    items: groups.map(([first, ...rest]) => items[first] + (rest.length > 0 ? ` (and ${rest.length} like it)` : '')),
    counts: groups.map((group) => sum(group.map((item) => counts[item]))),
    values: instance.values.map(byGroup),
    atLeast: instance.atLeast.map(byGroup),
    atMost: instance.atMost.map((row) => groups.map((group) => mergedBound(row, group))),
    limits: instance.limits.map(mergedLimit),
    money: money && { ...money, salePrices: byGroup(money.salePrices) },
  };
}
