// No list has every word for "count", so a table without counts is searched for an agent who may really be them.
import { quoted } from '../../problem/fields.js';
import { type Cell, isFilled, isNumber, type Line, spellingIn } from './cell.js';
import { isAgentLabel, isItemLabel, isNameLabel, isRemarkLabel } from './labels.js';
import { type Direction, lineName } from './left-out.js';
import type { Reading } from './parts.js';
import { approximately } from './totals.js';

const SAMPLE_CELLS = 50;
/** People's values for one item seldom differ by this factor, while a count has nothing to do with them. */
const FAR = 4;

function couldBeCount(cell: Cell): boolean {
  const spelling = spellingIn(cell);
  if (!spelling) return true;
  return !spelling.currency && [spelling.point, spelling.comma].some((plain) => /^\d+(\.0+)?$/.test(plain ?? ''));
}

const couldBeCounts = (line: Line): boolean => line.slice(1, SAMPLE_CELLS).every(couldBeCount);

/** Whether, for most items, the others agree roughly with each other and `line` is far from them all. */
function isOutOfScale(line: Line, others: readonly Line[]): boolean {
  const places = [...line.keys()].slice(1, SAMPLE_CELLS).filter((at) => isNumber(line[at]));
  const far = places.filter((at) => {
    const [own, ...sizes] = [line, ...others].map((each) => Math.abs(approximately(each[at], 'point')));
    const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
    return own > 0 && most < FAR * least && (FAR * own <= least || own >= FAR * most);
  });
  return 2 * far.length > places.length;
}

/** Names have capitals, and counts are whole and of their own size. */
function standsApart(line: Line, others: readonly Line[]): boolean {
  if (/^\p{Ll}/u.test(line[0].text) && others.every(([{ text }]) => /^\p{Lu}/u.test(text))) return true;
  return others.length > 1 && (!others.some(couldBeCounts) || isOutOfScale(line, others));
}

const isUnknownWord = (corner: Cell): boolean =>
  isFilled(corner) && ![isItemLabel, isAgentLabel, isNameLabel, isRemarkLabel].some((test) => test(corner.text));

/** Counts stand before the people or after them. In a language that is not known, the first place is reason enough. */
export function doubtCounts(agents: readonly Line[], corner: Cell, direction: Direction, { warnings }: Reading): void {
  if (agents.length < 2) return;
  const ends = [agents[0], agents[agents.length - 1]].filter(couldBeCounts);
  const othersOf = (line: Line): Line[] => agents.filter((other) => other !== line);
  const suspect =
    ends.find((line) => standsApart(line, othersOf(line))) ??
    (isUnknownWord(corner) && ends[0] === agents[0] ? agents[0] : undefined);
  if (!suspect) return;
  const read = `Read ${lineName(suspect[0], direction)} as an agent, and one copy of each item.`;
  warnings.add(`${read} If ${quoted(suspect[0].text)} gives the copies, rename it "count".`);
}
