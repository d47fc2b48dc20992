import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { folded, NameIndex } from '../names.js';
import type { Layout } from '../options.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, isFilled, isNumber, type Line, transposed } from './cell.js';
import type { Table } from './header.js';
import { isLooseCountLabel, isRemarkLabel, isSeesLabel } from './labels.js';
import { holdsText } from './layout.js';
import type { Reading } from './parts.js';

export type Direction = 'row' | 'column';

export const lineName = (label: Cell, direction: Direction): string =>
  `${direction} ${label[direction] + 1}${isFilled(label) ? ` (${quoted(label.text)})` : ''}`;

/** Says that a line is not read: in passing if that is plain, and with a warning if there is a `doubt`. */
export function leaveOut(label: Cell, direction: Direction, { remarks, warnings }: Reading, doubt?: string): void {
  if (doubt) warnings.add(`Left out ${lineName(label, direction)}: ${doubt}`, 'left out');
  else remarks.push(`${lineName(label, direction)} left out`);
}

export const isNamedAgent = ({ text }: Cell, { options }: Reading): boolean =>
  options.agents?.some((name) => folded(name) === folded(text)) ?? false;

/** The columns of a table, without the columns and rows that the user asked to ignore. */
export function keptColumns(table: Table, reading: Reading): Line[] {
  const { ignore = [] } = reading.options;
  if (ignore.length === 0) return transposed(table);
  const labels = [...table[0], ...table.slice(1).map(([label]) => label)];
  const index = new NameIndex([...new Set(labels.map(({ text }) => folded(text)))], 'column or row');
  const unknown = ignore.find((name) => index.find(name) === undefined);
  if (unknown !== undefined) throw new InputError(`--ignore: ${index.missing(unknown)}`);
  const ignored = new Set(ignore.map(folded));
  const isKept = ([label]: Line, direction: Direction): boolean => {
    if (ignored.has(folded(label.text))) leaveOut(label, direction, reading);
    return !ignored.has(folded(label.text));
  };
  const rows = table.filter((row, at) => at === 0 || isKept(row, 'row'));
  const columns = transposed(rows).filter((column) => isKept(column, 'column'));
  if (rows.length > 1 && columns.length > 0) return columns;
  throw new InputError('--ignore leaves nothing of the table. Ignore less.');
}

const numbersTheRows = ([, ...cells]: Line): boolean =>
  cells.filter(isFilled).every(({ text }, at, [first]) => /^[01]$/.test(first.text) && +text === +first.text + at);

/** Words throughout, and not a failed attempt at numbers such as "12 or so", "n/a" or "#REF!". */
function isProse([, ...cells]: Line): boolean {
  const filled = cells.filter(({ text }) => !isBlank(text));
  const isAttempt = (cell: Cell): boolean => isNumber(cell) || /^([\d#?=\p{Sc}]|n\/?a$|nan$|tbd$)/iu.test(cell.text);
  return filled.length > 1 && !filled.some(isAttempt);
}

/** With agents down the side, a "room" or a "photo" with numbers under it is an item. */
const isRemark = (column: Line, layout: Layout): boolean =>
  isRemarkLabel(column[0].text) &&
  (layout === 'items' || /^(note|comment|remark|desc|id$|phone)/i.test(column[0].text) || !holdsNumbers(column));

const holdsNumbers = (column: Line): boolean => !holdsText(column) && column.slice(1).some(isNumber);

/** Drops the columns beside `side` that describe the rows rather than value them. */
export function withoutRemarks(columns: readonly Line[], side: Line, layout: Layout, reading: Reading): Line[] {
  const hasValuesElsewhere = columns.filter(holdsNumbers).length > 1;
  const drop = ([header]: Line, doubt?: string): false => {
    leaveOut(header, 'column', reading, doubt);
    return false;
  };
  return columns.filter((column) => {
    const [header] = column;
    if (isNamedAgent(header, reading) || isSeesLabel(header.text)) return true;
    const mayBeIndex = header.column < side[0].column && (!isFilled(header) || isLooseCountLabel(header.text));
    if (mayBeIndex && numbersTheRows(column)) return drop(column);
    if (isRemark(column, layout)) {
      return drop(
        column,
        holdsNumbers(column) ? 'its header marks it as notes. Rename it if it holds values.' : undefined,
      );
    }
    const isText = isFilled(header) ? hasValuesElsewhere && isProse(column) : !column.some(isNumber);
    if (isText) return drop(column, 'it holds text and no numbers.');
    if (isFilled(header)) return true;
    throw new CellError(header, 'this column has numbers but no header. Give it a name, or remove it.');
  });
}
