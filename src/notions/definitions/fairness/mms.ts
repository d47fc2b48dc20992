// The maximin share (Budish, 2011). No share is ever computed as such: any split of all the copies shows that the share
// is at least its worst bundle, and a challenge asks for a split that shows more than the agent has.
// A key is an agent and a split.

import { atLeast, formOf } from '../../../linear/rows.js';
import { abs, ceilDiv, compareIntegers, dot, floorDiv, gcdOf, min } from '../../../numbers/integers.js';
import type { Rational } from '../../../numbers/rational.js';
import { type Allocation, cellOf, leftOver, worth } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { handedOutForm, notAbove, worthTerms } from '../../forms.js';
import { readRivalKey } from '../../keys.js';
import { ModelBuilder } from '../../model-builder.js';
import type { Asked } from '../../parameters.js';
import { requireEqualEntitlements, requireGoods } from '../../requirements.js';
import type { Definition } from '../definition.js';

export interface MaximinShare extends Definition {
  readonly family: 'mms';
  /** The model's last variable grows with what the split's worst bundle is worth. */
  challengesTo(allocation: Allocation, agent: number): { readonly model: ModelBuilder }[];
  challenges(allocation: Allocation): { readonly model: ModelBuilder; readonly agent: number }[];
}

export const worstOf = ({ values }: Problem, agent: number, split: Allocation): bigint =>
  split.map((bundle) => dot(values[agent], bundle)).reduce(min);

/** The smallest share of whose part `alpha` the agent has too little. */
export const tooLarge = (problem: Problem, allocation: Allocation, agent: number, alpha: Rational): bigint =>
  floorDiv(alpha.den * worth(problem, allocation, agent), alpha.num) + 1n;

/** The types in order of their value's size, the largest first. */
export const largestFirst = (values: readonly bigint[]): number[] =>
  [...values.keys()].sort((x, y) => compareIntegers(abs(values[y]), abs(values[x])));

/**
 * The share is no larger than this. The worst bundle is no better than the average one. With chores alone, some bundle
 * has the worst chore. With goods alone, any `j` copies leave `n − j` bundles to make do with the rest.
 */
function shareCeiling({ values, counts, agentCount }: Problem, agent: number): bigint {
  const own = values[agent];
  const items = largestFirst(own).filter((item) => counts[item] > 0n);
  let [rest, bundles] = [dot(own, counts), BigInt(agentCount)];
  let ceiling = floorDiv(rest, bundles);
  if (items.every((item) => own[item] <= 0n)) return items.map((item) => own[item]).reduce(min, ceiling);
  if (items.some((item) => own[item] < 0n)) return ceiling;
  for (const item of items) {
    for (let copies = min(counts[item], bundles - 1n); copies > 0n; copies--) {
      rest -= own[item];
      ceiling = min(ceiling, rest / --bundles);
    }
  }
  return ceiling;
}

/**
 * The splits of all the copies, with the bundles in descending lexicographic order, the largest type first: so the first
 * `c` copies lie in the first `c` bundles. Worthless copies all go to the first bundle.
 */
function splitsModel(problem: Problem, agent: number): ModelBuilder {
  const { values, counts, agentCount } = problem;
  const model = new ModelBuilder();
  for (let bundle = 0; bundle < agentCount; bundle++) for (const count of counts) model.variable(0n, count, 'split');
  const order = largestFirst(values[agent]);
  let copiesSoFar = 0n;
  for (const item of order) {
    copiesSoFar += counts[item];
    model.requireEqual(handedOutForm(problem, item), counts[item], 'all copies are split');
    for (let bundle = 1; bundle < agentCount; bundle++) {
      const cell = cellOf(problem, bundle, item);
      if (bundle >= copiesSoFar || values[agent][item] === 0n) model.upper[cell] = 0n;
      else if (item === order[0]) model.require(notAbove(cell, cell - problem.itemCount), 'bundles descend');
    }
  }
  return model;
}

export function maximinShare(problem: Problem, { name, alpha }: Asked): MaximinShare {
  requireEqualEntitlements(problem, name);
  if (alpha.num !== alpha.den) requireGoods(problem, name, 'mms');
  const { values, counts } = problem;

  function challengesTo(allocation: Allocation, agent: number): { model: ModelBuilder; agent: number }[] {
    const unit = gcdOf(values[agent].filter((_, item) => counts[item] > 0n)) || 1n;
    const least = ceilDiv(tooLarge(problem, allocation, agent, alpha), unit);
    const most = floorDiv(shareCeiling(problem, agent), unit);
    if (least > most) return [];
    const model = splitsModel(problem, agent);
    const worst = model.variable(least, most, 'worst bundle');
    for (const bundle of values.keys()) {
      model.require(atLeast(formOf([...worthTerms(problem, agent, bundle), [worst, -unit]]), 0n), 'bundle is no worse');
    }
    return [{ model, agent }];
  }

  return {
    family: 'mms',
    challengesTo,
    clause(key) {
      const claim = readRivalKey(problem, key);
      if (!claim || counts.some((_, item) => leftOver(problem, claim.rival, item) !== 0n)) return null;
      const { agent, rival } = claim;
      return [
        atLeast(formOf(worthTerms(problem, agent, agent, alpha.den)), alpha.num * worstOf(problem, agent, rival)),
      ];
    },
    challenges: (allocation) => values.flatMap((_, agent) => challengesTo(allocation, agent)),
  };
}
