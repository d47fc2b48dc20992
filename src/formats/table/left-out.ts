import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { folded, NameIndex } from '../names.js';
import type { Layout } from '../options.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, isFilled, isNumber, type Line, transposed } from './cell.js';
import type { Table } from './header.js';
import { isLooseCountLabel, isNoteLabel, isNumberSign, isRemarkLabel, isSeesLabel, isSerialLabel } from './labels.js';
import { holdsText, likeliestSide } from './layout.js';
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
  const ignored = new Set(ignore.map(folded));
  const isIgnored = ({ text }: Cell): boolean => ignored.has(folded(text));
  const wanted = transposed(table).filter(([header]) => !isIgnored(header));
  const side = wanted.length > 0 ? likeliestSide(wanted) : undefined;
  const labelsOf = (at: number): Line => [table[at][0], ...(side ? [side[at]] : [])];
  const labels = table.flatMap((row, at) => (at === 0 ? row : labelsOf(at)));
  const index = new NameIndex([...new Set(labels.map(({ text }) => folded(text)))], 'column or row');
  const unknown = ignore.find((name) => index.find(name) === undefined);
  if (unknown !== undefined) throw new InputError(`--ignore: ${index.missing(unknown)}`);
  const isKept = (names: Line, direction: Direction): boolean => {
    const label = names.find(isIgnored);
    if (label) leaveOut(label, direction, reading);
    return !label;
  };
  const rows = table.filter((_, at) => at === 0 || isKept(labelsOf(at), 'row'));
  const columns = transposed(rows).filter(([header]) => isKept([header], 'column'));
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
function isProse([, ...cells]: Line): boolean {
  const filled = cells.filter(({ text }) => !isBlank(text));
  const isAttempt = (cell: Cell): boolean => isNumber(cell) || /^([\d#?=\p{Sc}]|n\/?a$|nan$|tbd$)/iu.test(cell.text);
  return filled.length > 1 && !filled.some(isAttempt);
}

/** With agents down the side, a "room" or a "photo" with numbers under it is an item. */
const isRemark = (column: Line, layout: Layout): boolean =>
  isRemarkLabel(column[0].text) &&
  (layout === 'items' || isNoteLabel(column[0].text) || /^(id$|phone)/i.test(column[0].text) || !holdsNumbers(column));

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
    if (mayBeIndex && mayNumberTheRows(column))
      return drop(column, 'it seems to number the rows. Rename it "count" if it gives the copies.');
    if (isRemark(column, layout)) {
      const isPlain = !holdsNumbers(column) || isSerialLabel(header.text);
      return drop(column, isPlain ? undefined : 'its header marks it as notes. Rename it if it holds values.');
    }
    const isText = isFilled(header) ? hasValuesElsewhere && isProse(column) : !column.some(isNumber);
    if (isText) return drop(column, 'it holds text and no numbers.');
    if (isFilled(header)) return true;
    throw new CellError(header, 'this column has numbers but no header. Give it a name, or remove it.');
  });
}
