// What somebody could really take out of another's share.
import { bestPart, type Choice, choiceOf, greedyPart } from '../notions/definitions/fairness/fitting-part.js';
import { compareIntegers, dot } from '../numbers/integers.js';
import type { Problem } from '../problem/problem.js';

export interface Part {
  readonly items: readonly number[];
  readonly copies: readonly bigint[];
  /** False where only a search could tell, so that a better part may exist. */
  readonly isBest: boolean;
}

/** The same choice, with what gives the most for its size first. */
function byDensity(choice: Choice, sizes: readonly bigint[]): Choice {
  const { values } = choice;
  const order = [...values.keys()].sort((left, right) =>
    compareIntegers(values[right] * sizes[left], values[left] * sizes[right]),
  );
  const sorted = <Entry>(list: readonly Entry[]): Entry[] => order.map((place) => list[place]);
  return {
    items: sorted(choice.items),
    values: sorted(values),
    copies: sorted(choice.copies),
    bottlenecks: choice.bottlenecks.map((load) => ({ ...load, sizes: sorted(load.sizes) })),
  };
}

/** `held` lists the items in `bundle`. */
export function fittingPart(problem: Problem, agent: number, bundle: readonly bigint[], held: readonly number[]): Part {
  const choice = choiceOf(problem, agent, bundle, held);
  const best = bestPart(choice, false);
  if (best) return { items: choice.items, copies: best, isBest: true };
  const [{ items, copies }] = [choice, ...choice.bottlenecks.map(({ sizes }) => byDensity(choice, sizes))]
    .map((each) => ({ ...each, copies: greedyPart(each) }))
    .sort((left, right) => compareIntegers(dot(right.values, right.copies), dot(left.values, left.copies)));
  return { items, copies, isBest: false };
}
