// Finds the table in a grid: its header below any titles, and its rows above any footnotes.
import { InputError } from '../../problem/errors.js';
import { counted, quoted } from '../../problem/fields.js';
import type { Warnings } from '../warnings.js';
import { type Cell, CellError, checkCellCount, isFilled, isNumber, type Line, type Sheet } from './cell.js';
import {
  isAgentLabel,
  isCountLabel,
  isItemLabel,
  isNameLabel,
  isNoteLabel,
  isRemarkLabel,
  isTotalLabel,
} from './labels.js';
import { moneyKindOf } from './money-words.js';
import { namedFromAbove } from './spanning-headings.js';

/** A rectangle without blank rows or columns, whose first row is the header. */
export type Table = readonly Line[];

export const TOP_ROWS = 100;
const EXAMPLE = 'such as item,count,Ann,Ben';

const filledIn = (row: Line): number => row.filter(isFilled).length;
const spanOf = (row: Line): number => row.findLastIndex(isFilled) + 1;
const namesSide = (text: string): boolean => isItemLabel(text) || isAgentLabel(text) || isNameLabel(text);
export const keywordsIn = (row: Line): number => row.filter(({ text }) => namesSide(text) || isCountLabel(text)).length;

export const hasData = (row: Line): boolean => filledIn(row) > 1 && row.some(isNumber);

/** The row with the most known headers, then the most different ones; the first of equals. */
function likeliest(rows: readonly Line[]): Line {
  const scores = rows.map((row) => {
    const different = new Set(row.filter(isFilled).map(({ text }) => text)).size;
    return different + 2 * Math.min(2, keywordsIn(row));
  });
  const best = Math.max(...scores);
  return rows[keywordsIn(rows[scores.indexOf(best)]) > 0 ? scores.indexOf(best) : scores.lastIndexOf(best)];
}

/** The cell with the name in "Name: Ann", above the header of her list. */
export function nameAbove(rows: readonly Line[]): Cell | undefined {
  const end = rows.slice(0, TOP_ROWS).findIndex((row) => row.some(({ text }) => isItemLabel(text)));
  const details = rows.slice(0, Math.max(end, 0)).map((row) => row.filter(isFilled));
  const isOwner = ([label, name, more]: Line): boolean =>
    name && !more && !isNumber(name) && (isNameLabel(label.text) || isAgentLabel(label.text));
  return details.find(isOwner)?.[1];
}

function findHeader(rows: readonly Line[]): Line | undefined {
  const owner = nameAbove(rows);
  const top = rows.filter((row) => !owner || !row.includes(owner));
  const spans = top
    .filter(hasData)
    .map(spanOf)
    .sort((left, right) => left - right);
  // Details above a table come in pairs, such as "Year, 2024".
  const narrowest = Math.min(3, spans.at(-1) ?? 0);
  let above: Line[] = [];
  let hasPassedData = false;
  for (const row of top) {
    if (!hasData(row)) {
      const hasBlankCorner = !isFilled(row[0]) && narrowest === 2;
      if (filledIn(row) > 1 || hasBlankCorner) above.push(row);
    } else if (spanOf(row) >= narrowest || above.some(keywordsIn)) {
      const candidates = hasPassedData ? above.filter(keywordsIn) : above;
      const wide = candidates.filter((each) => spanOf(each) >= narrowest);
      // Unquoted commas can cut a title into more cells than the table has.
      const fitting = wide.filter((each) => spanOf(each) <= row.length || keywordsIn(each) > 0);
      if (wide.length > 0) return likeliest(fitting.length > 0 ? fitting : wide);
      // Agents or items may be numbered rather than named.
      if (!hasPassedData && spanOf(row) >= narrowest && (namesSide(row[0].text) || !isFilled(row[0]))) return row;
      if (candidates.some((each) => isItemLabel(each[0].text))) return likeliest(candidates);
      [above, hasPassedData] = [[], spanOf(row) >= narrowest];
    }
  }
  if (above.length === 0 || hasPassedData) return undefined;
  // Rows of words, such as ratings or choices, are told from their header by coming after it.
  const widest = Math.max(...above.map(spanOf));
  return above.some(keywordsIn) ? likeliest(above) : above.find((row) => spanOf(row) === widest);
}

/** Under a heading that spans several columns stand the real headers, and under a full header their units. */
function joinSecondHeader(header: Line, [next, ...body]: readonly Line[], warnings: Warnings): Line | undefined {
  const first = header.findIndex(isFilled);
  if (!next || next.some(isNumber) || (next[first]?.text !== '' && next[first]?.text !== header[first].text))
    return undefined;
  const continuesHeading = (at: number): boolean => !header[at]?.text || header[at].text === header[at - 1]?.text;
  const isSpanned = next.some((cell, at) => isFilled(cell) && continuesHeading(at));
  const lower = next.map((cell, at) => (isFilled(cell) ? cell : (header[at] ?? cell)));
  if (isSpanned) return namedFromAbove(lower, header, body);
  if (next.every(({ text }, at) => text === header[at]?.text)) return header;
  warnings.add(`Row ${next[0].row + 1} has no name and no numbers, so it is taken for units and left out.`);
  return header;
}

/** Lone texts at the end, set off by a blank row or a totals row. */
function withoutFootnotes(body: readonly Line[], warnings: Warnings): readonly Line[] {
  const end = body.findLastIndex((row) => filledIn(row) > 1) + 1;
  const isSetOff = (at: number): boolean =>
    body[at][0].row > body[at - 1][0].row + 1 || isTotalLabel(body[at - 1][0].text);
  const start = body.findIndex((_, at) => at >= end && at > 0 && isSetOff(at));
  if (start < 0) return body;
  for (const note of body.slice(start).flatMap((row) => row.filter(isFilled))) {
    warnings.add(`Row ${note.row + 1}, ${quoted(note.text)}, is taken for a footnote and left out.`, 'footnote');
  }
  return body.slice(0, start);
}

/** `width` ends at the last header, and `needed` at the last one that is not of notes. */
function refuseRagged(row: Line, header: Line, width: number, needed: number, separator?: string): void {
  const ragged = (cells: number): string =>
    `ragged row: it has ${counted(cells, 'cell')}, but the header has ${width}.`;
  if (row.length < needed && !isTotalLabel(row[0].text) && !moneyKindOf(row[0].text)) {
    const heading = row.length === 1 ? ' If the row is a heading, remove it.' : '';
    const fault = `${ragged(row.length)} Add the missing cells; an empty one counts as 0.${heading}`;
    throw new CellError({ row: row[0].row, column: row.length }, fault, header[row.length].text);
  }
  // An unquoted 1,200 pushes a number past the header, or into the notes.
  const pushed =
    row.length > header.length
      ? (row.slice(width).find(isFilled) ?? row.slice(needed).find(isNumber))
      : row.slice(width).find(isNumber);
  if (!pushed) return;
  const quote = separator === ',' ? ', put quotes around any number or name with a comma in it,' : '';
  const cells = spanOf(row) > width ? spanOf(row) : row.length;
  throw new CellError(pushed, `${ragged(cells)} Remove the extra cell${quote} or give its column a header.`);
}

/** A row that leaves out its empty notes has room for an unquoted 1,200 without growing too long. */
function doubtSplitNumber(row: Line, notesAt: number, warnings: Warnings): void {
  if (!row[notesAt] || !isNumber(row[notesAt])) return;
  const pairs = row.slice(1, notesAt).map(({ text }, at) => `${text},${row[at + 2].text}`);
  const split = pairs.find((pair) => /^\D{0,3}[1-9]\d{0,2},\d{3}(\.\d+)?$/.test(pair));
  if (!split) return;
  const doubt = `Row ${row[0].row + 1} has a number for its note, and ${split} is read as two numbers.`;
  warnings.add(`${doubt} If it is one, put quotes around it.`, 'split');
}

/** `above` has the titles and details that stand over the header. */
export function findTable({ rows, separator }: Sheet, warnings: Warnings): { table: Table; above: readonly Line[] } {
  if (rows.length === 0) throw new InputError(`The table is empty. It needs a header, ${EXAMPLE}, and a row per item.`);
  const top = findHeader(rows.slice(0, TOP_ROWS));
  if (!top) {
    const fault = rows.some((row) => row.length > 1)
      ? 'no header was found'
      : 'no commas, semicolons or tabs divide this row';
    throw new CellError(rows[0][0], `${fault}. A table begins with a row of names, ${EXAMPLE}.`);
  }
  const start = rows.indexOf(top);
  const below = rows.slice(start + 1, start + TOP_ROWS);
  const joined = joinSecondHeader(top, below, warnings);
  const header = joined ?? namedFromAbove(top, rows[start - 1] ?? [], below);
  const repeatsHeader = (row: Line): boolean =>
    !row.some(isNumber) && row.length === top.length && row.every(({ text }, at) => text === top[at].text);
  const body = withoutFootnotes(
    rows.slice(start + (joined ? 2 : 1)).filter((row) => !repeatsHeader(row)),
    warnings,
  );
  if (body.length === 0) throw new CellError(header[0], 'there are no rows below this header. Add one per item.');
  const width = spanOf(header);
  const needed = header.findLastIndex((cell) => isFilled(cell) && !isRemarkLabel(cell.text)) + 1;
  for (const row of body) refuseRagged(row, header, width, needed, separator);
  if (separator === ',' && isNoteLabel(header[needed]?.text ?? '')) {
    for (const row of body) doubtSplitNumber(row, needed, warnings);
  }
  checkCellCount(header.length * body.length);
  const lines = [header, ...body];
  const used = [...header.keys()].filter((at) => lines.some((line) => line[at]?.text));
  const table = lines.map((line) => used.map((at) => line[at] ?? { text: '', row: line[0].row, column: at }));
  return { table, above: rows.slice(0, start) };
}
