// A report for a terminal of any width. Nothing is cut off, and colour never says what the text does not.
import { type Block, type Bundle, type Cell, type Entry, MARK_SIGNS, type Report, type Table } from '../report.js';
import { visible } from '../user-text.js';
import { padding, widest, wrap } from './text-layout.js';

export interface Screen {
  /** `Infinity` for no wrapping. */
  readonly columns: number;
  readonly colour: boolean;
}

const STYLES = {
  bold: '1',
  faint: '2',
  yes: '1;32',
  no: '1;31',
  unknown: '1;33',
  own: '1',
  envied: '31',
  unenvied: '',
};
type Style = keyof typeof STYLES;
const INDENT = '  ';
const GAP = '  ';

class Layout {
  constructor(private readonly screen: Screen) {}

  report(report: Report, notes: readonly string[]): string[] {
    const { mark, tone = mark, headline, explanation, sections } = report;
    const heading = [report.title, report.date].filter(Boolean).join(', ');
    const prose = explanation.length > 0 ? this.prose(explanation.join(' ')) : [];
    const body = sections.map(({ title, blocks }) => [
      '',
      ...this.prose(title, '', 'bold'),
      ...blocks.flatMap((block, index) => [...(index > 0 ? [''] : []), ...this.block(block)]),
    ]);
    const preface = notes.length > 0 ? [...notes.flatMap((note) => this.prose(note, '', 'faint')), ''] : [];
    return [
      preface,
      heading ? this.prose(heading, '', 'bold') : [],
      this.prose(`${headline}.`, '', tone),
      prose,
      ...body,
    ].flat();
  }

  private paint(text: string, style?: Style): string {
    return this.screen.colour && style && STYLES[style] ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  private prose(text: string, indent = '', style?: Style): string[] {
    return wrap(visible(text), this.screen.columns - indent.length).map((line) => indent + this.paint(line, style));
  }

  /** Prose that hangs from a sign of one column. */
  private point(sign: string, text: string, indent: string): string[] {
    const [first, ...rest] = this.prose(text, `${indent}  `);
    return [`${indent}${sign} ${first.slice(indent.length + 2)}`, ...rest];
  }

  private block(block: Block): string[] {
    switch (block.kind) {
      case 'paragraph':
        return this.prose(block.text, INDENT);
      case 'list':
        return block.entries.flatMap((entry) => this.entry(entry));
      case 'bundles':
        return this.bundles(block.bundles);
      case 'table':
        return this.table(block.table, ({ text, tone }) => (tone === 'envied' ? `(envied) ${text}` : text));
      case 'signatures':
        return [];
      case 'ratings':
        return this.ratings(block.table);
    }
  }

  private entry({ mark, label, code, text, details = [] }: Entry): string[] {
    const sign = mark ? this.paint(MARK_SIGNS[mark], mark) : '-';
    const steps = details.flatMap((detail) => this.point('-', detail, INDENT.repeat(2)));
    return [...this.point(sign, label ? `${label}${code ? ` (${code})` : ''}: ${text}` : text, INDENT), ...steps];
  }

  private bundles(bundles: readonly Bundle[]): string[] {
    const indent = INDENT.repeat(2);
    const all = bundles.flatMap(({ rows }) => rows);
    const [copiesWidth, itemWidth, worthWidth] = (['copies', 'item', 'worth'] as const).map((column) =>
      widest(all.map((row) => visible(row[column]))),
    );
    const fits = `${indent} × ${GAP}`.length + copiesWidth + itemWidth + worthWidth <= this.screen.columns;
    const rowLines = ({ copies, item, worth }: Bundle['rows'][number]): string[] => {
      if (!fits)
        return this.point(
          '-',
          copies ? `${copies} × ${item}${worth && `, worth ${worth}`}` : `${item}: ${worth}`,
          indent,
        );
      const name = visible(item);
      const tail = worth && `${padding(name, itemWidth)}${GAP}${padding(visible(worth), worthWidth)}${visible(worth)}`;
      return [`${indent}${copies.padStart(copiesWidth)} ${copies ? '×' : ' '} ${name}${tail}`];
    };
    return bundles.flatMap(({ name, summary, rows }) => [
      ...this.prose(name, INDENT, 'bold'),
      ...(rows.length > 0 ? rows.flatMap(rowLines) : [`${indent}nothing`]),
      ...this.prose(summary, indent),
    ]);
  }

  private ratings(table: Table): string[] {
    const marked = ({ text, tone }: Cell): string =>
      tone === 'own' ? `[${text}]` : text + (tone === 'envied' ? '*' : ' ');
    const hasEnvy = table.rows.some((row) => row.some(({ tone }) => tone === 'envied'));
    const head = table.head.map((text) => text && `${text} `);
    const key = `[ ] their own${hasEnvy ? ', * envied' : ''}`;
    return [...this.table({ ...table, head }, marked), ...this.prose(key, INDENT)];
  }

  /** Columns that do not fit go into further tables below. If not even one fits, each row becomes a list. */
  private table({ head, rows, wordColumns = [] }: Table, textOf: (cell: Cell) => string): string[] {
    const body = rows.map((row) => row.map((cell, column) => visible(column > 0 ? textOf(cell) : cell.text)));
    const texts = [head.map(visible), ...body];
    const widths = head.map((_, column) => widest(texts.map((row) => row[column])));
    const groups = columnGroups(widths, this.screen.columns - INDENT.length - widths[0]);
    if (!groups || (groups.length > 1 && wordColumns.length > 0))
      return rows.flatMap((_, row) => this.rowAsList(texts[0], body[row]));
    const line = (cells: string[], row: number, columns: number[]): string => {
      const figures = columns.map((column) => {
        const [space, text] = [
          padding(cells[column], widths[column]),
          this.paint(cells[column], rows[row]?.[column].tone),
        ];
        return GAP + (wordColumns.includes(column) ? text + space : space + text);
      });
      return `${INDENT}${cells[0]}${padding(cells[0], widths[0])}${figures.join('')}`.trimEnd();
    };
    return groups.flatMap((columns) => ['', ...texts.map((cells, row) => line(cells, row - 1, columns))]).slice(1);
  }

  private rowAsList(head: readonly string[], [name, ...cells]: readonly string[]): string[] {
    const points = cells.map((text, column) => `${head[column + 1].trim()}: ${text.trim()}`);
    return [...this.prose(name, INDENT), ...points.flatMap((text) => this.point('-', text, INDENT.repeat(2)))];
  }
}

/** The columns after the first, in runs that fit into `room`, or `null` if one does not fit by itself. */
function columnGroups(widths: readonly number[], room: number): number[][] | null {
  const groups: number[][] = [[]];
  let used = 0;
  for (let column = 1; column < widths.length; column++) {
    const width = GAP.length + widths[column];
    if (width > room) return null;
    if (used + width > room) {
      groups.push([]);
      used = 0;
    }
    groups[groups.length - 1].push(column);
    used += width;
  }
  return groups;
}

export const renderTerminal = (report: Report, screen: Screen, notes: readonly string[] = []): string =>
  `${new Layout(screen).report(report, notes).join('\n')}\n`;
