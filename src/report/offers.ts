// The divisions that a result puts forward, in the order in which a reader should meet them.
import type { Alternative, Found, NotFound, WithPayments } from '../api/result.js';
import { add, formatRational, multiply, rational, ZERO } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';
import { type Division, describeDivision } from './division.js';

/** A result does not name its objective, so the caller may. */
export type Solved = (Found | NotFound) & { readonly objectiveName?: string };

export interface Offer extends Alternative {
  readonly kind: 'answer' | 'next-best' | 'best-so-far' | 'with-payments';
  /** What it is a division of. With payments, this has money and no budgets, whatever was given. */
  readonly instance: Instance;
}

/** The answer, or else the next best: what keeps to the terms as they were given. */
export function offerOf(result: Solved): Alternative | undefined {
  if (result.status !== 'found') return result.alternative;
  const {
    fair,
    efficient,
    allocation,
    money,
    objective: value,
    objectiveName: name = '',
    optimal = true,
    bound,
    ties,
  } = result;
  return { fair, efficient, allocation, money, ties, optimised: value && { name, value, optimal, bound } };
}

const HIGHEST_RATING = 10n;
const MOST_POINTS = 100n;

/** False for small whole numbers, which are ratings, and where everybody has spread the same number of points. */
export function looksLikeMoney({ values, counts, money }: Instance, currency?: string): boolean {
  if (money || currency) return true;
  const isWithin = (most: bigint, mustBeWhole: boolean): boolean =>
    values.every((row) =>
      row.every(({ num, den }) => num <= most * den && -num <= most * den && (den === 1n || !mustBeWhole)),
    );
  if (isWithin(HIGHEST_RATING, false) || isWithin(MOST_POINTS, true)) return false;
  const differ = values.some((row) =>
    row.some(({ num, den }, item) => num !== values[0][item].num || den !== values[0][item].den),
  );
  return [counts, counts.map(() => 1n)].every((copies) => {
    const totals = values.map((row) =>
      row.reduce((total, value, item) => add(total, multiply(value, rational(copies[item]))), ZERO),
    );
    const [first, ...others] = new Set(totals.map(formatRational));
    return others.length > 0 || !(differ || /^1000?$/.test(first));
  });
}

function paymentsOffer(instance: Instance, { fair, efficient }: NotFound, division: WithPayments): Offer {
  const money = {
    ...(instance.money ?? { cash: ZERO, unit: rational(1n, 100n), salePrices: instance.items.map(() => null) }),
    canPay: instance.agents.map(() => null),
  };
  return { kind: 'with-payments', instance: { ...instance, money }, fair, efficient, ...division };
}

const KINDS = { found: 'answer', none: 'next-best', unknown: 'best-so-far' } as const;

/** The division with payments leads, unless the values do not look like money. */
export function offersOf(instance: Instance, result: Solved, currency?: string): Offer[] {
  const offer = offerOf(result);
  const offers: Offer[] = offer ? [{ ...offer, kind: KINDS[result.status], instance }] : [];
  if (result.status === 'found' || !result.withPayments) return offers;
  const paid = paymentsOffer(instance, result, result.withPayments);
  return looksLikeMoney(instance, currency) ? [paid, ...offers] : [...offers, paid];
}

export const isFeasibleNotion = (name: string): boolean => name.startsWith('feasible-');

/** Envy is of what one could take if the guarantees speak of that, or of no fairness at all. */
export function describeOffer({ instance, allocation, money, fair }: Offer, currency?: string): Division {
  const feasible = !fair.includes('ef') && (fair.length === 0 || fair.some(isFeasibleNotion));
  return describeDivision(instance, allocation, {
    money,
    currency,
    feasible,
    isEnvyFree: fair.includes('feasible-ef'),
  });
}
