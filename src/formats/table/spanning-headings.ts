// A header whose labels repeat under each person's name: "Priya" over "Each, Total", then "Owen" over the same.
import { folded } from '../names.js';
import { isFilled, isNumber, type Line } from './cell.js';
import { isOwnWord } from './figure-words.js';
import { isCountLabel, isItemLabel, isNameLabel, isRemarkLabel, mentionsLot } from './labels.js';
import { mentionsRank } from './term-words.js';
import { wordsOf } from './words.js';

/** These keep their meaning under any name. */
const isOwnLabel = (text: string): boolean =>
  [isItemLabel, isNameLabel, isCountLabel, isRemarkLabel].some((is) => is(text));

/** Of a person's columns, the one with their values has the highest score. */
const scoreOf = (text: string): number =>
  (mentionsLot(text) ? -2 : 0) + (wordsOf(text).split(' ').some(isOwnWord) ? 1 : 0) - (mentionsRank(text) ? 1 : 0);

export function namedFromAbove(header: Line, above: Line): Line {
  const times = new Map<string, number>();
  for (const { text } of header.filter(isFilled)) times.set(folded(text), (times.get(folded(text)) ?? 0) + 1);
  const spans = new Map<string, number[]>();
  let name = '';
  for (const [at, { text }] of header.entries()) {
    name = above[at]?.text || name;
    if (name === '' || isOwnLabel(text) || (times.get(folded(text)) ?? 0) < 2) continue;
    spans.set(name, [...(spans.get(name) ?? []), at]);
  }
  if (spans.size < 2 || above.some(isNumber)) return header;
  const named = [...header];
  for (const [owner, places] of spans) {
    const main = places.reduce((best, at) => (scoreOf(header[at].text) > scoreOf(header[best].text) ? at : best));
    for (const at of places) {
      const { text } = header[at];
      const isPlain = at === main && !mentionsLot(text) && !mentionsRank(text);
      named[at] = { ...header[at], text: isPlain ? owner : `${owner} ${text}`, isAside: at !== main };
    }
  }
  return named;
}
