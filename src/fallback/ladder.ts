import type { Names } from '../notions/request.js';
import { union } from './guarantees.js';

export const fairness = (...names: string[]): Names => ({ fair: names, efficient: [] });
export const efficiency = (...names: string[]): Names => ({ fair: [], efficient: names });

export const EF1 = fairness('ef1');
export const PARETO = efficiency('pareto');

/** Each implies those after it. */
const ENVY_LADDER = ['ef', 'efx0', 'efx', 'ef1'];

const rungOf = (name: string): number => (ENVY_LADDER.includes(name) ? ENVY_LADDER.indexOf(name) : ENVY_LADDER.length);

export const strongestFirst = (fair: readonly string[]): string[] =>
  fair.toSorted((left, right) => rungOf(left) - rungOf(right));

/** The same demands in fewer notions, which are quicker to search for. */
export function withoutImplied({ fair, efficient }: Names): Names {
  const [strongest] = strongestFirst(fair);
  return { fair: fair.filter((name) => name === strongest || !ENVY_LADDER.includes(name)), efficient };
}

/** The notion "up to one copy" or "up to any copy", for those that have such a form. */
function relaxed(name: string, level: 'ef1' | 'efx'): string[] {
  if (name === 'prop') return ['prop1'];
  const weaker = name.replace(/^(graph|group)-efx?(?=$|:)/, `$1-${level}`);
  return weaker === name ? [] : [weaker];
}

/** With what it implies of EFX and EF1, so that it is not tried once one of those has failed. */
const withImplied = (name: string): Names =>
  fairness(name, ...['efx', 'ef1'].filter((rung) => rungOf(rung) > rungOf(name)));

/** In order of priority: EF1, EFX, weaker forms of what was asked, and then each thing that was asked. */
export function ladderFor(asked: Names): Names[] {
  const weaker = (['ef1', 'efx'] as const).flatMap((level) => asked.fair.flatMap((name) => relaxed(name, level)));
  const { fair } = union(fairness('ef1', 'efx', ...weaker), asked);
  return [
    ...fair.map(withImplied),
    ...asked.efficient.filter((name) => name !== 'complete').map((name) => efficiency(name)),
  ];
}
