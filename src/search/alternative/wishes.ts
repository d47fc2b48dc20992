import type { Names } from '../guarantees.js';

/** A property to try for, once those that it `needs` have been granted. */
export interface Wish {
  readonly wish: Names;
  readonly needs: Names;
}

const fair = (...names: string[]): Names => ({ fair: names, efficient: [] });

/** The notion "up to one copy" or "up to any copy", for those that have such a form. */
function relaxed(name: string, level: 'ef1' | 'efx'): string[] {
  if (name === 'prop') return ['prop1'];
  const weaker = name.replace(/^(graph|group)-efx?(?=$|:)/, `$1-${level}`);
  return weaker === name ? [] : [weaker];
}

/** In order of priority: EF1, EFX, weaker forms of what was asked, and then each thing that was asked. */
export function wishesFor(asked: Names): Wish[] {
  const weaker = (['ef1', 'efx'] as const).flatMap((level) => asked.fair.flatMap((name) => relaxed(name, level)));
  return [
    ...[...new Set(['ef1', 'efx', ...weaker, ...asked.fair])].map((name) => ({
      wish: fair(name),
      needs: ['efx', 'efx0', 'ef'].includes(name) ? fair('ef1') : fair(),
    })),
    ...asked.efficient.map((name) => ({ wish: { fair: [], efficient: [name] }, needs: fair() })),
  ];
}
