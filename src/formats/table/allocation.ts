// An allocation as a table. Its rows and columns are matched to the instance by name, so their order is free.
import { FieldError, quoted } from '../../problem/fields.js';
import type { Instance } from '../../problem/instance.js';
import { NumberReader } from '../../problem/number-fields.js';
import { visible } from '../../report/user-text.js';
import { folded, NameIndex } from '../names.js';
import type { Layout } from '../options.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, cleaned, type Grid, type Line, transposed } from './cell.js';
import { CellNumbers } from './cell-numbers.js';
import { findTable } from './header.js';
import * as labels from './labels.js';
import { leaveOut } from './left-out.js';
import type { Reading } from './parts.js';

interface Holding {
  readonly agent: number;
  readonly item: number;
  readonly cell: Cell;
}

/** Our own files spell control characters out, and put an apostrophe before what could be taken for a formula. */
const asExported = (name: string): string => folded(cleaned(visible(name))).replace(/^'+ ?/, '');

const isLeftOver = (text: string): boolean => /^(left ?over|unallocated|unassigned)$/.test(labels.labelOf(text));

const isAside = (text: string): boolean =>
  [isLeftOver, labels.isTotalLabel, labels.isCountLabel, labels.isRemarkLabel, labels.isFigureLabel].some((test) =>
    test(text),
  );

class Holdings {
  private readonly agents: NameIndex;
  private readonly items: NameIndex;

  constructor(
    private readonly instance: Instance,
    private readonly reading: Reading,
  ) {
    this.agents = new NameIndex(instance.agents, 'agent', asExported);
    this.items = new NameIndex(instance.items, 'item', asExported);
  }

  private indexOf(label: Cell, names: NameIndex, direction: 'row' | 'column'): number | undefined {
    const index = names.find(label.text);
    if (index !== undefined) return index;
    if (!isAside(label.text)) throw new CellError(label, names.missing(label.text));
    leaveOut(label, direction, this.reading);
    return undefined;
  }

  layoutOf(columns: readonly Line[]): Layout {
    const known = (cells: Line, names: NameIndex): number =>
      cells.slice(1).filter(({ text }) => names.has(text)).length;
    const header = columns.map(([cell]) => cell);
    if (
      known(header, this.agents) + known(header, this.items) === 0 &&
      columns.length > 2 &&
      known(columns[1], this.items) + known(columns[1], this.agents) > 0
    )
      return 'long';
    const lead =
      known(header, this.agents) +
      known(columns[0], this.items) -
      known(header, this.items) -
      known(columns[0], this.agents);
    return lead > 0 || (lead === 0 && !labels.isAgentLabel(header[0].text)) ? 'items' : 'agents';
  }

  wide([side, ...columns]: readonly Line[], hasItemsDown: boolean): Holding[] {
    const [down, across] = hasItemsDown ? [this.items, this.agents] : [this.agents, this.items];
    const ofRows = side.slice(1).map((label) => this.indexOf(label, down, 'row'));
    const seen = new Set<number | undefined>();
    return columns.flatMap(([header, ...cells]) => {
      const found = across.find(header.text);
      // An agent may be called "(left over)" too; the first column of that name is theirs.
      if (seen.has(found) && isLeftOver(header.text)) return [];
      const ofColumn = this.indexOf(header, across, 'column');
      seen.add(ofColumn ?? -1);
      return cells.flatMap((cell, at) => {
        const [item, agent] = hasItemsDown ? [ofRows[at], ofColumn] : [ofColumn, ofRows[at]];
        return item === undefined || agent === undefined ? [] : [{ agent, item, cell }];
      });
    });
  }

  /** Two columns of names say who gets each item. `undefined` for any other table. */
  owners(columns: readonly Line[]): Holding[] | undefined {
    if (columns.length !== 2) return undefined;
    const lists = ([header, ...cells]: Line, names: NameIndex): boolean =>
      !this.agents.has(header.text) && !this.items.has(header.text) && cells.some(({ text }) => names.has(text));
    const [items, agents] = lists(columns[0], this.items) ? columns : [columns[1], columns[0]];
    if (!lists(items, this.items) || !lists(agents, this.agents)) return undefined;
    return agents.flatMap((owner, at) => {
      const agent = at === 0 || isBlank(owner.text) ? undefined : this.indexOf(owner, this.agents, 'row');
      const item = agent === undefined ? undefined : this.indexOf(items[at], this.items, 'row');
      if (agent === undefined || item === undefined) return [];
      if (this.instance.counts[item] > 1n) {
        const mend = 'Add a column "copies" that says how many this row gives.';
        throw new CellError(items[at], `there are several copies of ${quoted(items[at].text)}. ${mend}`);
      }
      return [{ agent, item, cell: { ...owner, text: '1' } }];
    });
  }

  long(columns: readonly Line[]): Holding[] {
    if (columns.length < 3)
      throw new CellError(columns[0][0], 'with one holding a row, the header is agent,item,copies.');
    const isItemFirst = labels.isItemLabel(columns[0][0].text) || labels.isAgentLabel(columns[1][0].text);
    const [agents, items] = isItemFirst ? [columns[1], columns[0]] : columns;
    const copies = columns.slice(2).find(([{ text }]) => labels.isCountLabel(text)) ?? columns[2];
    return copies.flatMap((cell, at) => {
      const agent = at === 0 ? undefined : this.indexOf(agents[at], this.agents, 'row');
      const item = agent === undefined ? undefined : this.indexOf(items[at], this.items, 'row');
      return agent === undefined || item === undefined ? [] : [{ agent, item, cell }];
    });
  }
}

export function readAllocationTable(instance: Instance, grid: Grid, reading: Reading): bigint[][] {
  const columns = transposed(findTable(grid, reading.warnings));
  const finder = new Holdings(instance, reading);
  const owners = finder.owners(columns);
  const layout = owners ? 'long' : (reading.options.layout ?? finder.layoutOf(columns));
  reading.remarks.unshift(layout === 'long' ? 'one holding a row' : `${layout} down the side`);
  const holdings = owners ?? (layout === 'long' ? finder.long(columns) : finder.wide(columns, layout === 'items'));
  if (holdings.length === 0)
    throw new CellError(
      columns[0][0],
      'this table gives nobody anything. It needs a row per item and a column per agent.',
    );

  const numbers = new CellNumbers({ copies: holdings.map(({ cell }) => cell) }, grid.separator, reading);
  const reader = new NumberReader();
  const copiesIn = (cell: Cell): bigint => {
    const plain = isBlank(cell.text) ? '0' : numbers.plain(cell, 'copies');
    if (typeof plain !== 'string') throw new CellError(cell, plain.fault);
    try {
      return reader.copies(plain, ['allocation']);
    } catch (error) {
      throw error instanceof FieldError ? new CellError(cell, error.fault) : error;
    }
  };
  const given = instance.agents.map(() => Array<bigint | undefined>(instance.items.length).fill(undefined));
  for (const { agent, item, cell } of holdings) {
    if (given[agent][item] !== undefined) {
      const pair = `${quoted(instance.agents[agent])} and ${quoted(instance.items[item])}`;
      throw new CellError(cell, `duplicate entry for ${pair}. Give it once.`);
    }
    given[agent][item] = copiesIn(cell);
  }
  for (const name of instance.agents.filter((_, agent) => given[agent].every((copies) => copies === undefined))) {
    reading.warnings.add(`${quoted(name)} is not in the table, and so gets nothing.`, 'absent');
  }
  return given.map((bundle) => bundle.map((copies) => copies ?? 0n));
}
