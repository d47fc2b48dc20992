// Which line gives the counts. No list has every word for them, so without one the people are searched for it.
import { quoted } from '../../problem/fields.js';
import { closest } from '../../problem/suggest.js';
import type { TableReading } from '../reading.js';
import { currencyIn } from '../spelling.js';
import { type Cell, CellError, holdsText, isFilled, isMoney, isNumber, type Line, spellingIn } from './cell.js';
import { isAllFigure } from './figure-words.js';
import {
  isAgentLabel,
  isCountLabel,
  isItemLabel,
  isLooseCountLabel,
  isNameLabel,
  isRemarkLabel,
  isRoomLabel,
} from './labels.js';
import { takeAs } from './left-out.js';
import { type Direction, lineName } from './line-roles.js';
import { followsPeople, isOutOfScale, SMALL, sampleOf } from './magnitudes.js';
import { labelOf } from './words.js';

export const IF_AGENT = 'If it is an agent, list all the agents in --agents.';

const SAMPLE_CELLS = 50;

/** "Amount" is money if it has a currency. */
const holdsMoney = ([label, ...cells]: Line): boolean =>
  currencyIn(label.text) !== undefined || cells.filter(isNumber).slice(0, SAMPLE_CELLS).some(isMoney);

export const mayBeCounts = (line: Line): boolean =>
  isLooseCountLabel(line[0].text) && !holdsMoney(line) && !holdsText(line);

export function findCounts(lines: readonly Line[], direction: Direction): Line | undefined {
  const sure = lines.filter(([{ text }]) => isCountLabel(text));
  const loose = lines.filter(mayBeCounts);
  const [counts, rival] = sure.length > 0 ? sure : loose;
  if (!rival) return counts;
  const fault = `both this and ${lineName(counts[0], direction)} look like the counts.`;
  throw new CellError(rival[0], `${fault} Rename one, or leave it out with --ignore. ${IF_AGENT}`, rival[0].text);
}

/** Counts have nothing to do with values, while an "Amount" of money is close to them. */
export function doubtAmounts(
  counts: Line,
  agents: readonly Line[],
  direction: Direction,
  { roles }: TableReading,
): void {
  const numbers = sampleOf(counts);
  if (isCountLabel(counts[0].text) || !numbers.some((number) => number > SMALL) || !followsPeople(numbers, agents))
    return;
  const cause = `${quoted(counts[0].text)} could be the copies, but its numbers follow the values as sums of money would.`;
  roles.ask(counts[0], direction, cause, 'ignore', 'count');
}

function couldBeCount(cell: Cell): boolean {
  const spelling = spellingIn(cell);
  if (!spelling) return true;
  return !spelling.currency && [spelling.point, spelling.comma].some((plain) => /^\d+(\.0+)?$/.test(plain ?? ''));
}

const couldBeCounts = (line: Line): boolean => line.some(isNumber) && line.slice(1, SAMPLE_CELLS).every(couldBeCount);

/** Names have capitals, and counts are whole and of their own size. */
function standsApart(line: Line, others: readonly Line[]): boolean {
  if (/^\p{Ll}/u.test(line[0].text) && others.every(([{ text }]) => /^\p{Lu}/u.test(text))) return true;
  return others.length > 1 && (!others.some(couldBeCounts) || isOutOfScale(line, others));
}

const isUnknownWord = (corner: Cell): boolean =>
  isFilled(corner) &&
  ![isItemLabel, isAgentLabel, isNameLabel, isRemarkLabel, isRoomLabel, isAllFigure].some((test) => test(corner.text));

/** Counts stand before the people or after them. In a language that is not known, the first place is reason enough. */
export function doubtCounts(agents: readonly Line[], corner: Cell, direction: Direction, reading: TableReading): void {
  if (reading.roles.isForm) return;
  const guessed = agents.filter(([label]) => !reading.roles.chosen(label, direction));
  for (const [label] of guessed) {
    const meant = closest(labelOf(label.text), ['count', 'quantity', 'copies', 'Anzahl']);
    if (meant)
      throw new CellError(label, `there are no counts. By ${quoted(label.text)}, did you mean "${meant}"? ${IF_AGENT}`);
  }
  if (agents.length < 2) return;
  const ends = [agents[0], agents[agents.length - 1]].filter((line) => guessed.includes(line) && couldBeCounts(line));
  const othersOf = (line: Line): Line[] => agents.filter((other) => other !== line);
  const isUnknown = isUnknownWord(corner) && !reading.roles.chosen(corner, 'column');
  if (isUnknown && !reading.options.layout && reading.roles.layout === 'items') {
    const doubt = `${quoted(corner.text)} does not say what the rows are, so they are read as things.`;
    reading.warnings.add(`${doubt} If they are people, pass --layout agents.`);
  }
  const suspect =
    ends.find((line) => standsApart(line, othersOf(line))) ??
    (isUnknown && ends[0] === agents[0] ? agents[0] : undefined);
  if (!suspect) return;
  if (isUnknown && agents.length > 2 && isOutOfScale(suspect, othersOf(suspect))) {
    const cause = `${quoted(suspect[0].text)} could be the copies: its numbers are whole, and unlike the others'.`;
    reading.roles.ask(suspect[0], direction, cause, 'count', 'person', 'ignore');
    return;
  }
  const mend = `If ${quoted(suspect[0].text)} gives the copies, rename it "count"; if other figures, --ignore it.`;
  takeAs('person', suspect[0], direction, reading, `There is one copy of each item. ${mend}`);
}
