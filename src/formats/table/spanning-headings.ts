// A header whose labels repeat under each person's name: "Priya" over "Each, Total", then "Owen" over the same.
import { folded } from '../names.js';
import { isFilled, isNumber, type Line } from './cell.js';
import { isOwnWord, mentionsFigure } from './figure-words.js';
import {
  isAgentLabel,
  isCountLabel,
  isItemLabel,
  isNameLabel,
  isRemarkLabel,
  mentionsLot,
  mentionsOneCopy,
} from './labels.js';
import { mentionsRank } from './rank-words.js';
import { approximately } from './totals.js';
import { anyOf, wordsOf } from './words.js';

const SAMPLE_ROWS = 50;

/** These keep their meaning under any name. */
const isOwnLabel = (text: string): boolean =>
  !/^(per|each|all)\b/i.test(text) && [isItemLabel, isNameLabel, isCountLabel, isRemarkLabel].some((is) => is(text));

const saysWhatKind = anyOf(mentionsLot, mentionsOneCopy, mentionsRank, isOwnWord);

/** Of a person's columns, the one with their values has the highest score. */
const scoreOf = (text: string): number =>
  (mentionsLot(text) ? -2 : 0) + (wordsOf(text).split(' ').some(isOwnWord) ? 1 : 0) - (mentionsRank(text) ? 1 : 0);

/** Whether one column is another times a third: a total, by whatever name. */
function isProduct(body: readonly Line[], at: number, factor: number): boolean {
  const rows = body.slice(0, SAMPLE_ROWS).filter((row) => row[at] && row[factor] && isNumber(row[at]));
  const numberIn = (row: Line, place: number): number => (row[place] ? approximately(row[place], 'point') : 0);
  const fits = (counts: number): boolean =>
    rows.some((row) => numberIn(row, counts) > 1) &&
    rows.every((row) => Math.abs(numberIn(row, at) - numberIn(row, factor) * numberIn(row, counts)) < 0.006);
  return [...(rows[0] ?? []).keys()].some((counts) => counts < Math.min(at, factor) && fits(counts));
}

/** "Appraisal" over two firms, beside "Heirs" over the people. */
function withFiguresAside(header: Line, above: Line): Line {
  const over = header.map((_, at) => above.slice(0, at + 1).findLast(isFilled)?.text ?? '');
  const isFigure = (at: number): boolean => mentionsFigure(over[at]) && !isOwnLabel(header[at].text);
  if (!over.some(isAgentLabel)) return header;
  return header.map((cell, at) => (isFigure(at) ? { ...cell, isAside: true } : cell));
}

export function namedFromAbove(header: Line, above: Line, body: readonly Line[]): Line {
  const times = new Map<string, number>();
  for (const { text } of header.filter(isFilled)) times.set(folded(text), (times.get(folded(text)) ?? 0) + 1);
  let upper = '';
  const pairs = header.flatMap(({ text }, at) => {
    upper = above[at]?.text || upper;
    const isRepeated = upper !== '' && !isOwnLabel(text) && (times.get(folded(text)) ?? 0) > 1;
    return isRepeated ? [{ at, upper, lower: text }] : [];
  });
  if (above.some(isNumber)) return header;
  // The names may as well stand below: "Each" over "Priya, Owen", then "Total" over the same.
  const areNamesBelow = pairs.every((pair) => saysWhatKind(pair.upper) && !saysWhatKind(pair.lower));
  const spans = new Map<string, number[]>();
  const kinds: string[] = [];
  for (const pair of pairs) {
    const [name, kind] = areNamesBelow ? [pair.lower, pair.upper] : [pair.upper, pair.lower];
    spans.set(name, [...(spans.get(name) ?? []), pair.at]);
    kinds[pair.at] = kind;
  }
  if (spans.size < 2) return withFiguresAside(header, above);
  const named = [...header];
  for (const [owner, places] of spans) {
    const perCopy = places.filter((at) => !places.some((other) => other !== at && isProduct(body, at, other)));
    const main = (perCopy.length > 0 ? perCopy : places).reduce((best, at) =>
      scoreOf(kinds[at]) > scoreOf(kinds[best]) ? at : best,
    );
    for (const at of places) {
      const text = kinds[at];
      const isPlain = at === main && !mentionsLot(text) && !mentionsRank(text);
      named[at] = { ...header[at], text: isPlain ? owner : `${owner} ${text}`, isAside: at !== main };
    }
  }
  return named;
}
