// Values that are not amounts: words, and ranks.
import { InputError } from '../../problem/errors.js';
import { quoted } from '../../problem/fields.js';
import { folded } from '../names.js';
import type { ReadOptions } from '../options.js';
import type { TableReading } from '../reading.js';
import { CANNOT, rankScoring, readScale, saysCannot, worthOfRank } from '../scale.js';
import { isBlank } from '../spelling.js';
import { namesFigure } from './agent-lines.js';
import { type Cell, CellError, holdsNumbers, holdsText, isFilled, isNumber, type Line, type Sheet } from './cell.js';
import { isOwnWord } from './figure-words.js';
import { isCountLabel, isRemarkLabel } from './labels.js';
import type { Parts } from './parts.js';
import { isChoiceWord, meaningOfOne, mentionsRank } from './rank-words.js';
import { wordsOf } from './words.js';

const MOST_WORDS = 12;
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

function rankIn(text: string): string | undefined {
  const [, digits, word] =
    /^(?:#?(\d{1,6})(?:st|nd|rd|th|er|re|e|ème|[.ºª°])?|([a-z]+))(?: choice)?$/.exec(folded(text)) ?? [];
  return digits ?? (ORDINALS.includes(word) ? `${ORDINALS.indexOf(word) + 1}` : undefined);
}

/** The words of a scale count as numbers from the start, so that the header and the people are found as usual. */
export function withWordsAsNumbers(sheet: Sheet, { scale: text, ranks }: ReadOptions): Sheet {
  if (text === undefined && !ranks) return sheet;
  const scale = readScale(text);
  const marked = (cell: Cell): Cell => {
    const means = isNumber(cell)
      ? undefined
      : (scale.get(folded(cell.text)) ?? (ranks ? rankIn(cell.text) : undefined));
    return means === undefined ? cell : { ...cell, means: means === CANNOT ? '0' : means };
  };
  const top = sheet.rows.findIndex((row) => row.filter(isFilled).length > 1);
  return { ...sheet, rows: sheet.rows.map((row, at) => (at > top ? row.map(marked) : row)) };
}

/** Several columns that draw on a few words, where nobody gives numbers. */
export function refuseWordsWithoutScale(columns: readonly Line[], { options }: TableReading): void {
  const named = columns.filter(([{ text }]) => !isRemarkLabel(text) && !isCountLabel(text) && !namesFigure(text));
  const worded = named.filter(holdsText);
  if (worded.length < 2 || named.filter(holdsNumbers).length > 1) return;
  const cells = worded
    .flatMap((column) => column.slice(1, 200))
    .filter((cell) => !isBlank(cell.text) && !isNumber(cell));
  const words = [...new Set(cells.map(({ text }) => folded(text)))];
  if (words.length === cells.length && named.some(holdsNumbers)) return;
  if (words.length > MOST_WORDS) return;
  const example = words.map((word) => `${/[,;=]/.test(word) ? `\\"${word}\\"` : word}=…`).join(',');
  const mend = words.every(rankIn)
    ? 'If they are ranks, pass --ranks.'
    : `Say what each is worth with --scale "${example}".`;
  throw new CellError(cells[0], `the ratings are words${options.scale ? ' that --scale does not have' : ''}. ${mend}`);
}

const rankOf = (cell: Cell): number =>
  /^[1-9]\d{0,5}(\.0*)?$/.test(cell.means ?? cell.text) ? Number(cell.means ?? cell.text) : Number.NaN;

const givenIn = (row: readonly (Cell | undefined)[]): Cell[] =>
  row.filter((cell): cell is Cell => cell !== undefined && !isBlank(cell.text) && !saysCannot(cell.text));

function doubtRanks({ values, items }: Parts, { clues, warnings }: TableReading): void {
  const isSmall = (cell: Cell | undefined): boolean =>
    !cell || givenIn([cell]).length === 0 || rankOf(cell) <= Math.max(items.length, 10);
  if (!values.every((row) => row.every(isSmall))) return;
  const lists = values.map((row) => givenIn(row).map(rankOf)).filter((list) => list.length > 0);
  const isOrder = (list: number[]): boolean =>
    new Set(list).size === list.length && list.every((rank) => rank <= list.length);
  // Those who tie share a rank, and the next is passed over.
  const isOrderWithTies = (list: number[]): boolean =>
    list.length > 4 &&
    list.toSorted((left, right) => left - right).every((rank, at, all) => rank === at + 1 || rank === all[at - 1]) &&
    new Set(list).size > 3;
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  const orders = lists.filter(isOrder).length;
  const saysWorst = clues.some((text) => meaningOfOne(text) === 'worst');
  const clue = clues.find(
    (text) =>
      meaningOfOne(text) === 'best' ||
      (mentionsRank(text) && !saysWorst) ||
      (isChoiceWord(text) && orders === lists.length),
  );
  const saysValues = clues.some((text) =>
    wordsOf(text)
      .split(' ')
      .some((word) => word.length > 4 && isOwnWord(word)),
  );
  const mend = `Pass --ranks if 1 is the best (${rankScoring(longest)}; --scale gives other points), or --no-ranks if higher is better.`;
  if (clue && longest > 1) throw new InputError(`${quoted(clue)} suggests that the numbers are ranks. ${mend}`);
  const unclear = clues.find((text) => meaningOfOne(text) === 'unknown');
  if (unclear)
    warnings.add(`${quoted(unclear)} may speak of ranks, but the highest number is read as the best. ${mend}`);
  if (saysValues || saysWorst || lists.length < 2 || longest < 3) return;
  if (orders < 0.7 * lists.length) {
    if (lists.every(isOrderWithTies))
      warnings.add(`The numbers look like ranks with ties, but the highest is read as the best. ${mend}`);
    return;
  }
  const doubt = `${orders === lists.length ? 'Everyone' : 'Nearly everyone'} uses 1, 2, 3, … once each, as with ranks.`;
  if (longest > 3 || orders > 3) throw new InputError(`${doubt} ${mend}`);
  warnings.add(`${doubt} They are read as values, so that the highest is the best. ${mend}`);
}

/** What a value's cell is worth by the scale or as a rank: a plain number, `CANNOT`, or `undefined` if as it stands. */
export function ratingsOf(
  parts: Parts,
  reading: TableReading,
): { worthOf(cell: Cell): string | undefined; areRanks: boolean } {
  const { options } = reading;
  const scale = readScale(options.scale);
  const areRanks = options.ranks ?? parts.holds === 'ranks';
  if (options.ranks === undefined && !areRanks && scale.size === 0) doubtRanks(parts, reading);
  const given = areRanks ? parts.values.flatMap(givenIn).filter((cell) => !scale.has(folded(cell.text))) : [];
  const odd = given.find((cell) => Number.isNaN(rankOf(cell)));
  if (odd)
    throw new CellError(odd, `${quoted(odd.text)} is no rank. Write 1 for the best, 2 for the next, or nothing.`);
  const ranks = given.reduce((most, cell) => Math.max(most, rankOf(cell)), 0);
  const hasPoints = scale.has('1');
  const unscored = hasPoints ? given.find((cell) => !scale.has(`${rankOf(cell)}`)) : undefined;
  if (unscored) throw new CellError(unscored, `--scale gives no points for rank ${rankOf(unscored)}. Add them.`);
  if (areRanks) reading.remarks.push(hasPoints ? 'ranks, scored by --scale' : `ranks: ${rankScoring(ranks)}`);
  if (areRanks && !hasPoints && !options.ranks) {
    reading.warnings.add(
      `Of each person's choices ${rankScoring(ranks)}. Give other points with --scale, such as 10,6,3.`,
    );
  }
  const worthOf = (cell: Cell): string | undefined => {
    const worth = scale.size > 0 ? scale.get(folded(cell.text)) : undefined;
    if (worth !== undefined || saysCannot(cell.text)) return worth ?? CANNOT;
    if (!areRanks || isBlank(cell.text)) return undefined;
    return hasPoints ? scale.get(`${rankOf(cell)}`) : worthOfRank(rankOf(cell), ranks);
  };
  return { worthOf, areRanks };
}
