// What is said of a division as a whole, before and after its figures.
import { listed, named } from '../decide/reasons/words.js';
import type { Instance } from '../problem/instance.js';
import type { Division } from './division.js';
import { thingsOf } from './division-words.js';
import { showWorth } from './numbers.js';
import { looksLikeMoney, type Offer } from './offers.js';

export const OFFER_TITLES: Readonly<Record<Offer['kind'], string>> = {
  answer: 'The division',
  'next-best': 'The next best',
  'best-so-far': 'The best found so far',
  'with-payments': 'With payments',
};

const MOST_PAYERS_NAMED = 3;
const MOST_THINGS_NAMED = 2;

function conditionOf(division: Division): string {
  const { people, settlement } = division;
  const transfers = settlement?.transfers ?? [];
  const payers = [...new Set(transfers.flatMap(({ from }) => from ?? []))];
  if (payers.length === 0 || payers.length > MOST_PAYERS_NAMED) return 'the payments below are made';
  const clauses = payers.map((payer) => {
    const person = people[payer];
    const payments = transfers
      .filter(({ from }) => from === payer)
      .map(({ to, amount }) => {
        const sum = showWorth(amount, division);
        return to === null ? `${sum} of what is owed` : `${people[to].name} ${sum}`;
      });
    const { length } = person.holdings;
    const keeps = length > 0 && length <= MOST_THINGS_NAMED ? `, who gets ${thingsOf(person)},` : '';
    return `${person.name}${keeps} pays ${listed(payments)}`;
  });
  return clauses.join(', and ');
}

/** The paragraphs that open an offer. `given` is the instance as the user gave it. */
export function offerWords(given: Instance, { kind }: Offer, division: Division): string[] {
  if (kind !== 'with-payments') return [];
  const caveat = given.money
    ? 'This is more than was given as what they can pay.'
    : looksLikeMoney(given, division.currency)
      ? 'This takes the values for amounts of money, and supposes that those who pay can afford it.'
      : 'This takes the values for amounts of money, but they look like points or ratings. If they are, the payments mean nothing: ask everybody what the things are worth to them in money.';
  return [`If ${conditionOf(division)}, nobody envies anybody.`, caveat];
}

/** Where only a tie, or the order of the people, decided who gets something large. */
export const tieWords = ({ instance: { agents, items }, ties = [] }: Offer): string[] =>
  ties.map(
    ({ item, holder, others }) =>
      `The values do not decide who gets ${items[item]}: ${named(agents, others, 'or')} might as well have had it. ` +
      `It went to ${agents[holder]} by a tie or by the order of the names, so you may want to draw lots.`,
  );
