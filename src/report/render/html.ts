// One page with no script and no outside request, to open from a mail attachment or to print.
import {
  type Block,
  type Bundle,
  bundleTable,
  type Cell,
  type Entry,
  MARK_SIGNS,
  type Report,
  type Section,
  type Table,
} from '../report.js';
import { visible } from '../user-text.js';
import { PAGE_NUMBERS, STYLE } from './html-style.js';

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
  return `<li>${sign}${label ? `<strong>${escaped(label)}:</strong> ` : ''}${escaped(text)}${steps}</li>\n`;
}

function bundleHtml({ name, summary, rows }: Bundle): string {
  const contents = rows.length > 0 ? tableHtml(bundleTable(rows)) : '<p>Nothing.</p>';
  return `<article><h3>${escaped(name)}</h3><p>${escaped(summary)}</p>${contents}</article>\n`;
}

const plainCell = ({ text, tone }: Cell): string =>
  `<td>${figure(text)}${tone === 'envied' ? ' <b>(envied)</b>' : ''}</td>`;

function tableHtml({ head, rows, wordColumns = [] }: Table, cellHtml = plainCell, className = 'plain'): string {
  const words = (column: number): string => (wordColumns.includes(column) ? ' class="words"' : '');
  const heading = (text: string, column: number): string =>
    text ? `<th scope="col"${words(column)}><span>${escaped(text)}</span></th>` : '<td></td>';
  const entry = (cell: Cell, column: number): string => {
    if (column === 0) return `<th scope="row">${escaped(cell.text)}</th>`;
    return words(column) ? `<td${words(column)}>${escaped(cell.text)}</td>` : cellHtml(cell);
  };
  const body = each(rows, (row) => `<tr>${each(row, entry)}</tr>\n`);
  return `<table class="${className}"><thead><tr>${each(head, heading)}</tr></thead>\n<tbody>${body}</tbody></table>`;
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
<p>Each row is one person's view of all the shares, in that person's own values.</p>
<span>${swatches('own', [0])} own share</span>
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

const signatureHtml = (name: string): string => `<p><span>${escaped(name)}</span><span>Place and date</span></p>`;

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
    case 'signatures':
      return `<div class="signatures">${each(block.names, signatureHtml)}</div>`;
    case 'ratings':
      return heatMapHtml(block.table);
  }
}

const sectionHtml = ({ title, blocks }: Section): string => {
  const keep = blocks.some(({ kind }) => kind === 'signatures') ? ' class="whole"' : '';
  return `<section${keep}><h2>${escaped(title)}</h2>\n${each(blocks, blockHtml)}</section>\n`;
};

const reportHtml = ({
  isBrief,
  title,
  date,
  mark,
  tone = mark,
  headline,
  explanation,
  sections,
}: Report): string => `<div class="report${isBrief ? ' brief' : ''}">
<header><h1>${escaped(title ?? headline)}</h1>${date ? `<p class="date">${escaped(date)}</p>` : ''}
<div class="verdict ${tone}"><p><strong>${escaped(headline)}.</strong></p>${each(explanation, (text) => `<p>${escaped(text)}</p>`)}</div>
</header>
${each(sections, sectionHtml)}<footer>Worked out by Evenhand in exact arithmetic, from the values that each person gave.
Percentages, and figures marked ≈, are rounded for reading.</footer>
</div>
`;

/** Each report starts on a printed page of its own. */
export const renderHtml = (reports: readonly Report[]): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(reports[0].title ?? reports[0].headline)}</title>
<style>${STYLE}${reports[0].isBrief ? '' : PAGE_NUMBERS}</style>
</head>
<body>
<main>
${each(reports, reportHtml)}</main>
</body>
</html>
`;
