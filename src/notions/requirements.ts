// What some notions ask of an instance. Each message names the notion, the cause and the mend.

import { formatRational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import type { Problem } from '../problem/problem.js';

export function requireGoods({ instance }: Problem, name: string, instead: string): void {
  instance.values.forEach((row, agent) => {
    const item = row.findIndex(({ num }) => num < 0n);
    if (item < 0) return;
    throw new InputError(
      `"${name}" needs values of 0 or more, but ${instance.agents[agent]} values ${instance.items[item]} at ` +
        `${formatRational(row[item])}. With chores, ask for ${instead} instead.`,
    );
  });
}

export const hasEqualEntitlements = ({ entitlements }: Problem): boolean =>
  entitlements.every((entitlement) => entitlement === entitlements[0]);

export function requireEqualEntitlements(problem: Problem, name: string): void {
  if (hasEqualEntitlements(problem)) return;
  throw new InputError(
    `"${name}" is defined only for equal entitlements. Remove the entitlements, or ask for a notion that ` +
      'weighs them, such as ef, ef1, efx or prop.',
  );
}

export type Pair = readonly [from: number, to: number];

/** The arcs of the graph, without loops and repeats. */
export function requireArcs({ instance, agentCount }: Problem, name: string): Pair[] {
  if (!instance.graph) {
    throw new InputError(
      `"${name}" needs a graph of who sees whom. Add one to the instance, such as "graph": [[0, 1], [1, 0]].`,
    );
  }
  const distinct = new Map(instance.graph.map((arc) => [arc[0] * agentCount + arc[1], arc]));
  return [...distinct.values()].filter(([from, to]) => from !== to);
}
