// Lists that stand one under another, each under its owner's name or its own header.
import { isFilled, isNumber, type Line, type Sheet } from './cell.js';
import type { NamedSheet } from './choose-sheet.js';
import { isOwnWord } from './figure-words.js';
import { TOP_ROWS } from './header.js';
import { isAgentLabel, isItemLabel } from './labels.js';
import type { Test } from './words.js';

/** Headings, then the rows under them. */
function blocksOf(rows: readonly Line[]): { headings: Line[]; body: Line[] }[] {
  const blocks = [{ headings: [] as Line[], body: [] as Line[] }];
  for (const [at, row] of rows.entries()) {
    const { headings, body } = blocks[blocks.length - 1];
    const isSetOff = at > 0 && row[0].row > rows[at - 1][0].row + 1;
    const hasNumber = row.some(isNumber);
    // A name alone, in the midst of a list, is a thing without a value.
    const opensList =
      isSetOff || row.filter(isFilled).length > 1 || rows[at + 1]?.some(({ text }) => isItemLabel(text));
    if (body.length === 0) (hasNumber ? body : headings).push(row);
    else if (!hasNumber && opensList) blocks.push({ headings: [row], body: [] });
    else body.push(row);
  }
  return blocks;
}

/** A table of things may have one about the people under it: "Heir, Share". */
export function withoutPeopleBelow(sheet: NamedSheet): { table: NamedSheet; below?: Sheet } {
  const { rows } = sheet;
  const opensWith = (is: Test) => (row: Line) => !row.some(isNumber) && is(row.find(isFilled)?.text ?? '');
  const top = rows.slice(0, TOP_ROWS).findIndex(opensWith(isItemLabel));
  const isSetOff = (at: number): boolean => top >= 0 && at > top + 1 && rows[at][0].row > rows[at - 1][0].row + 1;
  const start = rows.findIndex(
    (row, at) => isSetOff(at) && row.filter(isFilled).length > 1 && opensWith(isAgentLabel)(row),
  );
  if (start < 0) return { table: sheet };
  return { table: { ...sheet, rows: rows.slice(0, start) }, below: { rows: rows.slice(start) } };
}

/** Each part of the sheet as a sheet of its own. Whether they are people's lists is for the caller to see. */
export function stackedIn({ rows, separator }: Sheet): NamedSheet[] {
  const blocks = blocksOf(rows);
  if (blocks.length < 2 || blocks.some(({ headings, body }) => headings.length === 0 || body.length === 0)) return [];
  // Under one header with a person's name, the titles are those of sections.
  const namesPerson = ([corner, ...rest]: Line): boolean =>
    isItemLabel(corner.text) && rest.some((cell) => isFilled(cell) && !isOwnWord(cell.text));
  if (blocks[0].headings.slice(0, -1).some(namesPerson)) return [];
  return blocks.map(({ headings, body }) => {
    const last = headings[headings.length - 1];
    const [corner, second] = last.filter(isFilled);
    const title = headings.findLast((row) => row.filter(isFilled).length === 1)?.find(isFilled);
    const isOwnersHeader = !second || (!isItemLabel(corner.text) && isOwnWord(second.text));
    if (!isOwnersHeader) return { name: title?.text, rows: [...headings, ...body], separator };
    const value = { text: 'value', row: corner.row, column: corner.column + 1 };
    const header = [
      ...last.slice(0, corner.column),
      { ...corner, text: 'item' },
      ...(second ? last.slice(corner.column + 1) : [value]),
    ];
    return { name: corner.text, rows: [header, ...body], separator };
  });
}
