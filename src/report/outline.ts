// The shape of an answer in words: what every report and the page say, in their order, whatever they look like.
import type { Instance } from '../problem/instance.js';
import type { Division } from './division.js';
import { envyWords, feasibleWords } from './division-words.js';
import { budgetWords, negativeRentWords, raisedWords } from './money-words.js';
import { notionEntry } from './notion-words.js';
import { BARE } from './numbers.js';
import { objectiveWords } from './objective-words.js';
import { offerTitle, offerWords, tieWords } from './offer-words.js';
import { describeOffer, looksLikeMoney, type Offer, offersOf, type Solved } from './offers.js';
import type { Entry, Mark } from './report.js';
import { MOST_PEOPLE_IN_FULL } from './summary.js';
import { termEntries } from './term-words.js';
import { verdictWords } from './verdict-words.js';

export interface OutlinedOffer {
  readonly offer: Offer;
  readonly division: Division;
  readonly title: string;
  /** Paragraphs to show before the division. */
  readonly opening: readonly string[];
  /** What the figures do not say by themselves. They may quote anybody's values. */
  readonly notes: readonly string[];
  /** Whether it is an answer with envy, in values that look like money, where nobody was allowed to pay. */
  readonly invitesPayments: boolean;
  /** The notions that hold. */
  readonly notions: readonly Entry[];
  /** Those, the terms and the objective. A crowd's terms are not spelled out, so that its summary fits a screen. */
  readonly guarantees: readonly Entry[];
}

export interface Outline {
  /** `yes` only if a division was found and no envy remains in it. */
  readonly mark: Mark;
  readonly headline: string;
  readonly explanation: readonly string[];
  readonly offers: readonly OutlinedOffer[];
}

export const STATUS_MARKS = { found: 'yes', none: 'no', unknown: 'unknown' } as const;

function notionEntries({ instance, fair, efficient }: Offer): Entry[] {
  const isOutdone = (name: string): boolean =>
    name.includes('ef1') && ['efx', 'ef'].some((stronger) => fair.includes(name.replace('ef1', stronger)));
  return [...fair.filter((name) => !isOutdone(name)), ...efficient].map((name) => notionEntry(instance, name, 'yes'));
}

/** `mostTerms` is how many of the terms are spelled out. */
export function guaranteeEntries(offer: Offer, division: Division, mostTerms?: number): Entry[] {
  const { instance, optimised } = offer;
  const terms = termEntries(instance, division, mostTerms).map((entry): Entry => ({ ...entry, mark: 'yes' }));
  const entries = [...notionEntries(offer), ...terms];
  if (optimised) {
    const mark = optimised.optimal ? 'yes' : 'unknown';
    const isScaled = optimised.name === 'leximin' && division.isWeighted && division.settlement;
    const text = objectiveWords(optimised, division) + (isScaled ? ' Each is scaled to the average entitlement.' : '');
    entries.push({ mark, label: 'Objective', code: optimised.name, text });
  }
  return entries.length > 0 ? entries : [notionEntry(instance, 'admissible', 'yes')];
}

function outlineOffer(given: Instance, { budgets }: Solved, offer: Offer, currency?: string): OutlinedOffer {
  const division = describeOffer(offer, currency);
  const invitesPayments =
    offer.kind === 'answer' && division.envies.length > 0 && !given.money && looksLikeMoney(given, currency);
  return {
    offer,
    division,
    title: offerTitle(given, offer),
    opening: offerWords(given, offer, division),
    notes: [
      ...feasibleWords(division),
      ...(budgets && offer.kind === 'answer' ? budgetWords(given, budgets, division, division) : []),
      ...negativeRentWords(offer, division, division.people),
      ...tieWords(offer),
      ...(invitesPayments
        ? ['If the values are amounts of money, payments between the people may end this envy.']
        : []),
      ...raisedWords(given, division),
    ],
    invitesPayments,
    notions: notionEntries(offer),
    guarantees: guaranteeEntries(offer, division, division.people.length > MOST_PEOPLE_IN_FULL ? 0 : undefined),
  };
}

export function outline(instance: Instance, result: Solved, currency?: string): Outline {
  const offers = offersOf(instance, result, currency).map((offer) => outlineOffer(instance, result, offer, currency));
  const { headline, explanation } = verdictWords(result);
  const division = offers.at(0)?.division;
  if (result.status !== 'found') {
    const budgets = result.budgets ? budgetWords(instance, result.budgets, division ?? { ...BARE, currency }) : [];
    return { mark: STATUS_MARKS[result.status], headline, explanation: [...explanation, ...budgets], offers };
  }
  const mark = division?.people.some(({ isUnsure }) => isUnsure) ? 'unknown' : 'yes';
  if (!division?.envies.length) return { mark, headline, explanation, offers };
  const largest = `${division.envies.length > 1 ? 'The largest: ' : ''}${envyWords(division, division.envies[0])}`;
  return { mark: 'unknown', headline: `${headline}, but envy remains`, explanation: [largest], offers };
}
