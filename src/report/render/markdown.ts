import {
  type Block,
  type Bundle,
  bundleTable,
  type Cell,
  type Entry,
  MARK_SIGNS,
  type Report,
  type Table,
} from '../report.js';
import { visible } from '../user-text.js';

/** Markup anywhere, what starts a list or a rule, and what renderers turn into links or emoji. */
const MARKUP = /[\\`*_[\]<>|~#&$@{}^]|^[-+=]|(?<=^\d+)[.)](?= |$)|:(?=\S)|(?<=www)\./gi;

const escaped = (text: string): string => visible(text).trim().replace(MARKUP, '\\$&');

function cellText({ text, tone }: Cell): string {
  if (tone === 'own') return `**${escaped(text)}**`;
  return tone === 'envied' ? `${escaped(text)} (envied)` : escaped(text);
}

const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

const tableText = ({ head, rows, wordColumns = [] }: Table): string =>
  [
    head.map(escaped),
    head.map((_, column) => (column && !wordColumns.includes(column) ? '---:' : '---')),
    ...rows.map((row) => row.map(cellText)),
  ]
    .map(tableRow)
    .join('\n');

function bundleText({ name, summary, rows }: Bundle): string {
  const contents = rows.length > 0 ? tableText(bundleTable(rows)) : 'Nothing.';
  return `### ${escaped(name)}\n\n${contents}\n\n${escaped(summary)}`;
}

function entryText({ mark, label, text, details = [] }: Entry): string {
  const opening = ['-', mark && MARK_SIGNS[mark], label && `**${escaped(label)}:**`, escaped(text)];
  return [opening.filter(Boolean).join(' '), ...details.map((detail) => `  - ${escaped(detail)}`)].join('\n');
}

const blank = (length: number): string => '\\_'.repeat(length);

function blockText(block: Block): string {
  switch (block.kind) {
    case 'paragraph':
      return escaped(block.text);
    case 'list':
      return block.entries.map(entryText).join('\n');
    case 'bundles':
      return block.bundles.map(bundleText).join('\n\n');
    case 'signatures':
      return block.names.map((name) => `${escaped(name)}: ${blank(32)} Place and date: ${blank(20)}`).join('\n\n');
    case 'table':
    case 'ratings':
      return tableText(block.table);
  }
}

export function renderMarkdown({ title, date, headline, explanation, sections }: Report): string {
  const heading = title
    ? [`# ${escaped(title)}`, ...(date ? [escaped(date)] : []), `**${escaped(headline)}.**`]
    : [`# ${escaped(headline)}`];
  const body = sections.flatMap((section) => [`## ${escaped(section.title)}`, ...section.blocks.map(blockText)]);
  return `${[...heading, ...explanation.map(escaped), ...body].join('\n\n')}\n`;
}
