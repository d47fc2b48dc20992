// Envy only of what one could take (Wu, Li and Gan, 2021). A key is `[agent, other, …recipe]`. Its clause says that the
// recipe's part does not exist, or does not fit, or is not envied.

import { atLeast, atMost, formOf } from '../../../linear/rows.js';
import { max } from '../../../numbers/integers.js';
import type { Problem } from '../../../problem/problem.js';
import { denseForm, worthTerms } from '../../forms.js';
import { ModelBuilder } from '../../model-builder.js';
import type { Asked } from '../../parameters.js';
import { type Pair, requireGoods } from '../../requirements.js';
import type { Definition } from '../definition.js';
import { allPairs, comparing, Outlook, readPair, upToOf } from './envy.js';
import { bestPart, type Choice, choiceOf, worthOfPart } from './fitting-part.js';
import { escapes, measured, readRecipe } from './recipe.js';

/** Its variables are the copies of the choice's items. */
interface PartChallenge {
  readonly model: ModelBuilder;
  readonly pair: Pair;
  readonly choice: Choice;
}

export interface FeasibleEnvyFree extends Definition {
  readonly family: 'parts';
  readonly upToOne: boolean;
  /** The challenges about one pair. */
  challengesTo(outlook: Outlook, pair: Pair): PartChallenge[];
}

/** Positive if the agent envies a part of the other's bundle that has this worth. */
export const envyOfPart = ({ entitlements }: Problem, outlook: Outlook, [agent, other]: Pair, worth: bigint): bigint =>
  entitlements[agent] * worth - entitlements[other] * outlook.worth(agent, agent);

export function feasibleEnvyFree(problem: Problem, asked: Asked): FeasibleEnvyFree {
  requireGoods(problem, asked.name, 'ef or ef1');
  const { entitlements, values } = problem;
  const upTo = upToOf(asked);
  const upToOne = upTo === 'ef1';
  const choiceFor = (outlook: Outlook, [agent, other]: Pair): Choice =>
    choiceOf(problem, agent, outlook.allocation[other], outlook.itemsOf(other));

  /** No part is envied more than the whole bundle is, so only these pairs matter. */
  function* enviousPairs(outlook: Outlook): Generator<Pair> {
    for (const pair of allPairs(problem)) if (outlook.envies(comparing(problem, pair), upTo)) yield pair;
  }

  /** Each is for an envied part of the types from `first` on, whose best copy is then worth no more than that one. */
  function challengesTo(outlook: Outlook, pair: Pair): PartChallenge[] {
    const choice = choiceFor(outlook, pair);
    const firsts = bestPart(choice, upToOne) ? [] : upToOne ? [...choice.items.keys()] : [0];
    return firsts.flatMap((first) => {
      const model = new ModelBuilder();
      for (const [place, copies] of choice.copies.entries()) model.variable(0n, place < first ? 0n : copies, 'part');
      const worth = denseForm(choice.values.map((value) => entitlements[pair[0]] * value));
      const least = 1n - envyOfPart(problem, outlook, pair, upToOne ? -choice.values[first] : 0n);
      if (model.highest(worth) < least) return [];
      for (const { sizes, most } of choice.bottlenecks) model.require(atMost(denseForm(sizes), most), 'the part fits');
      model.require(atLeast(worth, least), 'the part is envied');
      return [{ model, pair, choice }];
    });
  }

  return {
    family: 'parts',
    upToOne,
    challengesTo,
    clause(key) {
      const pair = readPair(problem, key);
      const part = pair && key.length % 3 === 2 && readRecipe(problem, pair, key.slice(2));
      if (!part) return null;
      const [agent, other] = pair;
      const worth = measured(part, (item) => entitlements[agent] * values[agent][item]);
      const forgiven = upToOne ? [...part.keys()].reduce((most, item) => max(most, values[agent][item]), 0n) : 0n;
      const envy = formOf([...worth.terms, ...worthTerms(problem, agent, agent, -entitlements[other])]);
      return [atMost(envy, entitlements[agent] * forgiven - worth.constant), ...escapes(problem, pair, part)];
    },
    passes(allocation) {
      const outlook = new Outlook(problem, allocation);
      for (const pair of enviousPairs(outlook)) {
        const choice = choiceFor(outlook, pair);
        const part = bestPart(choice, upToOne);
        if (part && envyOfPart(problem, outlook, pair, worthOfPart(choice, part, upToOne)) > 0n) return false;
      }
      return true;
    },
    challenges(allocation) {
      const outlook = new Outlook(problem, allocation);
      return [...enviousPairs(outlook)].flatMap((pair) => challengesTo(outlook, pair));
    },
  };
}
