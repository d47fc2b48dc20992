// An allocation as a table. Its rows and columns are matched to the instance by name, so their order is free.
import { add, formatRational, ZERO } from '../../numbers/rational.js';
import { FieldError, quoted, type Read } from '../../problem/fields.js';
import type { Instance } from '../../problem/instance.js';
import { NumberReader } from '../../problem/number-fields.js';
import { visible } from '../../report/user-text.js';
import { folded, NameIndex } from '../names.js';
import type { Layout } from '../options.js';
import type { Reading } from '../reading.js';
import { isBlank } from '../spelling.js';
import type { NumberKind } from '../typed-number.js';
import { type Cell, CellError, cleaned, type Line, type Sheet, transposed } from './cell.js';
import { CellNumbers } from './cell-numbers.js';
import { findTable } from './header.js';
import * as labels from './labels.js';
import { lineName } from './line-roles.js';
import { labelOf, oneOf } from './words.js';

interface Holding {
  readonly agent: number;
  readonly item: number;
  readonly cell: Cell;
}

/** No item has this name, since names are trimmed. */
const MONEY = ' \0money';

/** Our own files spell control characters out, and put an apostrophe before what could be taken for a formula. */
const asExported = (name: string): string => folded(cleaned(visible(name))).replace(/^'+ ?/, '');

const isLeftOver = (text: string): boolean => /^(left ?over|unallocated|unassigned|sold)$/.test(labelOf(text));

const isMoneyLabel = oneOf('money, cash, payment, receives, amount received, net amount');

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
    this.reading.remarks.push(`${lineName(label, direction)} left out`);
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

/** With money, it is one more item, whose copies are amounts. An item of the same name comes before it. */
function withMoneyNamed(table: readonly Line[], { items }: Instance): Line[] {
  const names = new NameIndex(items, 'item', asExported);
  const isMoney = (cell: Cell, all: Line): boolean =>
    isMoneyLabel(cell.text) && (!names.has(cell.text) || all.find(({ text }) => text === cell.text) !== cell);
  const [header, side] = [table[0], table.map(([first]) => first)];
  const renamed = (cell: Cell, row: number, column: number): Cell =>
    isMoney(cell, row === 0 ? header : column === 0 ? side : [cell]) ? { ...cell, text: MONEY } : cell;
  return table.map((line, row) => line.map((cell, column) => renamed(cell, row, column)));
}

export function readAllocationTable(
  instance: Instance,
  sheet: Sheet,
  reading: Reading,
): { allocation: bigint[][]; money?: string[] } {
  const { table } = findTable(sheet, reading.warnings);
  const columns = transposed(instance.money && table[0].length > 2 ? withMoneyNamed(table, instance) : table);
  const finder = new Holdings(instance.money ? { ...instance, items: [...instance.items, MONEY] } : instance, reading);
  const owners = finder.owners(columns);
  const layout = owners ? 'long' : (reading.options.layout ?? finder.layoutOf(columns));
  reading.remarks.unshift(layout === 'long' ? 'one holding a row' : `${layout} down the side`);
  const holdings = owners ?? (layout === 'long' ? finder.long(columns) : finder.wide(columns, layout === 'items'));
  if (holdings.length === 0)
    throw new CellError(
      columns[0][0],
      'this table gives nobody anything. It needs a row per item and a column per agent.',
    );

  const isAmount = ({ item }: Holding): boolean => item === instance.items.length;
  const [amounts, held] = [holdings.filter(isAmount), holdings.filter((holding) => !isAmount(holding))];
  const [value, copies] = [amounts, held].map((list) => list.map(({ cell }) => cell));
  const numbers = new CellNumbers({ copies, value }, [sheet], reading);
  const reader = new NumberReader();
  const numberIn = <Value>(cell: Cell, kind: NumberKind, read: Read<Value>): Value => {
    const plain = isBlank(cell.text) ? '0' : numbers.plain(cell, kind);
    if (typeof plain !== 'string') throw new CellError(cell, plain.fault);
    try {
      return read(plain, ['allocation']);
    } catch (error) {
      throw error instanceof FieldError ? new CellError(cell, error.fault) : error;
    }
  };
  const given = instance.agents.map(() => Array<bigint | undefined>(instance.items.length).fill(undefined));
  for (const { agent, item, cell } of held) {
    if (given[agent][item] !== undefined) {
      const pair = `${quoted(instance.agents[agent])} and ${quoted(instance.items[item])}`;
      throw new CellError(cell, `duplicate entry for ${pair}. Give it once.`);
    }
    given[agent][item] = numberIn(cell, 'copies', reader.copies);
  }
  for (const name of instance.agents.filter((_, agent) => given[agent].every((copies) => copies === undefined))) {
    reading.warnings.add(`${quoted(name)} is not in the table, and so gets nothing.`, 'absent');
  }
  const money = instance.agents.map(() => ZERO);
  for (const { agent, cell } of amounts) money[agent] = add(money[agent], numberIn(cell, 'value', reader.value));
  const allocation = given.map((bundle) => bundle.map((count) => count ?? 0n));
  return amounts.length > 0 ? { allocation, money: money.map(formatRational) } : { allocation };
}
