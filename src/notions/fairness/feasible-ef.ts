// Finds the parts of bundles that are envied, and the recipes that exclude such envy at all counts.

import { negated } from '../../linear/rows.js';
import { finish, type Task } from '../../linear/task.js';
import { dot, max } from '../../numbers/integers.js';
import { type Allocation, cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Load } from '../../problem/terms/terms.js';
import type { Key } from '../definitions/definition.js';
import { allPairs } from '../definitions/fairness/envy.js';
import { envyOfPart, type FeasibleEnvyFree } from '../definitions/fairness/feasible-ef.js';
import { bestPart, type Choice, greedyPart, sizeIn, worthOfPart } from '../definitions/fairness/fitting-part.js';
import { FILLS, FIXED, WHOLE } from '../definitions/fairness/recipe.js';
import { denseForm, inInstanceUnits } from '../forms.js';
import { MOST_KEYS } from '../keys.js';
import type { NotionRules, Violation } from '../notion.js';
import type { Pair } from '../requirements.js';
import { Views } from './envy.js';
import { asBundle, choiceOfHeld } from './fitting-part.js';
import { MOST_INITIAL_RUNGS } from './rungs.js';

export function partRules(problem: Problem, { upToOne, clause, challengesTo }: FeasibleEnvyFree): NotionRules {
  const { agentCount, itemCount, entitlements, values, terms } = problem;

  /** All of each type that the agent may take, and values at `level` or less. */
  function wholeKey([agent, other]: Pair, level: bigint): Key {
    const items = [...values[agent].keys()].filter(
      (item) => values[agent][item] <= level && terms.upper[cellOf(problem, agent, item)] > 0n,
    );
    return [BigInt(agent), BigInt(other), ...items.flatMap((item) => [BigInt(item), WHOLE, 0n])];
  }

  /** A recipe that makes this part of this bundle. */
  function keyOf([agent, other]: Pair, bundle: readonly bigint[], choice: Choice, part: readonly bigint[]): Key {
    const recipe = choice.items.flatMap((item, place) => {
      if (part[place] === 0n) return [];
      if (part[place] === bundle[item]) return [BigInt(item), WHOLE, 0n];
      const isFilled = (load: Load): boolean =>
        sizeIn(load, item) === 1n &&
        dot(
          choice.items.slice(0, place + 1).map((type) => sizeIn(load, type)),
          part,
        ) === load.most;
      const filled = terms.loads[agent].findIndex(isFilled);
      return filled < 0 ? [BigInt(item), FIXED, part[place]] : [BigInt(item), FILLS, BigInt(filled)];
    });
    return [BigInt(agent), BigInt(other), ...recipe];
  }

  function violationBy(
    allocation: Allocation,
    views: Views,
    pair: Pair,
    choice: Choice,
    part: readonly bigint[],
  ): Violation {
    const [agent, other] = pair;
    const favourite = choice.items[part.findIndex((copies) => copies > 0n)];
    const isWhole = choice.bottlenecks.length === 0;
    return {
      witness: {
        kind: 'envy',
        agent,
        envies: other,
        amount: inInstanceUnits(
          problem,
          envyOfPart(problem, views, pair, worthOfPart(choice, part, upToOne)),
          entitlements[other],
        ),
        ...(upToOne && { without: { holder: other, item: favourite } }),
        part: asBundle(problem, choice, part).map(String),
      },
      keys: [
        keyOf(pair, allocation[other], choice, part),
        ...(upToOne && isWhole ? [wholeKey(pair, values[agent][favourite])] : []),
      ],
    };
  }

  const enviousPairs = (views: Views, agent: number): Pair[] =>
    views.envied(agent, upToOne ? 'ef1' : 'ef').map((other) => [agent, other]);

  const choiceFor = (views: Views, [agent, other]: Pair): Choice =>
    choiceOfHeld(problem, agent, views.allocation[other], views.itemsOf(other));

  function* scan(allocation: Allocation): Task<Violation | null> {
    const views = new Views(problem, allocation);
    const { work } = views;
    const found: Violation[] = [];
    for (let agent = 0; agent < agentCount && found.length < MOST_KEYS; agent++) {
      for (const pair of enviousPairs(views, agent)) {
        const choice = choiceFor(views, pair);
        const part = bestPart(choice, upToOne) ?? greedyPart(choice);
        if (envyOfPart(problem, views, pair, worthOfPart(choice, part, upToOne)) > 0n)
          found.push(violationBy(allocation, views, pair, choice, part));
        yield 2 + choice.items.length / 2;
      }
      yield work;
    }
    return found.length === 0 ? null : { witness: found[0].witness, keys: found.flatMap(({ keys }) => keys) };
  }

  return {
    initialKeys: () =>
      agentCount ** 2 * itemCount > 10 * MOST_INITIAL_RUNGS
        ? []
        : Array.from(allPairs(problem), (pair) => wholeKey(pair, values[pair[0]].reduce(max))),
    clause,
    violation: (allocation) => finish(scan(allocation)),
    scan,
    *challenges(allocation) {
      if (terms.loads.every((loads) => loads.length === 0)) return;
      const views = new Views(problem, allocation);
      const { work } = views;
      for (const agent of values.keys()) {
        const pairs = enviousPairs(views, agent);
        const open = pairs.filter((pair) => !bestPart(choiceFor(views, pair), upToOne));
        yield work + 4 * pairs.length;
        for (const { model, pair, choice } of open.flatMap((pair) => challengesTo(views, pair))) {
          const prefer = negated(denseForm(choice.values));
          yield { model, prefer, violation: (part) => violationBy(allocation, views, pair, choice, part) };
        }
      }
    },
  };
}
