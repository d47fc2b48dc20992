import { spellingOf } from '../../src/formats/spelling.js';
import { type Cell, NAME_COLUMN, NAMES_ROW } from './cells.js';
import { isBlank } from './draft.js';

const isNumber = (cell: string): boolean => spellingOf(cell.trim()) !== undefined;

/** Names are mostly kept in a column, and the grid has them in a row. */
export const isListOfPeople = (block: readonly (readonly string[])[], { row }: Cell): boolean =>
  row === NAMES_ROW && block.every((line) => line.length === 1 && !isBlank(line[0]) && !isNumber(line[0]));

/**
 * Whether pasted text is a whole table, which begins with headings where a block of cells would have numbers.
 * Outside the column of names it must also have names down its side: people's names over their values are a block.
 */
export function isWholeTable(text: string, { column }: Cell): boolean {
  const separator = text.includes('\t') ? '\t' : /[,;]/;
  const [first, ...below] = text
    .split(/[\r\n]+/, 20)
    .map((line) => line.split(separator))
    .filter((cells) => !cells.slice(1).every(isBlank));
  const hasNumber = (cells: readonly string[]): boolean => cells.slice(1).some(isNumber);
  if (!below.some(hasNumber) || hasNumber(first)) return false;
  return column === NAME_COLUMN || below.filter(hasNumber).every(([side]) => !isBlank(side) && !isNumber(side));
}
