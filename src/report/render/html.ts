// One page with no script and no outside request, to open from a mail attachment or to print.
import { type Block, type Bundle, type Cell, type Entry, MARK_SIGNS, type Report, type Table } from '../report.js';
import { visible } from '../user-text.js';
import { STYLE } from './html-style.js';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'";
const SHADES = 4;
/** How many characters of figures fit across a printed page. */
const WIDEST_ROW = 92;
const LONGEST_UNBROKEN = 20;
const MOST_STRIPS = 3;
const MARK_NAMES = { yes: 'Holds', no: 'Fails', unknown: 'Undecided' };

const escaped = (text: string): string => visible(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const each = <Part>(parts: readonly Part[], html: (part: Part, index: number) => string): string =>
  parts.map(html).join('');
/** A long figure may break after a group of digits. */
const figure = (text: string): string =>
  text.length > LONGEST_UNBROKEN ? escaped(text).replaceAll(',', ',<wbr>') : escaped(text);

function entryHtml({ mark, label, text, details = [] }: Entry): string {
  const sign = mark
    ? `<span class="mark ${mark}" role="img" aria-label="${MARK_NAMES[mark]}">${MARK_SIGNS[mark]}</span>`
    : '';
  const steps = details.length > 0 ? `<ul>${each(details, (detail) => `<li>${escaped(detail)}</li>`)}</ul>` : '';
  return `<li>${sign}${label ? `<strong>${escaped(label)}</strong> ` : ''}${escaped(text)}${steps}</li>\n`;
}

function bundleHtml({ name, summary, rows }: Bundle): string {
  const cells = rows.map(({ item, copies, worth }) => [item, copies, worth].map((text) => ({ text })));
  const contents = rows.length > 0 ? tableHtml({ head: ['Item', 'Copies', 'Worth'], rows: cells }) : '<p>Nothing.</p>';
  return `<article><h3>${escaped(name)}</h3><p>${escaped(summary)}</p>${contents}</article>\n`;
}

const plainCell = ({ text }: Cell): string => `<td>${figure(text)}</td>`;

function tableHtml({ head, rows }: Table, cellHtml = plainCell, className = 'plain'): string {
  const heading = (text: string): string => (text ? `<th scope="col"><span>${escaped(text)}</span></th>` : '<td></td>');
  const row = ([first, ...rest]: readonly Cell[]): string =>
    `<tr><th scope="row">${escaped(first.text)}</th>${each(rest, cellHtml)}</tr>\n`;
  const table = `<thead><tr>${each(head, heading)}</tr></thead>\n<tbody>${each(rows, row)}</tbody>`;
  return `<table class="${className}">${table}</table>`;
}

/** The root spreads the small differences, which are the usual ones, over several shades. */
const shadeOf = ({ tone, heat = 0 }: Cell): string => `${tone} shade${Math.ceil(Math.sqrt(heat) * SHADES)}`;

const labelledCell = (cell: Cell): string =>
  `<td class="${shadeOf(cell)}">${figure(cell.text)}${cell.tone === 'unenvied' ? '' : `<small>${cell.tone}</small>`}</td>`;

const swatchCell = (cell: Cell): string =>
  `<td class="${shadeOf(cell)}" title="${escaped(cell.text)}">${cell.tone === 'envied' ? '•' : ''}</td>`;

const swatches = (tone: string, shades: number[]): string =>
  each(shades, (shade) => `<i class="${tone} shade${shade}"></i>`);

const withLegend = (map: string): string => `<figure><div class="scroll">${map}</div><figcaption>
<p>Each row is one person's view of all the bundles, in that person's own values.</p>
<span>${swatches('own', [0])} own bundle</span>
<span>${swatches('unenvied', [0, 1, 2, 3, 4])} not envied: from as good to far worse</span>
<span>${swatches('envied', [1, 2, 3, 4])} envied: from slightly to strongly</span>
</figcaption></figure>`;

function columnsOf({ head, rows }: Table, from: number, count: number): Table {
  const isKept = (_: unknown, column: number): boolean => column === 0 || (column > from && column <= from + count);
  return { head: head.filter(isKept), rows: rows.map((row) => row.filter(isKept)) };
}

/** A map that is too wide for the page is cut into strips, and one that needs many strips shows colours only. */
function heatMapHtml(table: Table): string {
  const people = table.rows.length;
  const longest = Math.max(...table.rows.flatMap((row) => row.slice(1).map(({ text }) => text.length)));
  const across = Math.floor(WIDEST_ROW / (Math.min(Math.max(longest, 6), LONGEST_UNBROKEN) + 3));
  const strips = Math.ceil(people / across);
  if (strips > MOST_STRIPS) return withLegend(tableHtml(table, swatchCell, 'heat dense'));
  const count = Math.ceil(people / strips);
  const tables = Array.from({ length: strips }, (_, strip) => columnsOf(table, strip * count, count));
  return withLegend(each(tables, (strip) => tableHtml(strip, labelledCell, 'heat')));
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return `<p>${escaped(block.text)}</p>`;
    case 'list':
      return `<ul class="entries">${each(block.entries, entryHtml)}</ul>`;
    case 'bundles':
      return `<div class="bundles">${each(block.bundles, bundleHtml)}</div>`;
    case 'table':
      return `<div class="scroll">${tableHtml(block.table)}</div>`;
    case 'ratings':
      return heatMapHtml(block.table);
  }
}

export const renderHtml = ({ mark, headline, explanation, sections }: Report): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(headline)}</title>
<style>${STYLE}</style>
</head>
<body>
<header class="${mark}"><p class="brand">Evenhand report</p><h1>${escaped(headline)}</h1>
${each(explanation, (text) => `<p>${escaped(text)}</p>`)}</header>
<main>
${each(sections, ({ title, blocks }) => `<section><h2>${escaped(title)}</h2>\n${each(blocks, blockHtml)}</section>\n`)}</main>
<footer>Worked out in exact arithmetic from the values that each person gave.
Percentages, and figures marked ≈, are rounded for reading.</footer>
</body>
</html>
`;
