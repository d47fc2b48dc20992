// A table with one valuation a row: agent, item, value, and whatever else is said of the agent, the item or the pair.
import { quoted } from '../../problem/fields.js';
import { checkShape } from '../../problem/size-limits.js';
import { folded } from '../names.js';
import { type Cell, CellError, isFilled, isNumber, type Line, spellingIn } from './cell.js';
import * as labels from './labels.js';
import { holdsText } from './layout.js';
import { leaveOut, lineName } from './left-out.js';
import type { CellMatrix, Parts, Reading } from './parts.js';

const isBound =
  (key: string) =>
  (text: string): boolean => {
    const bound = labels.boundLabelOf(text);
    return bound?.key === key && bound.agent === '';
  };

/** For each role, tests of its header, the surest first. */
const ROLES = {
  agent: [labels.isAgentLabel, labels.isNameLabel],
  item: [labels.isItemLabel],
  value: [labels.isValueLabel],
  counts: [labels.isCountLabel, labels.isLooseCountLabel],
  entitlements: [labels.isEntitlementLabel, labels.isLooseEntitlementLabel],
  capacities: [labels.isCapacityLabel],
  sees: [labels.isSeesLabel],
  atLeast: [isBound('atLeast')],
  atMost: [isBound('atMost')],
};

type Role = keyof typeof ROLES;
type Columns = Partial<Record<Role, Line>> & Record<'agent' | 'item' | 'value', Line>;

function assignRoles(columns: readonly Line[], reading: Reading): Columns {
  const free = new Set(columns);
  const roles: Partial<Columns> = {};
  const take = (role: Role, test: (column: Line) => boolean): void => {
    roles[role] ??= [...free].find(test);
    if (roles[role]) free.delete(roles[role]);
  };
  for (const [role, tests] of Object.entries(ROLES)) {
    for (const test of tests) take(role as Role, ([{ text }]) => test(text));
  }
  // Headers that say nothing are taken in the order agent, item, value.
  for (const role of ['agent', 'item', 'value'] as const) {
    take(role, (column) => !labels.isRemarkLabel(column[0].text) && (role !== 'value' || !holdsText(column)));
    if (roles[role]) continue;
    const mend = 'With one valuation a row, the header is agent,item,value; or pass another --layout.';
    throw new CellError(columns[0][0], `there is no ${role} column. ${mend}`);
  }
  for (const [role, column] of Object.entries(roles)) {
    if (column) reading.remarks.push(`${role} in ${lineName(column[0], 'column')}`);
  }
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
  { warnings }: Reading,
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

const saysTheSame = (one: Cell, other: Cell): boolean =>
  one.text === other.text || (isNumber(one) && spellingIn(one)?.point === (spellingIn(other)?.point ?? other.text));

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

export function readLong(allColumns: readonly Line[], reading: Reading): Parts {
  const columns = assignRoles(allColumns, reading);
  const rows = [...columns.agent.keys()].slice(1).filter((row) => {
    const names = [columns.agent[row], columns.item[row]];
    const total = names.find(({ text }) => labels.isTotalLabel(text));
    if (!total) return true;
    if (names.every(isFilled)) {
      reading.warnings.add(`Read ${lineName(total, 'row')} as a valuation. Remove it if it is a total.`, 'total');
    } else leaveOut(total, 'row', reading);
    return names.every(isFilled);
  });
  const agents = namesIn(columns.agent, rows, 'agent', reading);
  const items = namesIn(columns.item, rows, 'item', reading);
  if (rows.length === 0) throw new CellError(columns.agent[0], 'there are no valuations. Add a row for each.');
  checkShape(agents.names.length, items.names.length);
  const byPair = (column: Line): CellMatrix => {
    const matrix: CellMatrix = agents.names.map(() => Array(items.names.length).fill(undefined));
    for (const [at, row] of rows.entries()) {
      const earlier = matrix[agents.of[at]][items.of[at]];
      if (earlier) {
        const pair = `${quoted(columns.agent[row].text)} already values ${quoted(columns.item[row].text)}`;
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
    counts: columns.counts && onceEach(columns.counts, rows, items),
    entitlements: columns.entitlements && onceEach(columns.entitlements, rows, agents),
    capacities: columns.capacities && onceEach(columns.capacities, rows, agents),
    sees: columns.sees && onceEach(columns.sees, rows, agents),
    atLeast: columns.atLeast && byPair(columns.atLeast),
    atMost: columns.atMost && byPair(columns.atMost),
  };
}
