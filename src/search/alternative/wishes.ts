import { type Names, union } from '../guarantees.js';

export const fairness = (...names: string[]): Names => ({ fair: names, efficient: [] });
export const efficiency = (...names: string[]): Names => ({ fair: [], efficient: names });

/** Each of these implies the one before it, so none is tried once the one before has failed. */
const ENVY_LADDER = ['ef1', 'efx', 'efx0', 'ef'];

export function isWithinReach(wish: Names, granted: Names): boolean {
  const rung = ENVY_LADDER.indexOf(wish.fair[0]);
  return rung < 1 || granted.fair.includes(rung === 1 ? 'ef1' : 'efx');
}

/** The notion "up to one copy" or "up to any copy", for those that have such a form. */
function relaxed(name: string, level: 'ef1' | 'efx'): string[] {
  if (name === 'prop') return ['prop1'];
  const weaker = name.replace(/^(graph|group)-efx?(?=$|:)/, `$1-${level}`);
  return weaker === name ? [] : [weaker];
}

/** In order of priority: EF1, EFX, weaker forms of what was asked, and then each thing that was asked. */
export function wishesFor(asked: Names): Names[] {
  const weaker = (['ef1', 'efx'] as const).flatMap((level) => asked.fair.flatMap((name) => relaxed(name, level)));
  const { fair } = union(fairness('ef1', 'efx', ...weaker), asked);
  return [...fair.map((name) => fairness(name)), ...asked.efficient.map((name) => efficiency(name))];
}
