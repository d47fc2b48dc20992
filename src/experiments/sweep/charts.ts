import { type Axis, type Chart, lineChart, type Point } from '../line-chart.js';
import { quantile, wilsonInterval } from '../statistics.js';
import { type Cell, showCopies, showNotions } from './plan.js';
import type { Tally } from './summary.js';

interface Dimension {
  readonly label: string;
  readonly of: (cell: Cell) => string | number | null;
  /** What follows the value in the name of a series. */
  readonly unit?: readonly [one: string, several: string];
}

const SIZES: readonly Dimension[] = [
  { label: 'item types', of: (cell) => cell.items, unit: ['type', 'types'] },
  { label: 'copies of each type', of: (cell) => cell.copies && showCopies(cell.copies), unit: ['copy', 'copies'] },
  { label: 'agents', of: (cell) => cell.agents, unit: ['agent', 'agents'] },
];
const MODEL: Dimension = { label: 'model', of: (cell) => cell.model };
const NOTIONS: Dimension = {
  label: 'notions',
  of: ({ fair, efficient }) => showNotions([...fair, ...efficient].filter((name) => name !== 'none')),
};
const SHORTEST_MS = 0.01;

const valuesOf = (tallies: readonly Tally[], dimension: Dimension) => [
  ...new Set(tallies.map(({ cell }) => dimension.of(cell))),
];

function inWords(cell: Cell, { of, unit }: Dimension): string {
  const value = `${of(cell)}`;
  return unit ? `${value} ${unit[value === '1' ? 0 : 1]}` : value;
}

/** Numbers keep their distances. Anything else is spaced evenly, which suits copies that go from 1 to 10^18. */
function horizontalAxis(
  tallies: readonly Tally[],
  dimension: Dimension,
): { axis: Axis; place: (cell: Cell) => number } {
  const { label } = dimension;
  const values = valuesOf(tallies, dimension);
  if (values.every((value) => typeof value === 'number')) {
    const ticks = values.toSorted((left, right) => left - right);
    return {
      axis: { label, domain: [ticks[0], ticks[ticks.length - 1]], ticks },
      place: (cell) => Number(dimension.of(cell)),
    };
  }
  return {
    axis: { label, domain: [0, values.length - 1], ticks: [...values.keys()], format: (tick) => `${values[tick]}` },
    place: (cell) => values.indexOf(dimension.of(cell)),
  };
}

/** The size that takes the most values runs across, and each combination of the rest is a series. */
function plot(tallies: readonly Tally[], measure: (tally: Tally) => Omit<Point, 'x'>): Pick<Chart, 'x' | 'series'> {
  const spread = (dimension: Dimension) => valuesOf(tallies, dimension).length;
  const across = SIZES.reduce(
    (widest, size) => (spread(size) > (widest === MODEL ? 1 : spread(widest)) ? size : widest),
    MODEL,
  );
  const { axis, place } = horizontalAxis(tallies, across);
  const rest = [MODEL, ...SIZES.toReversed(), NOTIONS].filter((dimension) => dimension !== across);
  const series = new Map<string, Point[]>();
  for (const tally of tallies) {
    const given = rest.filter(({ of }) => of(tally.cell));
    const name = given.map((dimension) => inWords(tally.cell, dimension)).join(', ');
    const points = series.get(name) ?? [];
    if (tally.times.length > 0) points.push({ x: place(tally.cell), ...measure(tally) });
    series.set(name, points);
  }
  return {
    x: axis,
    series: [...series].map(([name, points]) => ({ name, points: points.sort((left, right) => left.x - right.x) })),
  };
}

export function existenceChart(tallies: readonly Tally[]): string {
  return lineChart({
    title: 'How often an allocation exists',
    note: 'Dot: share found. Ring: found or unknown. Bar: 95% interval, whichever way the unknown go.',
    y: { label: 'share of instances', domain: [0, 1], format: (share) => `${Math.round(100 * share)}%` },
    ...plot(tallies, ({ found, unknown, times: { length } }) => ({
      y: found / length,
      ring: unknown > 0 ? (found + unknown) / length : undefined,
      bar: [wilsonInterval(found, length)[0], wilsonInterval(found + unknown, length)[1]],
    })),
  });
}

export function timeChart(tallies: readonly Tally[]): string {
  const at = ({ times }: Tally, fraction: number) => Math.max(SHORTEST_MS, quantile(times, fraction));
  const timed = tallies.filter(({ times }) => times.length > 0);
  const domain = [
    Math.min(1, ...timed.map((tally) => at(tally, 0.1))),
    Math.max(10, ...timed.map((tally) => at(tally, 0.9))),
  ] as const;
  return lineChart({
    title: 'Time to decide',
    note: 'Dot: median. Bar: 10th to 90th percentile. Unknown counts as the time it was given.',
    y: { label: 'milliseconds', domain, isLogarithmic: true },
    ...plot(tallies, (tally) => ({ y: at(tally, 0.5), bar: [at(tally, 0.1), at(tally, 0.9)] })),
  });
}
