// The money of a division: what is sold, what there is to share or to pay, and who pays whom.
import {
  add,
  compare,
  formatRational,
  multiply,
  type Rational,
  rational,
  subtract,
  ZERO,
} from '../numbers/rational.js';
import { type Allocation, itemsIn } from '../problem/allocation.js';
import type { Instance, Limit, Money } from '../problem/instance.js';
import { magnitude } from './numbers.js';

export interface Sale {
  readonly item: string;
  readonly copies: bigint;
  readonly price: Rational;
  readonly proceeds: Rational;
}

/** Between people, by index. `null` is the common pot: the cash and the sales, or the rent or debt that is owed. */
export interface Transfer {
  readonly from: number | null;
  readonly to: number | null;
  readonly amount: Rational;
}

export interface Settlement {
  readonly isRent: boolean;
  readonly cash: Rational;
  readonly unit: Rational;
  readonly sales: readonly Sale[];
  /** The cash and what the sales bring in. Negative if it is owed. */
  readonly pot: Rational;
  /** The sum of everyone's amounts. It differs from `pot` only in a division that breaks the rules. */
  readonly handedOut: Rational;
  /** They give everyone exactly their amount. There are none if the amounts do not add up to the pot. */
  readonly transfers: readonly Transfer[];
}

/** A sum is owed, nothing can be sold, and either nobody may take two things or everybody's values add up to that sum. */
export function isRent({ money, capacities, limits, items, counts, agents, values }: Instance): boolean {
  if (!money || money.cash.num >= 0n || money.salePrices.some((price) => price !== null)) return false;
  const isOne = (number: Rational | null): boolean => number?.num === 1n && number.den === 1n;
  const isOneEach = ({ together, atMost, sizes, agents: bound }: Limit): boolean =>
    !together && sizes.length === items.length && bound.length === agents.length && [atMost, ...sizes].every(isOne);
  if (capacities.every((most) => most === 1n) || limits.some(isOneEach)) return true;
  const hasRoomEach = items.length === agents.length && counts.every((count) => count === 1n);
  return hasRoomEach && values.every((own) => own.reduce(add, money.cash).num === 0n);
}

/** By item, the copies that nobody gets. */
export function unheldCopies({ counts }: Instance, allocation: Allocation): bigint[] {
  const unheld = [...counts];
  for (const bundle of allocation) for (const item of itemsIn(bundle)) unheld[item] -= bundle[item];
  return unheld;
}

interface Party {
  readonly who: number | null;
  open: Rational;
}

/** Equal amounts are paired, and then the largest pay the largest. Each transfer clears at least one party. */
function transfersFor(amounts: readonly Rational[], pot: Rational): Transfer[] {
  const balances = [{ who: null, net: subtract(ZERO, pot) }, ...amounts.map((net, who) => ({ who, net }))];
  const side = (sign: bigint): Party[] =>
    balances
      .filter(({ net }) => net.num * sign > 0n)
      .map(({ who, net }) => ({ who, open: magnitude(net) }))
      .sort((left, right) => compare(right.open, left.open));
  const [payers, payees] = [side(-1n), side(1n)];
  const transfers: Transfer[] = [];
  const pay = (payer: Party, payee: Party): void => {
    const amount = compare(payer.open, payee.open) < 0 ? payer.open : payee.open;
    if (amount.num > 0n) transfers.push({ from: payer.who, to: payee.who, amount });
    for (const party of [payer, payee]) party.open = subtract(party.open, amount);
  };
  const awaiting = new Map<string, Party[]>();
  for (const payee of payees) {
    const key = formatRational(payee.open);
    awaiting
      .set(key, awaiting.get(key) ?? [])
      .get(key)
      ?.push(payee);
  }
  for (const payer of payers) {
    const payee = awaiting.get(formatRational(payer.open))?.shift();
    if (payee) pay(payer, payee);
  }
  let next = 0;
  for (const payer of payers) {
    while (payer.open.num > 0n) {
      pay(payer, payees[next]);
      if (payees[next].open.num === 0n) next++;
    }
  }
  return transfers.sort((left, right) => (left.from ?? -1) - (right.from ?? -1) || (left.to ?? -1) - (right.to ?? -1));
}

export function settle(
  instance: Instance,
  { cash, unit, salePrices }: Money,
  unheld: readonly bigint[],
  amounts: readonly Rational[],
): Settlement {
  const sales = salePrices.flatMap((price, index): Sale[] => {
    const [item, copies] = [instance.items[index], unheld[index]];
    return price && copies > 0n ? [{ item, copies, price, proceeds: multiply(price, rational(copies)) }] : [];
  });
  const pot = sales.reduce((total, { proceeds }) => add(total, proceeds), cash);
  const handedOut = amounts.reduce(add, ZERO);
  const transfers = compare(pot, handedOut) === 0 ? transfersFor(amounts, pot) : [];
  return { isRent: isRent(instance), cash, unit, sales, pot, handedOut, transfers };
}
