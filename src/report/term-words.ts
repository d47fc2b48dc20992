import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { showCopies, showCount } from './numbers.js';
import type { Entry } from './report.js';

const MOST_TERMS_LISTED = 12;

function* boundsOn({ agents, items, atLeast, atMost }: Instance, item: number): Generator<string> {
  for (const [bounds, none, words] of [
    [atLeast, 0n, 'at least'],
    [atMost, null, 'at most'],
  ] as const) {
    const isForAll = agents.length > 1 && bounds.every((row) => row[item] === bounds[0][item]);
    for (const [agent, name] of (isForAll ? ['Everybody'] : agents).entries()) {
      const bound = bounds[agent][item];
      if (bound !== none && bound !== null) yield `${name} gets ${words} ${showCount(bound)} × ${items[item]}.`;
    }
  }
}

/** Capacities and bounds narrow what the other guarantees mean, so a report that is handed on must state them. */
export function termEntries(instance: Instance): Entry[] {
  const { agents, items, capacities } = instance;
  const terms = [
    ...capacities.flatMap((most, agent) =>
      most === null ? [] : `${agents[agent]} gets at most ${showCopies(most)} in all.`,
    ),
    ...items.flatMap((_, item) => [...boundsOn(instance, item)]),
  ];
  if (terms.length === 0) return [];
  const details = terms.slice(0, MOST_TERMS_LISTED);
  if (terms.length > details.length) details.push(`${counted(terms.length - details.length, 'more term')}.`);
  return [{ label: 'Terms', text: 'Only divisions that keep to these count.', details }];
}
