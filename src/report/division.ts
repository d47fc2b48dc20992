// The figures of an allocation, in the instance's own units. Every kind of report, and the page, is made from them.
import { dot, sum } from '../numbers/integers.js';
import { compare, type Rational, rational } from '../numbers/rational.js';
import { type Allocation, leftOver } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import { type Problem, toProblem } from '../problem/problem.js';
import { exactPlaces } from './numbers.js';

export interface Holding {
  readonly item: string;
  readonly copies: bigint;
  /** Of all these copies, to their holder. */
  readonly worth: Rational;
}

export interface Person {
  readonly name: string;
  readonly holdings: readonly Holding[];
  readonly worth: Rational;
  /** What all copies together are worth to this person. */
  readonly total: Rational;
  /** `worth / total`. It is `null` where that would say nothing: goods offset chores, or nothing has any value. */
  readonly share: Rational | null;
  /** As a part of all entitlements. */
  readonly entitlement: Rational;
  /** What each person's bundle is worth to this one. */
  readonly ratings: readonly Rational[];
  /** How far each rating, scaled by the two entitlements, is above `worth`. Negative where it is below. */
  readonly envy: readonly Rational[];
}

export interface Envy {
  readonly agent: number;
  readonly other: number;
  readonly amount: Rational;
}

export interface Division {
  readonly people: readonly Person[];
  readonly leftOver: readonly Omit<Holding, 'worth'>[];
  /** The largest first. */
  readonly envies: readonly Envy[];
  /** Whether the entitlements differ. */
  readonly isWeighted: boolean;
  /** The decimal places to pad amounts to: 2 if the values look like money with cents, else 0. */
  readonly places: number;
}

/** `held` lists the items in each bundle. Bundles are sparse, so this keeps large instances quick. */
function describePerson(problem: Problem, allocation: Allocation, held: readonly number[][], agent: number): Person {
  const { instance, entitlements, scale } = problem;
  const values = problem.values[agent];
  const worthOf = (holder: number, item: number): bigint => values[item] * allocation[holder][item];
  const ratings = held.map((items, holder) => sum(items.map((item) => worthOf(holder, item))));
  const total = dot(values, problem.counts);
  const isMixed = values.some((value) => value > 0n) && values.some((value) => value < 0n);
  return {
    name: instance.agents[agent],
    holdings: held[agent].map((item) => ({
      item: instance.items[item],
      copies: allocation[agent][item],
      worth: rational(worthOf(agent, item), scale),
    })),
    worth: rational(ratings[agent], scale),
    total: rational(total, scale),
    share: isMixed || total === 0n ? null : rational(ratings[agent], total),
    entitlement: rational(entitlements[agent], sum(entitlements)),
    ratings: ratings.map((rating) => rational(rating, scale)),
    envy: ratings.map((rating, other) =>
      rational(rating * entitlements[agent] - ratings[agent] * entitlements[other], entitlements[other] * scale),
    ),
  };
}

export function describeDivision(instance: Instance, allocation: Allocation): Division {
  const problem = toProblem(instance, false);
  const held = allocation.map((bundle) => [...bundle.keys()].filter((item) => bundle[item] !== 0n));
  const people = allocation.map((_, agent) => describePerson(problem, allocation, held, agent));
  return {
    people,
    leftOver: instance.items
      .map((item, index) => ({ item, copies: leftOver(problem, allocation, index) }))
      .filter(({ copies }) => copies > 0n),
    envies: people
      .flatMap(({ envy }, agent) => envy.flatMap((amount, other) => (amount.num > 0n ? { agent, other, amount } : [])))
      .sort((left, right) => compare(right.amount, left.amount)),
    isWeighted: hasUnequalEntitlements(instance),
    places: [1, 2].includes(exactPlaces(rational(1n, problem.scale)) ?? 0) ? 2 : 0,
  };
}

export const hasUnequalEntitlements = ({ entitlements }: Instance): boolean =>
  entitlements.some((entitlement) => compare(entitlement, entitlements[0]) !== 0);
