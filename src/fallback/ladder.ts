import type { Request } from '../notions/notion.js';
import type { Names } from '../notions/request.js';

export const fairness = (...names: string[]): Names => ({ fair: names, efficient: [] });
export const efficiency = (...names: string[]): Names => ({ fair: [], efficient: names });

export const EF1 = fairness('ef1');
export const FEASIBLE_EF1 = fairness('feasible-ef1');
export const FEASIBLE_EF = fairness('feasible-ef', 'feasible-ef1');
export const PARETO = efficiency('pareto');

/** Each implies those after it. */
const ENVY_LADDER = ['ef', 'efx0', 'efx', 'ef1'];

const rungOf = (name: string): number => (ENVY_LADDER.includes(name) ? ENVY_LADDER.indexOf(name) : ENVY_LADDER.length);

export const strongestFirst = (fair: readonly string[]): string[] =>
  fair.toSorted((left, right) => rungOf(left) - rungOf(right));

/** The same demands in fewer notions, which are quicker to search for. */
export function withoutImplied({ fair, efficient }: Names): Names {
  const [strongest] = strongestFirst(fair);
  const isImplied = (name: string): boolean =>
    ENVY_LADDER.includes(name)
      ? name !== strongest
      : name === 'feasible-ef1' && (fair.includes('feasible-ef') || ENVY_LADDER.includes(strongest));
  return { fair: fair.filter((name) => !isImplied(name)), efficient };
}

/** With what it implies of EFX and EF1, so that it is not tried once one of those has failed. */
const withImplied = (name: string): Names =>
  fairness(name, ...['efx', 'ef1'].filter((rung) => rungOf(rung) > rungOf(name)));

/** In order of priority: EF1, EFX, weaker forms of what was asked, and then each thing that was asked. */
export function ladderFor({ fair, efficient }: Request): Names[] {
  const weakerAt = (level: number): string[] =>
    fair.flatMap(({ name, weaker }) => (weaker?.[level] ? name.replace(/^[^:]*/, weaker[level]) : []));
  const names = new Set(['ef1', 'efx', ...weakerAt(0), ...weakerAt(1), ...fair.map(({ name }) => name)]);
  return [
    ...[...names].map(withImplied),
    ...efficient.filter(({ rivals }) => rivals).map(({ name }) => efficiency(name)),
  ];
}
