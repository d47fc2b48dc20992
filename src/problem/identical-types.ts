import { formatRational } from '../numbers/rational.js';
import type { Instance } from './instance.js';
import type { Groups } from './merged-types.js';

/** The parts of a group that have the same key, without those of one type alone. */
function refined(group: readonly number[], keyOf: (item: number) => unknown): number[][] {
  const parts = new Map<unknown, number[]>();
  for (const item of group) {
    const key = keyOf(item);
    const part = parts.get(key);
    if (part) part.push(item);
    else parts.set(key, [item]);
  }
  return [...parts.values()].filter((part) => part.length > 1);
}

/**
 * The types of a group have the same values, sale price and size in every limit, and each agent may take either all
 * their copies or none. Any other bound on a cell speaks of one type, and so keeps it apart.
 */
export function identicalTypes({ counts, values, atLeast, atMost, limits, money }: Instance): Groups {
  let groups = [[...counts.keys()]];
  const refine = (keyOf: (item: number) => unknown): void => {
    groups = groups.flatMap((group) => {
      const first = keyOf(group[0]);
      return group.length > 1 && group.every((item) => keyOf(item) === first) ? [group] : refined(group, keyOf);
    });
  };
  for (let agent = 0; agent < values.length && groups.length > 0; agent++) {
    refine((item) => values[agent][item].num);
    refine((item) => values[agent][item].den);
    refine((item) => {
      const most = atMost[agent][item];
      if (atLeast[agent][item] > 0n) return item;
      return most === 0n ? 'barred' : most === null || most >= counts[item] ? 'free' : item;
    });
  }
  if (groups.length > 0) {
    const terms = counts.map((_, item) => (money?.salePrices[item] ? formatRational(money.salePrices[item]) : ''));
    for (const [index, { items, sizes }] of limits.entries()) {
      for (const [place, item] of items.entries()) terms[item] += ` ${index}:${formatRational(sizes[place])}`;
    }
    refine((item) => terms[item]);
  }
  const groupOf = new Map(groups.flatMap((group) => group.map((item) => [item, group] as const)));
  return [...counts.keys()].flatMap((item) => {
    const group = groupOf.get(item) ?? [item];
    return group[0] === item ? [group] : [];
  });
}
