// Envy only of what one could take (Wu, Li and Gan, 2021). A key is `[agent, other, …recipe]`. The recipe makes a part
// out of whatever the other holds, so that one clause covers all counts: either that part does not exist or fit, or it
// is not envied. It has three entries for each type that it takes: the type, `WHOLE`, `FIXED` or `FILLS`, and a number.
import type { Clause, Row } from '../../linear/model.js';
import { atLeast, atMost, formOf, type Term } from '../../linear/rows.js';
import { finish, type Task } from '../../linear/task.js';
import { dot, max } from '../../numbers/integers.js';
import { type Allocation, cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Load } from '../../problem/terms/terms.js';
import { inInstanceUnits, worthTerms } from '../forms.js';
import { isIndex, MOST_KEYS } from '../keys.js';
import { ModelBuilder } from '../model-builder.js';
import type { Challenge, Key, NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { type Pair, requireGoods } from '../requirements.js';
import { MOST_INITIAL_RUNGS } from './allowance.js';
import { allPairs, Views } from './envy.js';
import { asBundle, bestPart, type Choice, choiceOf, greedyPart, sizeIn, worthOfPart } from './fitting-part.js';

/** All that the other holds; that number of copies; or as many as fill the agent's load of that number. */
const [WHOLE, FIXED, FILLS] = [0n, 1n, 2n];

/** A number of copies that depends on the other's cells. */
interface Amount {
  readonly terms: readonly Term[];
  readonly constant: bigint;
}

type Part = ReadonlyMap<number, Amount>;

function measured(part: Part, sizeOf: (item: number) => bigint): Amount {
  const terms: Term[] = [];
  let constant = 0n;
  for (const [item, amount] of part) {
    const size = sizeOf(item);
    for (const [cell, factor] of size === 0n ? [] : amount.terms) terms.push([cell, size * factor]);
    constant += size * amount.constant;
  }
  return { terms, constant };
}

function readRecipe(problem: Problem, [agent, other]: Pair, recipe: Key): Part | null {
  const part = new Map<number, Amount>();
  for (let start = 0; start < recipe.length; start += 3) {
    const [type, how, number] = recipe.slice(start, start + 3);
    const item = Number(type);
    if (!isIndex(type, problem.itemCount) || part.has(item)) return null;
    const load: Load | undefined = problem.terms.loads[agent][Number(number)];
    if (how === WHOLE) part.set(item, { terms: [[cellOf(problem, other, item), 1n]], constant: 0n });
    else if (how === FIXED) part.set(item, { terms: [], constant: number });
    else if (how === FILLS && load) {
      const { terms, constant } = measured(part, (earlier) => -sizeIn(load, earlier));
      part.set(item, { terms, constant: load.most + constant });
    } else return null;
  }
  return part;
}

/** The ways in which it can fail to be a part of the other's bundle that fits the agent. */
function escapes(problem: Problem, [agent, other]: Pair, part: Part): Row[] {
  const { terms } = problem;
  const exceeds = (amount: Amount, most: bigint): Row => atLeast(formOf(amount.terms), most + 1n - amount.constant);
  const rows = terms.loads[agent].map((load) =>
    exceeds(
      measured(part, (item) => sizeIn(load, item)),
      load.most,
    ),
  );
  for (const [item, amount] of part) {
    const most = terms.most[cellOf(problem, agent, item)];
    if (most !== null) rows.push(exceeds(amount, most));
    rows.push(exceeds({ ...amount, terms: [...amount.terms, [cellOf(problem, other, item), -1n]] }, 0n));
    rows.push(atMost(formOf(amount.terms), -1n - amount.constant));
  }
  const lowest = ({ variables, coefficients }: Row): bigint =>
    dot(
      coefficients,
      variables.map((cell, term) => (coefficients[term] > 0n ? terms.lower : terms.upper)[cell]),
    );
  return rows.filter((row) => lowest(row) <= row.limit);
}

export function feasibleEnvyFree(problem: Problem, { name }: Asked, upToOne: boolean): NotionRules {
  requireGoods(problem, name, 'ef or ef1');
  const { agentCount, itemCount, entitlements, values, terms } = problem;

  function clause([first, second, ...recipe]: Key): Clause | null {
    if (!isIndex(first, agentCount) || !isIndex(second, agentCount) || first === second || recipe.length % 3 !== 0)
      return null;
    const pair: Pair = [Number(first), Number(second)];
    const [agent, other] = pair;
    const part = readRecipe(problem, pair, recipe);
    if (!part) return null;
    const worth = measured(part, (item) => entitlements[agent] * values[agent][item]);
    const forgiven = upToOne ? [...part.keys()].reduce((most, item) => max(most, values[agent][item]), 0n) : 0n;
    const envy = formOf([...worth.terms, ...worthTerms(problem, agent, agent, -entitlements[other])]);
    return [atMost(envy, entitlements[agent] * forgiven - worth.constant), ...escapes(problem, pair, part)];
  }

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

  const envyOf = (views: Views, [agent, other]: Pair, worth: bigint): bigint =>
    entitlements[agent] * worth - entitlements[other] * views.worth(agent, agent);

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
        amount: inInstanceUnits(problem, envyOf(views, pair, worthOfPart(choice, part, upToOne)), entitlements[other]),
        ...(upToOne && { without: { holder: other, item: favourite } }),
        part: asBundle(problem, choice, part).map(String),
      },
      keys: [
        keyOf(pair, allocation[other], choice, part),
        ...(upToOne && isWhole ? [wholeKey(pair, values[agent][favourite])] : []),
      ],
    };
  }

  /** No part is envied more than the whole bundle is, so only these pairs matter. */
  function* choicesOf(allocation: Allocation, views: Views, agent: number): Generator<[Pair, Choice]> {
    for (const other of views.envied(agent, upToOne ? 'ef1' : 'ef')) {
      yield [[agent, other], choiceOf(problem, agent, allocation[other], views.itemsOf(other))];
    }
  }

  function* scan(allocation: Allocation): Task<Violation | null> {
    const views = new Views(problem, allocation);
    const { work } = views;
    const found: Violation[] = [];
    for (let agent = 0; agent < agentCount && found.length < MOST_KEYS; agent++) {
      for (const [pair, choice] of choicesOf(allocation, views, agent)) {
        const part = bestPart(choice, upToOne) ?? greedyPart(choice);
        if (envyOf(views, pair, worthOfPart(choice, part, upToOne)) > 0n)
          found.push(violationBy(allocation, views, pair, choice, part));
        yield 2 + (terms.loads[agent].length * choice.items.length) / 10;
      }
      yield work;
    }
    return found.length === 0 ? null : { witness: found[0].witness, keys: found.flatMap(({ keys }) => keys) };
  }

  /** For an envied part of the types from `first` on, whose best copy is then worth no more than that one. */
  function challengeOf(allocation: Allocation, views: Views, pair: Pair, choice: Choice, first: number): Challenge[] {
    const model = new ModelBuilder();
    for (const [place, copies] of choice.copies.entries()) model.variable(0n, place < first ? 0n : copies);
    const formWith = (factors: readonly bigint[], times = 1n) =>
      formOf(factors.map((factor, place) => [place, times * factor]));
    const worth = formWith(choice.values, entitlements[pair[0]]);
    const least = 1n - envyOf(views, pair, upToOne ? -choice.values[first] : 0n);
    if (model.highest(worth) < least) return [];
    for (const { sizes, most } of choice.bottlenecks) model.require(atMost(formWith(sizes), most));
    model.require(atLeast(worth, least));
    return [
      {
        model,
        prefer: formWith(choice.values, -1n),
        violation: (part) => violationBy(allocation, views, pair, choice, part),
      },
    ];
  }

  return {
    initialKeys: () =>
      agentCount ** 2 * itemCount > 10 * MOST_INITIAL_RUNGS
        ? []
        : Array.from(allPairs(problem), (pair) => wholeKey(pair, values[pair[0]].reduce(max))),
    clause: (key) => (key.length < 2 ? null : clause(key)),
    violation: (allocation) => finish(scan(allocation)),
    scan,
    challenges(allocation) {
      if (terms.loads.every((loads) => loads.length === 0)) return [];
      const views = new Views(problem, allocation);
      return values.flatMap((_, agent) =>
        [...choicesOf(allocation, views, agent)].flatMap(([pair, choice]) => {
          const firsts = bestPart(choice, upToOne) ? [] : upToOne ? [...choice.items.keys()] : [0];
          return firsts.flatMap((first) => challengeOf(allocation, views, pair, choice, first));
        }),
      );
    },
  };
}
