// The objectives on the narrowest margin `v(a) − v(a,b)·w[a]/w[b]` between two agents. Envy is a margin below 0.
import type { Clause } from '../../../linear/model.js';
import { atMost } from '../../../linear/rows.js';
import { ceilDiv } from '../../../numbers/integers.js';
import { compare, type Rational, rational, ZERO } from '../../../numbers/rational.js';
import { InputError } from '../../../problem/errors.js';
import type { Problem } from '../../../problem/problem.js';
import type { Pair } from '../../requirements.js';
import type { ObjectiveDefinition } from '../definition.js';
import { allPairs, comparing, envyForm, Outlook } from '../fairness/envy.js';

export function largestEnvy(problem: Problem, outlook: Outlook, pairs: Iterable<Pair>): Rational {
  let largest: Rational | null = null;
  for (const pair of pairs) {
    const comparison = comparing(problem, pair);
    const envy = { num: outlook.envy(comparison), den: comparison.ownFactor };
    if (!largest || compare(envy, largest) > 0) largest = envy;
  }
  return largest ? rational(largest.num, largest.den * problem.scale) : ZERO;
}

const envyBelow = (problem: Problem, { num, den }: Rational): Clause[] =>
  Array.from(allPairs(problem), (pair) => {
    const comparison = comparing(problem, pair);
    return [atMost(envyForm(problem, comparison), ceilDiv(num * comparison.ownFactor * problem.scale, den) - 1n)];
  });

const negative = ({ num, den }: Rational): Rational => ({ num: -num, den });

/** The largest envy, or 0 if there is none, is smallest. */
export function minEnvy(problem: Problem): ObjectiveDefinition {
  return {
    value(allocation) {
      const envy = largestEnvy(problem, new Outlook(problem, allocation), allPairs(problem));
      return [envy.num > 0n ? envy : ZERO];
    },
    betterThan: ([envy]) => (envy.num <= 0n ? [[]] : envyBelow(problem, envy)),
  };
}

/** The narrowest margin is widest. */
export function margin(problem: Problem): ObjectiveDefinition {
  if (problem.agentCount < 2) {
    throw new InputError('"margin" compares people, so it needs at least two. Add one, or ask for welfare instead.');
  }
  return {
    value: (allocation) => [negative(largestEnvy(problem, new Outlook(problem, allocation), allPairs(problem)))],
    betterThan: ([narrowest]) => envyBelow(problem, negative(narrowest)),
  };
}
