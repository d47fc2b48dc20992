// What is said of a division as a whole, before and after its figures.
import { listed, named } from '../decide/reasons/words.js';
import { compare } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';
import type { Division } from './division.js';
import { showThings, showWorth } from './numbers.js';
import { looksLikeMoney, type Offer } from './offers.js';

const OFFER_TITLES: Readonly<Record<Offer['kind'], string>> = {
  answer: 'The division',
  'next-best': 'The next best',
  'best-so-far': 'The best found so far',
  'with-payments': 'With payments',
};

/** Where there is money already, what the payments add is only that nobody has a budget. */
export const offerTitle = (given: Instance, { kind }: Offer): string =>
  kind === 'with-payments' && given.money ? 'If people could pay more' : OFFER_TITLES[kind];

const MOST_PAYERS_NAMED = 3;

function conditionOf(division: Division): string {
  const { people, settlement } = division;
  if (settlement?.isRent) return 'the rent is split as below';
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
    const [largest] = person.holdings.toSorted((left, right) => compare(right.worth, left.worth));
    const keeps = largest
      ? `, who gets ${showThings(largest.copies, largest.item)}${person.holdings.length > 1 ? ' among other things' : ''},`
      : '';
    return `${person.name}${keeps} pays ${listed(payments)}`;
  });
  return clauses.join(', and ');
}

/** The paragraphs that open an offer. `given` is the instance as the user gave it. */
export function offerWords(given: Instance, { kind }: Offer, division: Division): string[] {
  if (kind !== 'with-payments') return [];
  const caveat = given.money
    ? 'This takes the values for amounts of money, and sets aside the limits on what people can pay.'
    : looksLikeMoney(given, division.currency)
      ? 'This takes the values for amounts of money, and supposes that those who pay can afford it.'
      : 'This takes the values for amounts of money, but they look like points or ratings. If they are, the payments mean nothing: ask everybody what the things are worth to them in money.';
  return [`If ${conditionOf(division)}, nobody envies anybody.`, caveat];
}

/** Where only a tie, or the order of the people, decided who gets something large. */
export function tieWords({ instance: { agents, items }, ties = [] }: Offer): string[] {
  if (ties.length === 0) return [];
  const things = ties.map(({ item }) => items[item]);
  const rivals = ties.map(
    ({ item, holder, others }) =>
      `${agents[holder]} has ${items[item]}, which ${named(agents, others, 'or')} might as well have had.`,
  );
  return [
    `The values do not decide who gets ${listed([...new Set(things)])}. ${rivals.join(' ')} ` +
      'A tie or the order of the names settled it, so you may want to draw lots.',
  ];
}
