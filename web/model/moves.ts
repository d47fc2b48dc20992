// "What if": copies or money handed from one place to another, starting from a division.
import { add, divide, formatRational, multiply, type Rational, rational } from '../../src/numbers/rational.js';
import { type Allocation, PILE } from '../../src/problem/allocation.js';
import type { Instance } from '../../src/problem/instance.js';
import { type AmountStyle, fromExact, showCount, showLot, showNumber, showWorth } from '../../src/report/numbers.js';
import { type Numbers, provided, type Reading } from './numbers.js';

/** In place of an item. */
export const MONEY = -1;

export interface Move {
  readonly from: number;
  readonly to: number;
  readonly item: number;
  /** Of copies, or of money. */
  readonly amount: Rational;
}

export interface Arrangement {
  readonly allocation: Allocation;
  readonly money?: readonly string[];
}

/** The copies of each item that a person, or the pile, has. */
export const heldAt = ({ counts }: Instance, allocation: Allocation, place: number): readonly bigint[] =>
  place === PILE
    ? counts.map((count, item) => allocation.reduce((left, bundle) => left - bundle[item], count))
    : allocation[place];

/** Whoever sells a copy has its price, and whoever takes one back pays it, so that the amounts still add up. */
export function afterMove(instance: Instance, { allocation, money }: Arrangement, move: Move): Arrangement {
  const { from, to, item, amount } = move;
  const gain = (person: number): bigint => BigInt(person === to) - BigInt(person === from);
  const paid = (each: Rational) =>
    money?.map((before, person) => formatRational(add(fromExact(before), multiply(each, rational(gain(person))))));
  if (item === MONEY) return { allocation, money: paid(amount) };
  const price = from === PILE || to === PILE ? instance.money?.salePrices[item] : null;
  return {
    allocation: allocation.map((bundle, person) => bundle.with(item, bundle[item] + gain(person) * amount.num)),
    money: price ? paid(multiply(price, rational(-amount.num))) : money,
  };
}

export function placeName({ agents, money }: Instance, place: number, item?: number): string {
  if (place !== PILE) return agents[place];
  if (item !== undefined) return money?.salePrices[item] ? '(sold)' : '(left over)';
  return money?.salePrices.some(Boolean) ? '(sold or left over)' : '(left over)';
}

export function moveWords(instance: Instance, { from, to, item, amount }: Move, style: AmountStyle): string {
  const what = item === MONEY ? showWorth(amount, style) : showLot(amount.num, instance.items[item]);
  return `${what} from ${placeName(instance, from, item)} to ${placeName(instance, to, item)}`;
}

export const readMoved = (numbers: Numbers, text: string, available: bigint): Reading =>
  provided(
    numbers.copies(text),
    ({ num }) => num > 0n && num <= available,
    available === 1n ? 'There is just 1 to move.' : `Move from 1 to ${showCount(available)}.`,
  );

export const readPaid = (numbers: Numbers, text: string, unit: Rational): Reading =>
  provided(
    numbers.value(text),
    (amount) => amount.num > 0n && divide(amount, unit).den === 1n,
    `Write an amount above 0, in steps of ${showNumber(unit)}.`,
  );
