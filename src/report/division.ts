// The figures of a division, in the instance's own units. Every kind of report, and the page, is made from them.
import { sum } from '../numbers/integers.js';
import { add, compare, divide, multiply, type Rational, rational, ZERO } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import { hasOnlyGoods, type Problem, toProblem } from '../problem/problem.js';
import { raisedValues } from '../problem/raised-values.js';
import { type AmountStyle, fromExact } from './numbers.js';
import { type Settlement, settle, unheldCopies } from './settlement.js';
import { Shares } from './shares.js';
import { type Comparison, View } from './views.js';

/** With more people than this, a comparison of everybody with everybody would bury the reader. */
export const MOST_PEOPLE_COMPARED = 12;

export interface Holding {
  readonly item: string;
  readonly copies: bigint;
  /** Of all these copies, to their holder. */
  readonly worth: Rational;
}

export interface Person {
  readonly name: string;
  readonly holdings: readonly Holding[];
  /** What they receive, or pay if it is negative. Zero in a division without money. */
  readonly money: Rational;
  /** Of their things and their money together. */
  readonly worth: Rational;
  /** What all copies and the cash together are worth to this person. */
  readonly total: Rational;
  /** `worth / total`. It is `null` where that would say nothing: goods offset chores or debts, or nothing has any value. */
  readonly share: Rational | null;
  /** As a part of all entitlements. */
  readonly entitlement: Rational;
  /** With the others, the most tempting first. Above `MOST_PEOPLE_COMPARED` people, only the first. */
  readonly comparisons: readonly Comparison[];
  /** Whether they may have envy that the comparisons miss, since the best part of some share is hard to find. */
  readonly isUnsure: boolean;
}

export interface Envy extends Comparison {
  readonly agent: number;
}

export interface Division extends AmountStyle {
  readonly people: readonly Person[];
  /** Neither handed out nor sold. */
  readonly leftOver: readonly Omit<Holding, 'worth'>[];
  /** The `comparisons` that show envy, the largest first. */
  readonly envies: readonly Envy[];
  /** Whether the entitlements differ. */
  readonly isWeighted: boolean;
  /** Whether only the part of another's share that somebody could take is compared with their own. */
  readonly isFeasible: boolean;
  /** `null` without money. */
  readonly settlement: Settlement | null;
  /** How `agent` sees every share, their own too, by holder. */
  viewOf(agent: number): Comparison[];
}

interface DivisionOptions {
  /** As in a result: exact numbers, one for each person. */
  readonly money?: readonly string[];
  readonly currency?: string;
  /** Asks for `isFeasible`. It is granted where there are limits, and neither chores nor money. */
  readonly feasible?: boolean;
  /** Whether it is known already that nobody envies what they could take. */
  readonly isEnvyFree?: boolean;
}

function describePerson(
  shares: Shares,
  agent: number,
  values: readonly Rational[],
  money: Rational,
): Omit<Person, 'entitlement'> {
  const { instance, allocation, held } = shares;
  const view = new View(shares, agent, values);
  const cash = instance.money?.cash ?? ZERO;
  const { worth } = view.of(agent);
  const total = add(view.everything, cash);
  const parts = [...values, cash, worth];
  const isMixed = parts.some(({ num }) => num > 0n) && parts.some(({ num }) => num < 0n);
  const comparisons = held.length > MOST_PEOPLE_COMPARED ? [view.ofClosest()] : view.ofAll();
  return {
    name: instance.agents[agent],
    holdings: held[agent].map((item) => ({
      item: instance.items[item],
      copies: allocation[agent][item],
      worth: multiply(values[item], rational(allocation[agent][item])),
    })),
    money,
    worth,
    total,
    share: isMixed || total.num === 0n ? null : divide(worth, total),
    comparisons,
    isUnsure: view.isUnsure,
  };
}

function placesOf(rows: readonly (readonly Rational[])[]): number {
  const areAll = (test: (den: bigint) => boolean): boolean => rows.every((row) => row.every(({ den }) => test(den)));
  return !areAll((den) => den === 1n) && areAll((den) => 100n % den === 0n) ? 2 : 0;
}

function limitedProblem(instance: Instance): Problem | undefined {
  const problem = toProblem(instance, false);
  return !instance.money && problem.isRestricted && hasOnlyGoods(problem) ? problem : undefined;
}

export function describeDivision(instance: Instance, allocation: Allocation, options: DivisionOptions = {}): Division {
  const values = raisedValues(instance);
  const amounts = options.money?.map(fromExact) ?? allocation.map(() => ZERO);
  const shares = new Shares(instance, allocation, amounts, options.feasible ? limitedProblem(instance) : undefined);
  const unheld = unheldCopies(instance, allocation);
  const viewOf = (agent: number): Comparison[] => {
    const view = new View(shares, agent, values[agent]);
    return allocation.map((_, holder) => view.of(holder));
  };
  const allEntitlements = sum(shares.entitlements);
  const people = values.map((own, agent) => ({
    ...describePerson(shares, agent, own, amounts[agent]),
    ...(options.isEnvyFree && { isUnsure: false }),
    entitlement: rational(shares.entitlements[agent], allEntitlements),
  }));
  return {
    people,
    leftOver: unheld.flatMap((copies, index) =>
      copies > 0n && !instance.money?.salePrices[index] ? { item: instance.items[index], copies } : [],
    ),
    envies: people
      .flatMap(({ comparisons }, agent) => comparisons.flatMap((each) => (each.isEnvied ? { ...each, agent } : [])))
      .sort((left, right) => compare(right.envy, left.envy)),
    isWeighted: hasUnequalEntitlements(instance),
    isFeasible: shares.limited !== undefined,
    settlement: instance.money && settle(instance, instance.money, unheld, amounts),
    places: placesOf([...values, amounts, [instance.money?.cash ?? ZERO]]),
    currency: options.currency,
    viewOf,
  };
}

export const hasUnequalEntitlements = ({ entitlements }: Instance): boolean =>
  entitlements.some((entitlement) => compare(entitlement, entitlements[0]) !== 0);
