// The role of each column and row of one table: as the user chose it, or as it was found.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { folded, NameIndex } from '../names.js';
import type { Layout, ReadOptions } from '../options.js';
import { type LinePreview, type Preview, ROLES_IN, type Role } from '../roles.js';
import { type Cell, CellError, holdsText, isFilled, isNumber, type Line } from './cell.js';

export type Direction = 'row' | 'column';

const SHOWN = { cells: 8, rows: 12, mostRows: 200, columns: 500 };

export const lineName = (label: Cell, direction: Direction): string =>
  `${direction} ${label[direction] + 1}${isFilled(label) ? ` (${quoted(label.text)})` : ''}`;

/** The flag that gives a line this role. */
export function flagFor(label: Cell, direction: Direction, role: Role): string {
  const isPlain = /^[^,="$`!\\]{1,40}$/.test(label.text);
  return `--${direction}s "${isPlain ? label.text : `#${label[direction] + 1}`}=${role}"`;
}

export class LineRoles {
  private readonly given = { row: new Map<number, Role>(), column: new Map<number, Role>() };
  private readonly found = {
    row: new Map<number, Partial<LinePreview>>(),
    column: new Map<number, Partial<LinePreview>>(),
  };
  private question?: CellError;
  private table: readonly Line[] = [];
  layout: Layout = 'items';
  /** Every row is somebody's answer. */
  isForm = false;

  /** `isPartial`: other tables are read with this one, and may have the lines that it lacks. */
  constructor(readonly isPartial = false) {}

  /** Finds the lines that the options speak of. */
  open(table: readonly Line[], options: ReadOptions): void {
    this.table = table;
    for (const direction of ['column', 'row'] as const) {
      const entries = Object.entries(options[`${direction}s`] ?? {});
      if (entries.length === 0) continue;
      const labels =
        direction === 'column'
          ? table[0]
          : table.slice(1).flatMap((row) => row.filter((cell, at) => at === 0 || !isNumber(cell)));
      for (const [key, role] of entries) {
        const named = labels.filter(({ text }) => folded(text) === folded(key));
        const lines = named.length > 0 ? named : labels.filter((label) => `#${label[direction] + 1}` === key);
        for (const label of lines) this.given[direction].set(label[direction], role);
        if (lines.length > 0 || this.isPartial) continue;
        const names = new NameIndex([...new Set(labels.filter(isFilled).map(({ text }) => text))], direction);
        throw new InputError(`--${direction}s: ${names.missing(key)}`);
      }
    }
  }

  chosen(label: Cell, direction: Direction): Role | undefined {
    return this.given[direction].get(label[direction]);
  }

  /** As if the user had chosen it, unless they chose otherwise. */
  presume(label: Cell, direction: Direction, role: Role): void {
    if (!this.chosen(label, direction)) this.given[direction].set(label[direction], role);
  }

  settleLayout(layout: Layout): void {
    this.layout = layout;
    for (const direction of ['column', 'row'] as const) {
      const possible = ROLES_IN[layout][direction];
      const [at, role] = [...this.given[direction]].find(([, each]) => !possible.includes(each)) ?? [];
      if (at === undefined) continue;
      const mend = `Use one of ${possible.join(', ')}, or pass another --layout.`;
      throw new InputError(
        `--${direction}s: ${direction} ${at + 1} cannot be "${role}" with --layout ${layout}. ${mend}`,
      );
    }
  }

  note(label: Cell, direction: Direction, role: Role, doubt?: string): void {
    this.found[direction].set(label[direction], { role, doubt, heading: label.text });
  }

  /** The table is sorted to its end first, so that the preview is whole. */
  ask(label: Cell, direction: Direction, cause: string, ...roles: Role[]): void {
    this.note(label, direction, roles[0], cause);
    const flags = roles.map((role) => flagFor(label, direction, role)).join(' or ');
    this.question ??= new CellError(label, `${cause} Say which with ${flags}.`);
  }

  refuseIfAsked(): void {
    if (this.question) throw this.question;
  }

  preview(sheets: readonly string[]): Preview | undefined {
    const [header, ...body] = this.table;
    if (!header) return undefined;
    const [usualColumn, usualRow] = (
      { items: ['person', 'item'], agents: ['item', 'person'], long: ['ignore', 'value'] } as const
    )[this.layout];
    const shown = ([label, ...cells]: Line, direction: Direction, usual: Role): LinePreview => ({
      key: `#${label[direction] + 1}`,
      heading: label.text,
      cells: cells.slice(0, SHOWN.cells).map(({ text }) => text),
      role: this.chosen(label, direction) ?? usual,
      ...this.found[direction].get(label[direction]),
    });
    const top = this.table.slice(0, SHOWN.cells + 1);
    const columns = header.slice(0, SHOWN.columns).map((_, at) => {
      const line = top.map((row) => row[at]);
      return shown(line, 'column', holdsText(line) ? (at === 0 ? 'names' : 'ignore') : usualColumn);
    });
    const rows = body
      .filter(([label], at) => at < SHOWN.rows || this.found.row.has(label.row) || this.chosen(label, 'row'))
      .slice(0, SHOWN.mostRows)
      .map((row) => shown(row, 'row', usualRow));
    return { layout: this.layout, columns, rows, sheets };
  }
}
