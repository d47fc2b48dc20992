// Whether a value is for one copy or for all the copies of its item.
import { quoted } from '../../problem/fields.js';
import type { TableReading } from '../reading.js';
import { currencyIn } from '../spelling.js';
import type { AgentLines } from './agent-lines.js';
import { type Cell, CellError, type Line } from './cell.js';
import { isOwnWord } from './figure-words.js';
import { isFiller, mentionsLot, mentionsOneCopy } from './labels.js';
import { BY_CHANCE, followsPeople, sampleOf } from './magnitudes.js';
import { anyOf, mentionOf } from './words.js';

const mentionsWhole = mentionOf(
  `whole lot, for the lot, per lot, totals for, all copies, whole holding, entire holding, entire lot, whole quantity,
  full quantity, whole line, each lot, are totals, not unit prices, not per unit, not per share, gesamten posten, chaque lot,
  lot entier, cada lote, lote completo, intero lotto, hele partij, за весь`,
);
const deniesWhole = mentionOf('not the total, not the whole, not for the whole, not for all, not per lot, not totals');
const speaksOfLots = (text: string): boolean => mentionsWhole(text) && !deniesWhole(text);

/** "Ann" from "Ann (total value)" or "Ann's total". */
export function withoutLotWords(name: Cell): Cell {
  const isAside = (word: string): boolean =>
    mentionsLot(word) || isOwnWord(word) || isFiller(word) || /^(lot|for|[-–:])$/i.test(word);
  const words = name.text.replace(/\s*[([（].*/s, (remark) => (mentionsLot(remark) ? '' : remark)).split(/\s+/);
  const text = words.filter((word) => !isAside(word)).join(' ');
  return text === '' ? name : { ...name, text: text.replace(/(['’]s|[:,])$/, '') };
}

/** Round values are multiples of 2 and 5 anyway, so only the other factors of a count tell. */
function areMultiples(agents: readonly Line[], copies: readonly number[]): boolean {
  const telling = (count: number): number =>
    count % 2 === 0 ? telling(count / 2) : count % 5 === 0 ? telling(count / 5) : count;
  const pairs = agents.flatMap(sampleOf).map((value, at) => [value, copies[at % copies.length]]);
  const counted = pairs.filter(([value, count]) => value && count > 1 && Number.isSafeInteger(count));
  const chance = counted.reduce((product, [, count]) => product / telling(count), 1);
  return chance < BY_CHANCE && counted.every(([value, count]) => Math.round(value * 100) % count === 0);
}

/** What stands in brackets after every name, unless it is a currency or speaks of one copy. */
function unknownRemarkOn(agents: readonly Line[]): string | undefined {
  const [remark, ...others] = agents.map(([{ text }]) => /[([（](.{3,})[)\]）]$/s.exec(text)?.[1]);
  const isKnown = anyOf(mentionsOneCopy, isOwnWord, isFiller, (text) => /\d/.test(text) || Boolean(currencyIn(text)));
  return remark && others.length > 0 && others.every((other) => other === remark) && !isKnown(remark)
    ? remark
    : undefined;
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
  if (!unitPrice) {
    const remark = unknownRemarkOn(agents);
    const doubt = areMultiples(agents, copies)
      ? 'Every value is a multiple of its count, as totals for the whole lot would be.'
      : remark && `${quoted(remark)} may say that the values are totals for the whole lot.`;
    if (doubt)
      reading.warnings.add(
        `${doubt} They are read as for one copy: pass --lot-totals or --no-lot-totals to say which.`,
      );
    return false;
  }
  const cause = `the values are close to ${quoted(unitPrice[0].text)} times the count, as totals for the whole lot would be.`;
  throw new CellError(
    agents[0][0],
    `${cause} Pass --lot-totals if they are, or --no-lot-totals if they are for one copy.`,
  );
}
