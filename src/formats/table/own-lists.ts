// Lists that hold one person's values: on a sheet or in a file of their own, or side by side.
import { folded } from '../names.js';
import { namesFigure } from './agent-lines.js';
import { type Cell, holdsNumbers, holdsText, isFilled, type Line, transposed } from './cell.js';
import { isOwnWord } from './figure-words.js';
import {
  boundLabelOf,
  isAgentLabel,
  isCountLabel,
  isFiller,
  isItemLabel,
  isLooseCountLabel,
  isNameLabel,
  isRemarkLabel,
  isTotalLabel,
  mentionsLot,
} from './labels.js';
import type { Parts } from './parts.js';
import { mentionsRank } from './rank-words.js';
import { anyOf, oneOf, phraseOf } from './words.js';

/** "Value", "Worth to me", "Your total": it could head anybody's numbers. */
const isAnybodys = phraseOf(
  anyOf(isOwnWord, mentionsLot, mentionsRank),
  anyOf(isFiller, oneOf('what, is, it, how, much, one, for, mein, meine, ma, mi')),
);
const isOutsiders = (text: string): boolean =>
  /market|apprais|probate|insur|auction|estimated|book|tax|sale|retail/i.test(text);

/** The columns that may be headed by a person's name. */
export const namedColumns = (columns: readonly Line[]): Line[] =>
  columns.slice(1).filter((column) => {
    const [{ text }] = column;
    const isOther =
      [namesFigure, isCountLabel, isRemarkLabel, isAnybodys].some((is) => is(text)) || boundLabelOf(text)?.isCertain;
    return isFilled(column[0]) && !holdsText(column) && !isOther;
  });

/** The one column with the values of a list's owner, if the list is one person's. */
export function ownColumn(columns: readonly Line[]): Line | undefined {
  if (columns.some((column) => isAgentLabel(column[0].text) && holdsText(column))) return undefined;
  const named = namedColumns(columns);
  const unnamed = columns
    .slice(1)
    .filter((column) => isAnybodys(column[0].text) && !isOutsiders(column[0].text) && !holdsText(column));
  const perCopy = unnamed.filter(([{ text }]) => !mentionsLot(text));
  const isOther = anyOf(
    isCountLabel,
    isRemarkLabel,
    isOutsiders,
    (text) => isLooseCountLabel(text) && !/^amount/i.test(text),
  );
  const figures = columns.slice(1).filter((column) => holdsNumbers(column) && !isOther(column[0].text));
  const own = [named, perCopy, unnamed, figures].find(({ length }) => length > 0);
  return own?.length === 1 ? own[0] : undefined;
}

/** A heading that says "total" or "rank" goes on saying so. */
export const headedBy = (name: string, heading: Cell): Cell => ({
  ...heading,
  text: mentionsLot(heading.text) ? `${name} (total)` : name,
});

const namesIn = (column: Line): Set<string> =>
  new Set(
    column
      .slice(1)
      .filter(isFilled)
      .map(({ text }) => folded(text)),
  );

/** Whether a second column of names begins a list of its own, and does not just repeat or describe the first. */
function beginsList(column: Line, first: Line): boolean {
  if (!holdsText(column) || isRemarkLabel(column[0].text)) return false;
  if (folded(column[0].text) === folded(first[0].text) && isFilled(first[0])) return true;
  const [own, known] = [namesIn(column), namesIn(first)];
  return own.size > 1 && 2 * [...own].filter((name) => known.has(name)).length > own.size;
}

/** The columns of each list, where several stand side by side. */
export function listsSideBySide(columns: readonly Line[]): Line[][] | undefined {
  const first = columns.find(holdsText);
  const starts = columns.flatMap((column, at) =>
    first && (column === first || beginsList(column, first)) ? [at] : [],
  );
  const blocks = starts.map((start, at) => columns.slice(start, starts[at + 1]));
  if (blocks.length < 2 || !blocks.every((block) => block.some(holdsNumbers))) return undefined;
  return blocks.map((block) => {
    const [[corner, ...header], ...rows] = transposed(block).filter((row, at) => at === 0 || row.some(isFilled));
    const own = ownColumn(block)?.[0];
    // "Nora, Value": the list is headed by its owner.
    const isOwner =
      own && isAnybodys(own.text) && isFilled(corner) && !isItemLabel(corner.text) && !isNameLabel(corner.text);
    const named = header.map((cell) => (isOwner && cell === own ? headedBy(ownerOf(corner.text), cell) : cell));
    return transposed([[isOwner ? { ...corner, text: 'item' } : corner, ...named], ...rows]);
  });
}

export const needsOwner = ({ text }: Cell): boolean => isAnybodys(text) || namesFigure(text);

/** "Ann" from the sheet "Ann's values". */
export const ownerOf = (sheet: string): string =>
  sheet.replace(/(['’]s)? (\S+)$/, (end, _, word) =>
    isOwnWord(word) || /^list$/i.test(word) || isItemLabel(word) ? '' : end,
  );

/** The items and their counts, if the table has those and nobody's values. */
export function inventoryIn(columns: readonly Line[]): Parts | undefined {
  const [items, counts] = [columns.find(holdsText), columns.find(([{ text }]) => isCountLabel(text))];
  if (!items || !counts || namedColumns(columns).length > 0) return undefined;
  const isItem = (_: Cell, at: number): boolean => at > 0 && isFilled(items[at]) && !isTotalLabel(items[at].text);
  const lines = { items: items.filter(isItem), counts: counts.filter(isItem) };
  return { ...lines, agents: [], values: [], properties: [], loads: [], amounts: [] };
}
