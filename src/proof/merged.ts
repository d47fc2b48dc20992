// A certificate may take identical types as one. Its proofs are then about the merged instance.

import { sum } from '../numbers/integers.js';
import { formatRational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import type { Groups } from '../problem/merged-types.js';
import { reject } from './rejection.js';
import { readEach, readIndex } from './untrusted-json.js';

/** All that the instance says of a type but its count. A bound on a cell, unless it bars or allows all, sets a type apart. */
function traitsOfType({ counts, values, atLeast, atMost, limits, money }: Instance, item: number): string {
  const bounds = atMost.map((row, agent) => {
    const most = row[item] ?? counts[item];
    return atLeast[agent][item] > 0n ? item : row[item] === 0n ? 'barred' : most >= counts[item] ? 'free' : item;
  });
  const sizes = limits.map(({ items, sizes }) => sizes[items.indexOf(item)]);
  const amounts = [...values.map((row) => row[item]), ...sizes, money?.salePrices[item]];
  return `${amounts.map((amount) => amount && formatRational(amount))} ${bounds}`;
}

export function readGroups(instance: Instance, stored: unknown): Groups {
  const groups = readEach('group', stored, (group) => readEach('type', group, readIndex));
  const types = groups.flat().sort((left, right) => left - right);
  if (`${types}` !== `${[...instance.items.keys()]}`) reject('every type must be in one group');
  for (const group of groups.filter(({ length }) => length !== 1)) {
    if (new Set(group.map((item) => traitsOfType(instance, item))).size !== 1)
      reject(`the types [${group}] are not identical`);
  }
  return groups;
}

/** A last column of money stays as it is. */
export const mergedAllocation = ({ items }: Instance, groups: Groups, allocation: Allocation): Allocation =>
  allocation.map((bundle) => [
    ...groups.map((group) => sum(group.map((item) => bundle[item]))),
    ...bundle.slice(items.length),
  ]);
