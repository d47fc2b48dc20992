import { InputError } from '../../problem/errors.js';
import { folded, NameIndex } from '../names.js';
import type { Layout } from '../options.js';
import type { TableReading } from '../reading.js';
import { ROLE_WORDS, type Role } from '../roles.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, holdsNumbers, isFilled, isMoment, isNumber, type Line, transposed } from './cell.js';
import type { Table } from './header.js';
import { isLooseCountLabel, isNoteLabel, isNumberSign, isRemarkLabel, isSeesLabel, isSerialLabel } from './labels.js';
import { likeliestSide } from './layout.js';
import { type Direction, lineName } from './line-roles.js';

/** Says that a line is not read: in passing if that is plain, and with a warning if there is a `doubt`. */
export function leaveOut(label: Cell, direction: Direction, reading: TableReading, doubt?: string): void {
  reading.roles.note(label, direction, 'ignore', doubt);
  if (doubt) reading.warnings.add(`Left out ${lineName(label, direction)}: ${doubt}`, 'left out');
  else reading.remarks.push(`${lineName(label, direction)} left out`);
}

/** Says what a line is read as, in the same two ways. */
export function takeAs(role: Role, label: Cell, direction: Direction, reading: TableReading, doubt?: string): void {
  reading.roles.note(label, direction, role, doubt);
  const what =
    { person: 'an agent', item: 'an item', count: 'counts', 'sale-price': 'sale prices' }[role as string] ??
    ROLE_WORDS[role];
  if (doubt) reading.warnings.add(`Read ${lineName(label, direction)} as ${what}. ${doubt}`, `doubtful ${role}`);
  else reading.remarks.push(`${what} in ${lineName(label, direction)}`);
}

export const isListedAgent = ({ text }: Cell, { options }: TableReading): boolean =>
  options.agents?.some((name) => folded(name) === folded(text)) ?? false;

/** Has --ignore say what `--columns` and `--rows` would. */
function markIgnored(table: Table, { options: { ignore = [] }, roles }: TableReading): void {
  if (ignore.length === 0) return;
  const ignored = new Set(ignore.map(folded));
  const isIgnored = ({ text }: Cell): boolean => ignored.has(folded(text));
  const wanted = transposed(table).filter(([header]) => !isIgnored(header));
  const side = wanted.length > 0 ? likeliestSide(wanted) : undefined;
  const rowLabels = table.slice(1).flatMap(([first], at) => (side ? [first, side[at + 1]] : [first]));
  const index = new NameIndex(
    [...new Set([...table[0], ...rowLabels].map(({ text }) => folded(text)))],
    'column or row',
  );
  const unknown = ignore.find((name) => index.find(name) === undefined);
  if (unknown !== undefined && !roles.isPartial) throw new InputError(`--ignore: ${index.missing(unknown)}`);
  for (const header of table[0].filter(isIgnored)) roles.presume(header, 'column', 'ignore');
  for (const label of rowLabels.filter(isIgnored)) roles.presume(label, 'row', 'ignore');
}

/** The columns of a table, without the columns and rows that are to be ignored. */
export function keptColumns(table: Table, reading: TableReading): Line[] {
  markIgnored(table, reading);
  const isKept = (label: Cell, direction: Direction): boolean => {
    const isIgnored = reading.roles.chosen(label, direction) === 'ignore';
    if (isIgnored) leaveOut(label, direction, reading);
    return !isIgnored;
  };
  const rows = table.filter(
    (row, at) => at === 0 || isKept(row.find((cell) => isFilled(cell) && !isNumber(cell)) ?? row[0], 'row'),
  );
  const columns = transposed(rows).filter(([header]) => isKept(header, 'column'));
  if (rows.length > 1 && columns.length > 0) return columns;
  throw new InputError('--ignore leaves nothing of the table. Ignore less.');
}

const numbersTheRows = ([, ...cells]: Line): boolean =>
  cells.filter(isNumber).every(({ text }, at, [first]) => /^[01]\.?$/.test(first.text) && +text === +first.text + at);

/** Row numbers, of which some were deleted or reordered. */
function mayNumberTheRows([header, ...cells]: Line): boolean {
  const numbers = cells.filter(isNumber).map(({ text }) => text);
  return isNumberSign(header.text) && new Set(numbers).size === numbers.length;
}

/** Words throughout, and not a failed attempt at numbers such as "12 or so", "n/a" or "#REF!". */
export function isProse([, ...cells]: Line): boolean {
  if (cells.some(isNumber)) return false;
  const filled = cells.filter(({ text }) => !isBlank(text));
  const isAttempt = ({ text }: Cell): boolean => /^([\d#?=\p{Sc}]|n\/?a$|nan$|tbd$)/iu.test(text) && !isMoment(text);
  return filled.length > 1 && !filled.some(isAttempt);
}

/** With agents down the side, a "room" or a "photo" with numbers under it is an item. */
const isRemark = (column: Line, layout: Layout): boolean =>
  isRemarkLabel(column[0].text) &&
  (layout === 'items' || isNoteLabel(column[0].text) || /^(id$|phone)/i.test(column[0].text) || !holdsNumbers(column));

/** Drops the columns beside `side` that describe the rows rather than value them, unless they are `needed`. */
export function withoutRemarks(
  columns: readonly Line[],
  side: Line,
  needed: (column: Line) => boolean,
  reading: TableReading,
): Line[] {
  const hasValuesElsewhere = columns.filter(holdsNumbers).length > 1;
  const drop = ([header]: Line, doubt?: string): false => {
    leaveOut(header, 'column', reading, doubt);
    return false;
  };
  return columns.filter((column) => {
    const [header] = column;
    if (reading.roles.chosen(header, 'column') || isListedAgent(header, reading)) return true;
    if (isSeesLabel(header.text) || needed(column)) return true;
    const mayBeIndex = header.column < side[0].column && (!isFilled(header) || isLooseCountLabel(header.text));
    if (mayBeIndex && numbersTheRows(column)) return drop(column);
    if (mayBeIndex && mayNumberTheRows(column))
      return drop(column, 'it seems to number the rows. Rename it "count" if it gives the copies.');
    if (isRemark(column, reading.roles.layout)) {
      const isPlain = !holdsNumbers(column) || isSerialLabel(header.text);
      return drop(column, isPlain ? undefined : 'its header marks it as notes. Rename it if it holds values.');
    }
    const isText = isFilled(header) ? hasValuesElsewhere && isProse(column) : !column.some(isNumber);
    if (isText)
      return drop(column, 'it holds text and no numbers. For ratings in words give --scale; for groups, --limit.');
    if (isFilled(header)) return true;
    throw new CellError(header, 'this column has numbers but no header. Give it a name, or remove it.');
  });
}
