// Whether a value is for one copy or for all the copies of its item.
import { quoted } from '../../problem/fields.js';
import type { TableReading } from '../reading.js';
import type { AgentLines } from './agent-lines.js';
import { type Cell, CellError } from './cell.js';
import { isOwnWord } from './figure-words.js';
import { isFiller, mentionsLot } from './labels.js';
import { followsPeople, sampleOf } from './magnitudes.js';
import { mentionOf } from './words.js';

const mentionsOneCopy = mentionOf('each, per unit, unit, per share, per copy, per item, apiece, stückpreis, kurs');
const speaksOfLots = mentionOf('whole lot, for the lot, per lot, totals for, all copies, whole holding');

/** "Ann" from "Ann (total value)" or "Ann's total". */
export function withoutLotWords(name: Cell): Cell {
  const isAside = (word: string): boolean =>
    mentionsLot(word) || isOwnWord(word) || isFiller(word) || /^(whole|lot|for|[-–:])$/i.test(word);
  const words = name.text.replace(/\s*[([].*/s, (remark) => (mentionsLot(remark) ? '' : remark)).split(/\s+/);
  const text = words.filter((word) => !isAside(word)).join(' ');
  return text === '' ? name : { ...name, text: text.replace(/(['’]s|[:,])$/, '') };
}

export function holdsLotTotals({ agents, counts, figures, salePrices }: AgentLines, reading: TableReading): boolean {
  const { lotTotals } = reading.options;
  if (lotTotals !== undefined || !counts) return lotTotals ?? false;
  const copies = sampleOf(counts);
  if (!counts.slice(1).some(({ text }) => !/^[01]?$/.test(text))) return false;
  if (agents.every(([{ text }]) => mentionsLot(text)) || reading.clues.some(speaksOfLots)) {
    const read = 'The headings say that values are totals for the whole lot, so each is divided by its count.';
    reading.warnings.add(`${read} Pass --no-lot-totals if they are for one copy.`);
    return true;
  }
  const unitPrice = [...figures, ...(salePrices ? [salePrices] : [])].find((line) => {
    const prices = sampleOf(line);
    const totals = prices.map((price, at) => price * copies[at]);
    const isPerCopy = mentionsOneCopy(line[0].text) || !mentionsLot(line[0].text);
    return isPerCopy && followsPeople(totals, agents) && !followsPeople(prices, agents);
  });
  if (!unitPrice) return false;
  const cause = `the values are close to ${quoted(unitPrice[0].text)} times the count, as totals for the whole lot would be.`;
  throw new CellError(
    agents[0][0],
    `${cause} Pass --lot-totals if they are, or --no-lot-totals if they are for one copy.`,
  );
}
