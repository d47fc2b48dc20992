// The money of a division, as a notary would say it.
import type { BudgetNote } from '../api/result.js';
import { listed, named } from '../decide/reasons/words.js';
import { ceilDiv } from '../numbers/integers.js';
import { add, compare, type Rational, rational, subtract, ZERO } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import type { Division, Person } from './division.js';
import { thingsOf } from './division-words.js';
import { type AmountStyle, fromExact, magnitude, showThings, showWorth } from './numbers.js';
import type { Offer } from './offers.js';
import type { Settlement, Transfer } from './settlement.js';
import { possessive } from './user-text.js';

/** "Pays 96,400", "Receives 12,000", "Rent: 850", or `null` if there is nothing to say. */
export function paymentWords({ money }: Person, division: Division): string | null {
  const amount = showWorth(magnitude(money), division);
  if (division.settlement?.isRent && money.num <= 0n) return `Pays ${amount} in rent`;
  return money.num === 0n ? null : `${money.num < 0n ? 'Pays' : 'Receives'} ${amount}`;
}

export function transferWords(division: Division, { from, to, amount }: Transfer): string {
  const { people, settlement } = division;
  const sum = showWorth(amount, division);
  if (from !== null && to !== null) return `${people[from].name} pays ${people[to].name} ${sum}.`;
  if (from !== null)
    return `${people[from].name} pays ${sum} ${settlement?.isRent ? 'of the rent' : 'of what is owed'}.`;
  const sources = [(settlement?.cash.num ?? 0n) > 0n && 'the cash', settlement?.sales.length && 'the proceeds'];
  return `${people[to ?? 0].name} receives ${sum} from ${sources.filter(Boolean).join(' and ')}.`;
}

function potSentence({ isRent, cash, sales, pot }: Settlement, style: AmountStyle): string[] {
  const show = (amount: Rational): string => showWorth(magnitude(amount), style);
  if (isRent) return [`The rent is ${show(cash)} in all.`];
  if (sales.length === 0 && cash.num === 0n) return [];
  if (sales.length === 0)
    return [cash.num > 0n ? `There is ${show(cash)} in cash to share.` : `${show(cash)} is owed.`];
  const rest = pot.num < 0n ? `${show(pot)} is still owed` : `there is ${show(pot)} to share`;
  if (cash.num === 0n) return [`So ${rest}.`];
  return [`${cash.num > 0n ? `With the cash of ${show(cash)}` : `After the debts of ${show(cash)}`}, ${rest}.`];
}

/** What is sold, and what there is to share or to pay. */
export function potWords(division: Division): string[] {
  const { settlement } = division;
  if (!settlement) return [];
  const sold = settlement.sales.map(({ item, copies, price, proceeds }) => {
    const each = copies > 1n ? ` (${showWorth(price, division)} each)` : '';
    return `Sold: ${showThings(copies, item)}, for ${showWorth(proceeds, division)}${each}.`;
  });
  return [...sold, ...potSentence(settlement, division)];
}

/** That the amounts add up, or by how much they do not. */
export function balanceWords(division: Division, { isRent, pot, handedOut, transfers }: Settlement): string[] {
  const show = (amount: Rational): string => showWorth(amount, division);
  if (compare(pot, handedOut) !== 0)
    return [`The amounts add up to ${show(handedOut)}, and should add up to ${show(pot)}.`];
  if (transfers.length === 0) return ['No money changes hands.'];
  if (transfers.length === 1) return [];
  const received = division.people.reduce((total, { money }) => (money.num > 0n ? add(total, money) : total), ZERO);
  const paid = subtract(received, pot);
  if (pot.num === 0n) return [`In all, ${show(paid)} is paid and the same is received.`];
  const whole =
    pot.num > 0n
      ? `the ${show(pot)} that there is to share`
      : `the ${isRent ? 'rent' : 'debt'} of ${show(magnitude(pot))}`;
  if (paid.num === 0n || received.num === 0n) return [`These add up to exactly ${whole}.`];
  return [`In all, ${show(received)} is received and ${show(paid)} is paid in. The difference is exactly ${whole}.`];
}

/** Why some of `people` are paid to live there. Only `least-paid` shows that it has to be so. */
export function negativeRentWords({ optimised }: Offer, division: Division, people: readonly Person[]): string[] {
  const paid = people.filter(({ money }) => money.num > 0n);
  if (!division.settlement?.isRent || paid.length === 0) return [];
  const whose = listed(paid.map(({ name }) => possessive(name)));
  const payments = listed(
    paid.map((person) => `${person.name} ${showWorth(person.money, division)} to take ${thingsOf(person)}`),
  );
  const why =
    optimised?.name === 'least-paid' && optimised.optimal
      ? 'no split with these guarantees avoids it. If that is not meant, look at the values again.'
      : 'evening out the shares takes more than the whole rent from the better rooms. If that is not meant, look at the ' +
        'values again, or choose the objective least-paid, which has no rent below zero unless one is needed.';
  return [
    `${whose} rent is below zero: the others pay ${payments}. The values given for the rooms lie so far apart that ${why}`,
  ];
}

const MOST_RAISED_LISTED = 12;

/** The values that count as the sale price because they were below it: everybody's, or those of `only`. */
export function raisedWords({ agents, items, values, money }: Instance, style: AmountStyle, only?: number): string[] {
  const people = only === undefined ? [...agents.keys()] : [only];
  const lines = (money?.salePrices ?? []).flatMap((price, item) => {
    const below = people.filter((agent) => price && compare(values[agent][item], price) < 0);
    if (!price || below.length === 0) return [];
    return `${named(agents, below)} put ${items[item]} below its sale price. Whoever gets it could sell it, so it counts as ${showWorth(price, style)} for them.`;
  });
  const more = lines.length - MOST_RAISED_LISTED;
  return more > 1
    ? [...lines.slice(0, MOST_RAISED_LISTED), `The same goes for ${counted(more, 'more thing')}.`]
    : lines;
}

const DIGITS_OF_AN_ESTIMATE = 3;

/** Up, so that the amount would still do. */
function roundedUp(amount: Rational): Rational {
  const spare = `${amount.num / amount.den}`.length - DIGITS_OF_AN_ESTIMATE;
  if (spare < 0) return amount;
  const step = 10n ** BigInt(spare);
  return rational(ceilDiv(amount.num, amount.den * step) * step);
}

/** Whose budget stands in the way. `division` is the answer, if there is one. */
export function budgetWords(instance: Instance, note: BudgetNote, style: AmountStyle, division?: Division): string[] {
  if (note.short.length === 0) return [];
  const show = (exact: string): string => showWorth(fromExact(exact), style);
  const more = listed(
    note.short.map(({ agent, more }) => {
      const budget = instance.money?.canPay[agent];
      const now = budget?.num ? `more than the ${showWorth(budget, style)} given` : 'out of their own pocket';
      return `${instance.agents[agent]} could pay about ${showWorth(roundedUp(fromExact(more)), { ...style, places: 0 })} ${now}`;
    }),
  );
  if (note.valueLost === undefined)
    return [`The limits on what people can pay stand in the way. If ${more}, that would do.`];
  const sold = division?.settlement?.sales.map(({ item }) => item) ?? [];
  const sale = sold.length > 0 ? `, in which ${listed(sold)} ${sold.length > 1 ? 'are' : 'is'} sold,` : '';
  const cost = `This division${sale} loses value to the limits on what people can pay.`;
  return [`${cost} If ${more}, the shares could be worth ${show(note.valueLost)} more in all to those who get them.`];
}
