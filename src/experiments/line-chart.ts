// Line charts as SVG files, from D3's scales and shapes. Libraries that also lay out the axes need a DOM or a
// renderer of their own, and would be most of what every user has to install.
import { scaleLinear, scaleLog } from 'd3-scale';
import { curveLinear, curveStepAfter, line } from 'd3-shape';
import type { Range } from './generators/distributions.js';

export interface Axis {
  readonly label: string;
  readonly domain: Range;
  /** A logarithmic axis is widened to powers of ten. */
  readonly isLogarithmic?: boolean;
  /** Round numbers by default. */
  readonly ticks?: readonly number[];
  readonly format?: (value: number) => string;
}

export interface Point {
  readonly x: number;
  readonly y: number;
  /** Drawn upright through the point. */
  readonly bar?: Range;
  /** The height of a second, hollow dot. */
  readonly ring?: number;
}

export interface Chart {
  readonly title: string;
  readonly note: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly { readonly name: string; readonly points: readonly Point[] }[];
  /** Steps without dots, for a running count. */
  readonly isStepped?: boolean;
}

type Scale = (value: number) => number;

const WIDTH = 720;
const PLOT = { left: 72, right: 684, top: 64, bottom: 344 };
const LEGEND = { top: 412, rowHeight: 20, characterWidth: 7 };
/** Between the edge of the plot and the first or last value across. */
const MARGIN = 16;
const MOST_TICKS = 14;
/** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const DASHES = ['none', '7 4', '2 3'];

const escapeText = (content: string): string =>
  content.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}" ${attributes}>${escapeText(content)}</text>`;

const colourOf = (index: number): string => COLOURS[index % COLOURS.length];

const strokeOf = (index: number): string =>
  `fill="none" stroke="${colourOf(index)}" stroke-width="2" stroke-dasharray="${DASHES[Math.floor(index / COLOURS.length) % DASHES.length]}"`;

function layOut(axis: Axis, pixels: Range): { scale: Scale; ticks: { at: number; label: string }[] } {
  const scale = axis.isLogarithmic ? scaleLog(axis.domain, pixels).nice() : scaleLinear(axis.domain, pixels);
  scale.rangeRound(pixels).clamp(true);
  const isRound = (tick: number) => !axis.isLogarithmic || tick.toExponential(0).startsWith('1e');
  const all = axis.ticks ?? scale.ticks(axis.isLogarithmic ? 10 : 5).filter(isRound);
  const shown = all.filter((_, index) => index % Math.ceil(all.length / MOST_TICKS) === 0);
  return { scale, ticks: shown.map((tick) => ({ at: scale(tick), label: (axis.format ?? String)(tick) })) };
}

function drawPoint({ y, bar, ring }: Point, across: number, down: Scale, colour: string): string[] {
  const circle = (value: number, paint: string) => `<circle cx="${across}" cy="${down(value)}" r="3" ${paint}/>`;
  return [
    ...(bar ? [`<path d="M${across},${down(bar[0])}V${down(bar[1])}" stroke="${colour}" opacity="0.5"/>`] : []),
    ...(ring === undefined ? [] : [circle(ring, `fill="#fff" stroke="${colour}"`)]),
    circle(y, `fill="${colour}"`),
  ];
}

function drawSeries({ series, isStepped }: Chart, index: number, x: Scale, y: Scale): string[] {
  const { points } = series[index];
  // A little apart, so that a series with the same values as another can still be seen.
  const shift = isStepped
    ? 0
    : Math.round((index - (series.length - 1) / 2) * Math.min(5, (2 * MARGIN) / series.length));
  const across = (point: Point) => x(point.x) + shift;
  const path = line<Point>(across, (point) => y(point.y)).curve(isStepped ? curveStepAfter : curveLinear);
  const marks = isStepped ? [] : points.flatMap((point) => drawPoint(point, across(point), y, colourOf(index)));
  return [`<path d="${path(points) ?? ''}" ${strokeOf(index)}/>`, ...marks];
}

function drawLegend({ series }: Chart): { parts: string[]; bottom: number } {
  const entryWidth = 56 + LEGEND.characterWidth * Math.max(...series.map(({ name }) => name.length));
  const columns = Math.max(1, Math.floor((PLOT.right - PLOT.left) / entryWidth));
  const parts = series.flatMap(({ name }, index) => {
    const x = PLOT.left + (index % columns) * entryWidth;
    const y = LEGEND.top + Math.floor(index / columns) * LEGEND.rowHeight;
    return [`<path d="M${x},${y - 4}h26" ${strokeOf(index)}/>`, text(x + 32, y, name)];
  });
  return { parts, bottom: LEGEND.top + Math.ceil(series.length / columns) * LEGEND.rowHeight };
}

export function lineChart(chart: Chart): string {
  const { left, right, top, bottom } = PLOT;
  const [x, y] = [layOut(chart.x, [left + MARGIN, right - MARGIN]), layOut(chart.y, [bottom, top])];
  const legend = drawLegend(chart);
  const size = `width="${WIDTH}" height="${legend.bottom}"`;
  const centred = 'text-anchor="middle"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${legend.bottom}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${escapeText(chart.title)}</title>`,
    `<rect ${size} fill="#fff"/>`,
    text(left, 26, chart.title, 'font-size="16" font-weight="bold"'),
    text(left, 45, chart.note, 'fill="#555"'),
    ...y.ticks.map(({ at }) => `<path d="M${left},${at}H${right}" stroke="#ddd"/>`),
    ...y.ticks.map(({ at, label }) => text(left - 8, at + 4, label, 'text-anchor="end"')),
    ...x.ticks.map(({ at }) => `<path d="M${at},${bottom}v5" stroke="#555"/>`),
    ...x.ticks.map(({ at, label }) => text(at, bottom + 19, label, centred)),
    text((left + right) / 2, bottom + 40, chart.x.label, centred),
    text(-(top + bottom) / 2, 18, chart.y.label, `${centred} transform="rotate(-90)"`),
    ...chart.series.flatMap((_, index) => drawSeries(chart, index, x.scale, y.scale)),
    ...legend.parts,
    '</svg>\n',
  ].join('\n');
}
