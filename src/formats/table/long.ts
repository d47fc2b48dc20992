// A table with one valuation a row: agent, item, value, and whatever else is said of the agent, the item or the pair.
import { quoted } from '../../problem/fields.js';
import { checkShape } from '../../problem/size-limits.js';
import { folded } from '../names.js';
import type { TableReading } from '../reading.js';
import type { Role } from '../roles.js';
import { listsClashes } from './agent-lines.js';
import type { Amounts } from './amounts.js';
import { boundedLines } from './bounded.js';
import { type Cell, CellError, holdsText, isFilled, type Line, saysTheSame } from './cell.js';
import { isOwnWord } from './figure-words.js';
import { doubtAmounts, mayBeCounts } from './find-counts.js';
import * as labels from './labels.js';
import { leaveOut, takeAs } from './left-out.js';
import { lineName } from './line-roles.js';
import { isCanPayLabel, isSalePriceLabel } from './money-words.js';
import type { CellMatrix, Parts } from './parts.js';
import * as terms from './term-words.js';

type Fit = (column: Line) => boolean;

const headed =
  (test: (text: string) => boolean): Fit =>
  ([{ text }]) =>
    test(text);

const isBound = (key: string): Fit =>
  headed((text) => {
    const bound = labels.boundLabelOf(text);
    return bound?.key === key && bound.agent === '';
  });

const isLoad = (key: string): Fit =>
  headed((text) => {
    const load = terms.loadLabelOf(text);
    return load?.key === key && load.what.split(' ').every(terms.isLoadWord);
  });

/** For each role, tests of its column, the surest first. */
const FITS = {
  person: [headed(labels.isAgentLabel), headed(labels.isNameLabel)],
  item: [headed(labels.isItemLabel)],
  'sale-price': [headed(isSalePriceLabel)],
  value: [headed((text) => isOwnWord(text) && !text.includes(' ')), headed(isOwnWord)],
  capacity: [headed(terms.isCapacityLabel), isLoad('atMost')],
  minimum: [isLoad('atLeast')],
  count: [headed(labels.isCountLabel), mayBeCounts],
  entitlement: [headed(terms.isEntitlementLabel), headed(terms.isLooseEntitlementLabel)],
  'can-pay': [headed(isCanPayLabel)],
  sees: [headed(labels.isSeesLabel)],
  clashes: [listsClashes],
  'at-least': [isBound('atLeast')],
  'at-most': [isBound('atMost')],
} satisfies Partial<Record<Role, Fit[]>>;

type Columns = Partial<Record<keyof typeof FITS, Line>> & Record<'person' | 'item' | 'value', Line>;

function assignRoles(columns: readonly Line[], reading: TableReading): Columns {
  const chosen = ([header]: Line): Role | undefined => reading.roles.chosen(header, 'column');
  const free = new Set(columns.filter((column) => !chosen(column)));
  const roles: Partial<Columns> = {};
  const take = (role: keyof Columns, fits: Fit): void => {
    roles[role] ??= columns.find((column) => chosen(column) === role) ?? [...free].find(fits);
    if (roles[role]) free.delete(roles[role]);
  };
  for (const [role, tests] of Object.entries(FITS)) for (const test of tests) take(role as keyof Columns, test);
  // Headers that say nothing are taken in the order agent, item, value.
  for (const role of ['person', 'item', 'value'] as const) {
    take(role, (column) => !labels.isRemarkLabel(column[0].text) && (role !== 'value' || !holdsText(column)));
    if (roles[role]) continue;
    const mend = 'With one valuation a row, the header is agent,item,value; or pass another --layout.';
    throw new CellError(columns[0][0], `there is no ${role} column. ${mend}`);
  }
  for (const [role, column] of Object.entries(roles)) if (column) takeAs(role as Role, column[0], 'column', reading);
  for (const [header] of free) {
    leaveOut(header, 'column', reading, labels.isRemarkLabel(header.text) ? undefined : 'its header is not known.');
  }
  return roles as Columns;
}

/** The different names in a column, and which of them each row has. */
function namesIn(
  column: Line,
  rows: readonly number[],
  noun: string,
  { warnings }: TableReading,
): { names: Cell[]; of: number[] } {
  const indices = new Map<string, number>();
  const names: Cell[] = [];
  const of = rows.map((row) => {
    const cell = column[row];
    if (!isFilled(cell)) throw new CellError(cell, `this row names no ${noun}. Write the name in every row.`);
    const index = indices.get(folded(cell.text)) ?? names.push(cell) - 1;
    indices.set(folded(cell.text), index);
    if (names[index].text !== cell.text) {
      warnings.add(`Row ${cell.row + 1}: ${quoted(cell.text)} is read as ${quoted(names[index].text)}.`, 'letter case');
    }
    return index;
  });
  return { names, of };
}

/** One cell for each agent or item, from a column that may repeat it in every row but must not contradict itself. */
function onceEach(column: Line, rows: readonly number[], { names, of }: ReturnType<typeof namesIn>): Line {
  const cells: Cell[] = [];
  for (const [at, row] of rows.entries()) {
    const [cell, earlier] = [column[row], cells.at(of[at])];
    if (!earlier || !isFilled(earlier)) cells[of[at]] = cell;
    else if (isFilled(cell) && !saysTheSame(cell, earlier)) {
      const fault = `${quoted(names[of[at]].text)} has ${quoted(cell.text)} here but ${quoted(earlier.text)} in row ${earlier.row + 1}.`;
      throw new CellError(cell, `${fault} Make them agree, or give it only once.`, column[0].text);
    }
  }
  return cells;
}

export function readLong(allColumns: readonly Line[], amounts: Amounts, reading: TableReading): Parts {
  const { isBounded, boundsProperty } = boundedLines(
    allColumns.filter(
      ([{ text }]) => !terms.loadLabelOf(text) && !labels.isItemLabel(text) && !labels.isAgentLabel(text),
    ),
    allColumns.map(([header]) => header),
    reading.bounded,
  );
  const properties = allColumns.filter(
    (column) => isBounded(column) || reading.roles.chosen(column[0], 'column') === 'property',
  );
  const loads = allColumns.filter(([header]) => boundsProperty(header));
  for (const [header] of properties) takeAs('property', header, 'column', reading);
  for (const [header] of loads) takeAs('limit', header, 'column', reading);
  const columns = assignRoles(
    allColumns.filter((column) => !properties.includes(column) && !loads.includes(column)),
    reading,
  );
  if (columns.count && !reading.roles.chosen(columns.count[0], 'column'))
    doubtAmounts(columns.count, [columns.value], 'column', reading);
  const rows = [...columns.person.keys()].slice(1).filter((row) => {
    const names = [columns.person[row], columns.item[row]];
    const [label, second] = names.filter(isFilled);
    if (label && !second && amounts.take(label, [columns.value[row]], [], 'row')) return false;
    const total = names.find(({ text }) => labels.isTotalLabel(text));
    if (!total) return true;
    if (names.every(isFilled)) {
      reading.warnings.add(`Read ${lineName(total, 'row')} as a valuation. Remove it if it is a total.`, 'total');
    } else leaveOut(total, 'row', reading);
    return names.every(isFilled);
  });
  const agents = namesIn(columns.person, rows, 'agent', reading);
  const items = namesIn(columns.item, rows, 'item', reading);
  if (rows.length === 0) throw new CellError(columns.person[0], 'there are no valuations. Add a row for each.');
  checkShape(agents.names.length, items.names.length);
  const byPair = (column: Line): CellMatrix => {
    const matrix: CellMatrix = agents.names.map(() => Array(items.names.length).fill(undefined));
    for (const [at, row] of rows.entries()) {
      const earlier = matrix[agents.of[at]][items.of[at]];
      if (earlier) {
        const pair = `${quoted(columns.person[row].text)} already values ${quoted(columns.item[row].text)}`;
        throw new CellError(column[row], `duplicate valuation: ${pair} in row ${earlier.row + 1}. Remove one.`);
      }
      matrix[agents.of[at]][items.of[at]] = column[row];
    }
    return matrix;
  };
  return {
    agents: agents.names,
    items: items.names,
    values: byPair(columns.value),
    counts: columns.count && onceEach(columns.count, rows, items),
    salePrices: columns['sale-price'] && onceEach(columns['sale-price'], rows, items),
    clashes: columns.clashes && onceEach(columns.clashes, rows, items),
    entitlements: columns.entitlement && onceEach(columns.entitlement, rows, agents),
    capacities: columns.capacity && onceEach(columns.capacity, rows, agents),
    minimums: columns.minimum && onceEach(columns.minimum, rows, agents),
    canPay: columns['can-pay'] && onceEach(columns['can-pay'], rows, agents),
    sees: columns.sees && onceEach(columns.sees, rows, agents),
    atLeast: columns['at-least'] && byPair(columns['at-least']),
    atMost: columns['at-most'] && byPair(columns['at-most']),
    properties: properties.map((column) => ({ label: column[0], cells: onceEach(column, rows, items) })),
    loads: loads.map((column) => ({ label: column[0], cells: onceEach(column, rows, agents) })),
    amounts: amounts.found,
    holds: (reading.options.lotTotals ?? labels.mentionsLot(columns.value[0].text)) ? 'lot totals' : undefined,
  };
}
