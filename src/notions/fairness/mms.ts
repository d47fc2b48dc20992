// The maximin share (Budish, 2011). No share is ever computed as such: any split of all the copies shows that the share
// is at least its worst bundle, and a challenge asks for a split that shows more than the agent has.
// A key is an agent and a split.
import { atLeast, formOf, negated, variableForm } from '../../linear/rows.js';
import { ceilDiv, compareIntegers, dot, floorDiv, gcdOf, min } from '../../numbers/integers.js';
import { type Allocation, allocationAt, cellOf, leftOver, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { handedOutForm, inInstanceUnits, worthTerms } from '../forms.js';
import { readRivalKey, rivalKey } from '../keys.js';
import { ModelBuilder } from '../model-builder.js';
import type { Challenge, NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { requireEqualEntitlements, requireGoods } from '../requirements.js';
import { greedySplit, largestFirst } from './greedy-split.js';

/**
 * The share is no larger than this. The worst bundle is no better than the average one. With chores alone, some bundle
 * has the worst chore. With goods alone, any `j` copies leave `n − j` bundles to make do with the rest.
 */
function shareCeiling({ values, counts, agentCount }: Problem, agent: number): bigint {
  const copies = values[agent]
    .flatMap((value, item) => new Array<bigint>(Number(min(counts[item], BigInt(agentCount)))).fill(value))
    .sort((x, y) => compareIntegers(y, x));
  let rest = dot(values[agent], counts);
  let ceiling = floorDiv(rest, BigInt(agentCount));
  if (copies.every((value) => value <= 0n)) return copies.reduce(min, ceiling);
  if (copies.some((value) => value < 0n)) return ceiling;
  for (const [index, value] of copies.slice(0, agentCount - 1).entries()) {
    rest -= value;
    ceiling = min(ceiling, rest / BigInt(agentCount - 1 - index));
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
  for (let bundle = 0; bundle < agentCount; bundle++) for (const count of counts) model.variable(0n, count);
  const order = largestFirst(values[agent]);
  let copiesSoFar = 0n;
  for (const item of order) {
    copiesSoFar += counts[item];
    model.requireEqual(handedOutForm(problem, item), counts[item]);
    for (let bundle = 1; bundle < agentCount; bundle++) {
      const cell = cellOf(problem, bundle, item);
      if (bundle >= copiesSoFar || values[agent][item] === 0n) model.upper[cell] = 0n;
      else if (item === order[0]) {
        model.require(
          atLeast(
            formOf([
              [cellOf(problem, bundle - 1, item), 1n],
              [cell, -1n],
            ]),
            0n,
          ),
        );
      }
    }
  }
  return model;
}

export function maximinShare(problem: Problem, { name, alpha }: Asked): NotionRules {
  requireEqualEntitlements(problem, name);
  if (alpha.num !== alpha.den) requireGoods(problem, name, 'mms');
  const { values, counts, agentCount } = problem;
  const greedy: Allocation[] = [];
  const greedyFor = (agent: number): Allocation => (greedy[agent] ??= greedySplit(values[agent], counts, agentCount));
  const worstOf = (agent: number, split: Allocation): bigint =>
    split.map((bundle) => dot(values[agent], bundle)).reduce(min);
  /** The smallest share of which the agent would lack the part that is due. */
  const tooLarge = (allocation: Allocation, agent: number): bigint =>
    floorDiv(alpha.den * worth(problem, allocation, agent), alpha.num) + 1n;

  const violationBy = (allocation: Allocation, agent: number, split: Allocation): Violation => ({
    witness: {
      kind: 'share',
      agent,
      has: inInstanceUnits(problem, worth(problem, allocation, agent)),
      due: inInstanceUnits(problem, alpha.num * worstOf(agent, split), alpha.den),
      rival: split.map((bundle) => bundle.map(String)),
    },
    keys: [rivalKey(agent, split)],
  });

  function challengeOf(allocation: Allocation, agent: number): Challenge | null {
    const unit = gcdOf(values[agent].filter((_, item) => counts[item] > 0n)) || 1n;
    const least = ceilDiv(tooLarge(allocation, agent), unit);
    const most = floorDiv(shareCeiling(problem, agent), unit);
    if (least > most) return null;
    const model = splitsModel(problem, agent);
    const worst = model.variable(least, most);
    for (let bundle = 0; bundle < agentCount; bundle++) {
      model.require(atLeast(formOf([...worthTerms(problem, agent, bundle), [worst, -unit]]), 0n));
    }
    return {
      model,
      prefer: negated(variableForm(worst)),
      violation: (rival) => violationBy(allocation, agent, allocationAt(problem, rival)),
    };
  }

  return {
    initialKeys: () => values.map((_, agent) => rivalKey(agent, greedyFor(agent))),
    clause(key) {
      const claim = readRivalKey(problem, key);
      if (!claim || counts.some((_, item) => leftOver(problem, claim.rival, item) !== 0n)) return null;
      const { agent, rival } = claim;
      return [atLeast(formOf(worthTerms(problem, agent, agent, alpha.den)), alpha.num * worstOf(agent, rival))];
    },
    violation(allocation) {
      const agent = values.findIndex((_, index) => {
        const least = tooLarge(allocation, index);
        return least * BigInt(agentCount) <= dot(values[index], counts) && least <= worstOf(index, greedyFor(index));
      });
      return agent < 0 ? null : violationBy(allocation, agent, greedyFor(agent));
    },
    challenges: (allocation) => values.flatMap((_, agent) => challengeOf(allocation, agent) ?? []),
  };
}
